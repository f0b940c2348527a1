#include "support/tiny_ttf.h"

#include "support/art.h"
#include "support/memory.h"

enum {
    PIXEL = 125, /* font units; like many real pixel fonts, this one scales with rounding */
    EM = 8 * PIXEL
};

static void add_words(struct buffer *out, const int *words, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        buffer_add_big_endian(out, (uint16_t)words[i], 2);
    }
}

#define ADD_WORDS(out, ...)                                                                        \
    add_words(out, (const int[]){__VA_ARGS__}, sizeof((const int[]){__VA_ARGS__}) / sizeof(int))

/* Returns the number of squares. */
static int add_outline(struct buffer *glyf, const struct bitmap *ink)
{
    struct buffer xs = {0};
    struct buffer ys = {0};
    int squares = 0;
    int last_x = 0;
    int last_y = 0;
    for (int i = 0; i < ink->width * ink->height; i++) {
        if (ink->pixels[i]) {
            int x = i % ink->width * PIXEL;
            int y = (ink->height - 1 - i / ink->width) * PIXEL;
            ADD_WORDS(&xs, x - last_x, 0, PIXEL, 0);
            ADD_WORDS(&ys, y - last_y, PIXEL, 0, -PIXEL);
            last_x = x + PIXEL;
            last_y = y;
            squares++;
        }
    }
    ADD_WORDS(glyf, squares, 0, 0, ink->width * PIXEL, ink->height * PIXEL);
    for (int i = 0; i < squares; i++) {
        ADD_WORDS(glyf, 4 * i + 3); /* the last point of each contour */
    }
    ADD_WORDS(glyf, 0); /* no instructions */
    for (int i = 0; i < squares; i++) {
        ADD_WORDS(glyf, 0x0101, 0x0101); /* four points on the curve */
    }
    buffer_add(glyf, xs.bytes, xs.size);
    buffer_add(glyf, ys.bytes, ys.size);
    buffer_free(&xs);
    buffer_free(&ys);
    return squares;
}

static void add_variations(struct buffer *fvar, struct buffer *gvar, int squares)
{
    ADD_WORDS(fvar, 1, 0, 16, 2, 1, 20, 0, 8, 'w' << 8 | 'g', 'h' << 8 | 't', 100, 0, 100, 0, 900,
              0, 0, 256);

    struct buffer deltas = {0};
    buffer_add_byte(&deltas, 0); /* for all points */
    for (int i = 0; i < squares; i++) {
        buffer_add(&deltas, (const uint8_t[]){3, 0, 0, PIXEL, PIXEL}, 5);
    }
    /* Runs of four zeros: in x for the points that mark the metrics, then in y for all. */
    for (int i = 0; i < 1 + squares + 1; i++) {
        buffer_add_byte(&deltas, 0x83);
    }
    buffer_extend(&deltas, deltas.size % 2);
    int size = (int)deltas.size;
    ADD_WORDS(gvar, 1, 0, 1, 0, 0, 26, 2, 0, 0, 26, 0, 0, (10 + size) / 2);
    ADD_WORDS(gvar, 1, 10, size, 0xA000, 0x4000); /* one variation, with its peak at 900 */
    buffer_add(gvar, deltas.bytes, deltas.size);
    buffer_free(&deltas);
}

void tiny_ttf_add(struct buffer *out, const char *art, bool variable)
{
    enum {
        CMAP,
        GLYF,
        HEAD,
        HHEA,
        HMTX,
        LOCA,
        MAXP,
        FVAR,
        GVAR
    };
    static const char *const tags[] = {"cmap", "glyf", "head", "hhea", "hmtx",
                                       "loca", "maxp", "fvar", "gvar"};
    struct buffer tables[COUNT_OF(tags)] = {0};
    struct bitmap ink = art_to_bitmap(art);
    int squares = add_outline(&tables[GLYF], &ink);
    ADD_WORDS(&tables[CMAP], 0, 1, 3, 1, 0, 12, 6, 12, 0, 'A', 1, 1);
    ADD_WORDS(&tables[HEAD], 1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, EM, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
              EM, EM, 0, 8, 2, 0, 0);
    ADD_WORDS(&tables[HHEA], 1, 0, EM, 0, 0, EM, 0, 0, EM, 1, 0, 0, 0, 0, 0, 0, 0, 2);
    ADD_WORDS(&tables[HMTX], EM, 0, (ink.width + 1) * PIXEL, 0);
    ADD_WORDS(&tables[LOCA], 0, 0, (int)tables[GLYF].size / 2);
    ADD_WORDS(&tables[MAXP], 1, 0, 2, 4 * squares, squares, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0);
    add_variations(&tables[FVAR], &tables[GVAR], squares);

    int count = variable ? GVAR + 1 : FVAR;
    int offset = 12 + 16 * count;
    ADD_WORDS(out, 1, 0, count, 0, 0, 0);
    for (int i = 0; i < count; i++) {
        buffer_add_text(out, tags[i]);
        ADD_WORDS(out, 0, 0, 0, offset, 0, (int)tables[i].size);
        offset += (int)tables[i].size;
    }
    for (int i = 0; i <= GVAR; i++) {
        buffer_add(out, tables[i].bytes, i < count ? tables[i].size : 0);
        buffer_free(&tables[i]);
    }
    bitmap_free(&ink);
}
