#include "support/flaws.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

enum {
    LARGE_EM = 200,
    LEAST_LARGE_COUNTER = 12 /* pixels: less is a speck at the bottom of a notch */
};

static const char ALPHANUMERICS[] =
    "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/* Turns over the region around a pixel, and returns its size. */
static int flood(struct bitmap *picture, int start)
{
    bool ink = picture->pixels[start];
    int *queue = allocate((size_t)picture->width * (size_t)picture->height, sizeof *queue);
    int count = 0;
    queue[count++] = start;
    picture->pixels[start] = !ink;
    for (int next = 0; next < count; next++) {
        for (int around = 0; around < 9; around++) {
            int x = queue[next] % picture->width + around % 3 - 1;
            int y = queue[next] / picture->width + around / 3 - 1;
            bool diagonal = around % 2 == 0;
            if ((ink || !diagonal) && bitmap_contains(picture, x, y) &&
                bitmap_get(picture, x, y) == ink) {
                bitmap_set(picture, x, y, !ink);
                queue[count++] = y * picture->width + x;
            }
        }
    }
    free(queue);
    return count;
}

static int count_regions(const struct bitmap *ink, bool of_ink, int least_pixels)
{
    struct bitmap framed = bitmap_crop(ink, (struct rect){-1, -1, ink->width + 2, ink->height + 2});
    if (!of_ink) {
        flood(&framed, 0);
    }
    int regions = 0;
    for (int i = 0; i < framed.width * framed.height; i++) {
        regions += framed.pixels[i] == of_ink && flood(&framed, i) >= least_pixels;
    }
    bitmap_free(&framed);
    return regions;
}

int count_pieces(const struct bitmap *ink)
{
    return count_regions(ink, true, 1);
}

int count_counters(const struct bitmap *ink, int least_pixels)
{
    return count_regions(ink, false, least_pixels);
}

static bool may_look_alike(char a, char b)
{
    return (strchr("Il", a) && strchr("Il", b)) || (strchr("O0", a) && strchr("O0", b));
}

static bool has_twin(const struct font *font, const struct glyph *glyph)
{
    for (const char *other = ALPHANUMERICS; *other; other++) {
        const struct glyph *twin = font_find(font, (uint32_t)*other);
        if (twin != glyph && !may_look_alike((char)glyph->code, *other) &&
            twin->top == glyph->top && bitmap_equal(&twin->ink, &glyph->ink)) {
            return true;
        }
    }
    return false;
}

static bool note(char *list, char character, bool fault)
{
    if (fault) {
        list[strlen(list)] = character;
    }
    return fault;
}

struct flaws flaws_find(struct face *face, const struct font *font)
{
    struct flaws flaws = {0};
    FT_Set_Pixel_Sizes(face->ft, 0, LARGE_EM);
    for (const char *c = ALPHANUMERICS; *c; c++) {
        const struct glyph *glyph = font_find(font, (uint32_t)*c);
        struct glyph large = {0};
        if (FT_Load_Char(face->ft, (FT_ULong)*c, face_load_flags(HINTING_NONE)) != 0 ||
            face_take_glyph(face, &large) != 0) {
            abort();
        }
        int counters =
            count_counters(&glyph->ink, 1) - count_counters(&large.ink, LEAST_LARGE_COUNTER);
        int pieces = count_pieces(&glyph->ink) - count_pieces(&large.ink);
        bool flawed = note(flaws.filled, *c, counters < 0);
        flawed |= note(flaws.broken, *c, pieces > 0 || glyph->ink.width == 0);
        flawed |= note(flaws.touching, *c, glyph->ink.width >= glyph->advance);
        flawed |= note(flaws.twins, *c, has_twin(font, glyph));
        flawed |= note(flaws.clogged, *c, counters > 0 || pieces < 0);
        note(flaws.flawed, *c, flawed);
        bitmap_free(&large.ink);
    }
    return flaws;
}
