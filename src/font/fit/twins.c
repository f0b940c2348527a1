#include "font/fit/twins.h"

#include <stdlib.h>

#include "font/fit/search.h"
#include "font/fit/spacing.h"
#include "support/memory.h"

/* Masters this alike are meant to look the same, like I and l in many faces. */
static const double SAME_DESIGN = 0.86;
static const double MOST_EXTRA_COST = 3.5;

/* Glyphs are compared within the alphabet that they are read in, which also bounds the work. */
static const struct {
    uint32_t first, last;
} alphabets[] = {{0x21, 0x17F}, {0x370, 0x3FF}, {0x400, 0x4FF}, {0x5D0, 0x5EA}};

struct redrawing {
    struct master master;
    struct glyph glyph;
    double extra_cost;
};

static struct master draw_master(struct face *face, const struct plan *plan, uint32_t code)
{
    load_outline(face, code);
    return master_draw(face, plan->dots_per_unit);
}

static struct redrawing redraw(struct face *face, const struct plan *plan, uint32_t code,
                               struct taken taken)
{
    struct redrawing result = {.master = draw_master(face, plan, code), .glyph = {.code = code}};
    const FT_Glyph_Metrics *metrics = &face->ft->glyph->metrics;
    int room = spacing_room(plan, metrics, code);
    struct glyph best = {.code = code};
    result.extra_cost = search_glyph(&result.master, plan, room, taken, &result.glyph) -
                        search_glyph(&result.master, plan, room, (struct taken){0}, &best);
    spacing_apply(plan, metrics, &result.glyph);
    bitmap_free(&best.ink);
    return result;
}

static void separate(struct face *face, const struct plan *plan, struct glyph *pair[2],
                     struct taken taken)
{
    struct redrawing options[] = {redraw(face, plan, pair[0]->code, taken),
                                  redraw(face, plan, pair[1]->code, taken)};
    for (int i = 0; i < 2; i++) {
        /* The wider of the two, like O beside 0, stays the wider. */
        double wider = options[i].master.size[AXIS_X] - options[1 - i].master.size[AXIS_X];
        options[i].extra_cost +=
            wider * (options[i].glyph.ink.width - pair[i]->ink.width) < 0 ? 2 : 0;
    }
    /* A plain letter does not give way to one with an accent. */
    int choice = options[1].extra_cost <= options[0].extra_cost ||
                 (pair[0]->code < 0x80 && pair[1]->code >= 0x80);
    if (options[choice].extra_cost < MOST_EXTRA_COST &&
        master_likeness(&options[0].master, &options[1].master) < SAME_DESIGN) {
        struct glyph old = *pair[choice];
        *pair[choice] = options[choice].glyph;
        options[choice].glyph = old;
    }
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        master_free(&options[i].master);
        bitmap_free(&options[i].glyph.ink);
    }
}

void separate_twins(struct face *face, const struct plan *plan, struct font *font)
{
    for (size_t i = 0; i < COUNT_OF(alphabets); i++) {
        struct glyph *letters = font->glyphs;
        struct glyph *end = font->glyphs + font->glyph_count;
        while (letters < end && letters->code < alphabets[i].first) {
            letters++;
        }
        struct taken taken = {letters, 0};
        while (letters + taken.count < end && letters[taken.count].code <= alphabets[i].last) {
            taken.count++;
        }
        for (size_t later = 1; later < taken.count; later++) {
            for (size_t earlier = 0; earlier < later; earlier++) {
                struct glyph *pair[] = {&letters[earlier], &letters[later]};
                if (pair[0]->ink.width > 0 && same_picture(pair[0], pair[1])) {
                    separate(face, plan, pair, taken);
                    break;
                }
            }
        }
    }
}
