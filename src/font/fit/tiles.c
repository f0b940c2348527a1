#include "font/fit/tiles.h"

#include "font/fit/sketch.h"

enum {
    FIRST_BLOCK = 0x2580
};

/* Gives a line through the middle, and the two of a double line beside it, `pen` pixels each, and
 * stretches the rest to the ends. `line` is where the single one lies. All in dots. */
static struct warp_map tile_map(struct span whole, struct span line, int pixels, int pen)
{
    double thickness = line.high - line.low;
    int first = (pixels - pen) / 2;
    if (first < pen || line.low - thickness <= whole.low || line.high + thickness >= whole.high ||
        thickness <= 0) {
        return (struct warp_map){2, {whole.low, whole.high}, {0, pixels}};
    }
    return (struct warp_map){4,
                             {whole.low, line.low - thickness, line.high + thickness, whole.high},
                             {0, first - pen, first + 2 * pen, pixels}};
}

static struct span in_dots(const struct master *master, enum axis axis, struct span units)
{
    double origin = master->origin.at[axis];
    double dots = master->dots_per_unit;
    return axis == AXIS_X ? (struct span){origin + units.low * dots, origin + units.high * dots}
                          : (struct span){origin - units.high * dots, origin - units.low * dots};
}

struct glyph tile_draw(struct face *face, const struct survey *survey, const struct plan *letters,
                       uint32_t code)
{
    load_outline(face, code);
    double advance = fmax((double)face->ft->glyph->metrics.horiAdvance, 1);
    int columns = letters->cell ? letters->cell : nearest(advance * letters->scale[AXIS_X]);
    const int pixels[] = {larger(columns, 1), letters->rows};
    const struct span whole[] = {{0, advance}, survey->tile_height};

    struct master master = master_draw(face, letters->dots_per_unit);
    struct warp_map maps[AXIS_COUNT];
    for (enum axis axis = AXIS_X; axis < AXIS_COUNT; axis++) {
        struct span line = code < FIRST_BLOCK ? survey->tile_lines[axis] : (struct span){0, 0};
        maps[axis] = tile_map(in_dots(&master, axis, whole[axis]), in_dots(&master, axis, line),
                              pixels[axis], letters->pen[AXIS_Y]);
    }
    struct sketch sketch = sketch_areas(&master, maps);
    struct glyph glyph = {.code = code, .advance = pixels[AXIS_X], .ink = bitmap_copy(&sketch.ink)};
    sketch_free(&sketch);
    master_free(&master);
    return glyph;
}
