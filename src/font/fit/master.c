#include "font/fit/master.h"

#include <string.h>

#include FT_OUTLINE_H

enum {
    SUBDOTS = 64 /* FreeType's 26.6 coordinates */
};

/* Designers make the two sides of A or V a little different, for the eye's sake. So all the ink
 * must be near its mirror image, but only most of it on it. */
static bool is_symmetric(const struct bitmap *ink, enum axis axis)
{
    int reach = MASTER_MARGIN;
    int row = reach * ink->width;
    int all = 0;
    int near = 0;
    int far = 0;
    for (int y = 0; y < ink->height; y++) {
        for (int x = 0; x < ink->width; x++) {
            if (!ink->pixels[y * ink->width + x]) {
                continue;
            }
            const uint8_t *image =
                ink->pixels + (axis == AXIS_X ? y * ink->width + ink->width - 1 - x
                                              : (ink->height - 1 - y) * ink->width + x);
            all++;
            near += !*image;
            far += !(*image | image[-reach] | image[reach] | image[-row] | image[row]);
        }
    }
    return near <= 0.2 * all && far <= 0.01 * all;
}

struct point master_outline_point(const struct master *master, int index)
{
    FT_Vector point = master->outline->points[index];
    return (struct point){{master->origin.at[AXIS_X] + (double)point.x * master->dots_per_unit,
                           master->origin.at[AXIS_Y] - (double)point.y * master->dots_per_unit}};
}

/* An outline that FreeType cannot fill leaves the bitmap blank. */
static void fill(struct master *master, FT_Library library)
{
    struct bitmap *ink = &master->ink;
    FT_Outline scaled;
    if (FT_Outline_New(library, (FT_UInt)master->outline->n_points, master->outline->n_contours,
                       &scaled) != 0) {
        return;
    }
    FT_Outline_Copy(master->outline, &scaled);
    for (int i = 0; i < scaled.n_points; i++) {
        struct point point = master_outline_point(master, i);
        scaled.points[i].x = lround(point.at[AXIS_X] * SUBDOTS);
        scaled.points[i].y = lround((ink->height - point.at[AXIS_Y]) * SUBDOTS);
    }
    scaled.flags &= FT_OUTLINE_OWNER | FT_OUTLINE_EVEN_ODD_FILL | FT_OUTLINE_REVERSE_FILL;
    FT_Bitmap target = {.rows = (unsigned)ink->height,
                        .width = (unsigned)ink->width,
                        .pitch = ink->width,
                        .buffer = ink->pixels,
                        .num_grays = 256,
                        .pixel_mode = FT_PIXEL_MODE_GRAY};
    FT_Outline_Get_Bitmap(library, &scaled, &target);
    FT_Outline_Done(library, &scaled);
    for (int i = 0; i < ink->width * ink->height; i++) {
        ink->pixels[i] = ink->pixels[i] >= 128;
    }
}

/* Clears the margin, on which later steps rely, and fills cracks one dot wide: at the bottom of a
 * sharp notch they break up into pinholes, which would count as counters. */
static void tidy(struct bitmap *ink)
{
    for (int y = 0; y < ink->height; y++) {
        uint8_t *row = ink->pixels + y * ink->width;
        bool in_margin = y < MASTER_MARGIN || y >= ink->height - MASTER_MARGIN;
        memset(row, 0, in_margin ? (size_t)ink->width : MASTER_MARGIN);
        memset(row + ink->width - MASTER_MARGIN, 0, MASTER_MARGIN);
    }
    const int steps[] = {1, ink->width};
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        for (int i = ink->width; i < ink->width * (ink->height - 1); i++) {
            ink->pixels[i] |= ink->pixels[i - steps[axis]] & ink->pixels[i + steps[axis]];
        }
    }
}

struct master master_draw(struct face *face, double dots_per_unit)
{
    const FT_Glyph_Metrics *metrics = &face->ft->glyph->metrics;
    double width = (double)metrics->width * dots_per_unit;
    double height = (double)metrics->height * dots_per_unit;
    struct master master = {
        .ink =
            bitmap_new((int)ceil(width) + 2 * MASTER_MARGIN, (int)ceil(height) + 2 * MASTER_MARGIN),
        .outline = &face->ft->glyph->outline,
        .dots_per_unit = dots_per_unit,
        .size = {width, height},
    };
    master.origin.at[AXIS_X] =
        (master.ink.width - width) / 2 - (double)metrics->horiBearingX * dots_per_unit;
    master.origin.at[AXIS_Y] =
        (master.ink.height - height) / 2 + (double)metrics->horiBearingY * dots_per_unit;
    fill(&master, face->library);

    tidy(&master.ink);
    master.topology = topology_of(&master.ink);
    master.symmetric[AXIS_X] = is_symmetric(&master.ink, AXIS_X);
    master.symmetric[AXIS_Y] = is_symmetric(&master.ink, AXIS_Y);
    return master;
}

void master_free(struct master *master)
{
    bitmap_free(&master->ink);
}

void master_fill_oval(struct master *master, const struct span spans[AXIS_COUNT])
{
    struct span across = spans[AXIS_X];
    struct span down = spans[AXIS_Y];
    for (int y = (int)down.low; y < down.high; y++) {
        for (int x = (int)across.low; x < across.high; x++) {
            if (hypot((x + 0.5 - across.low) / (across.high - across.low) - 0.5,
                      (y + 0.5 - down.low) / (down.high - down.low) - 0.5) < 0.5) {
                bitmap_set(&master->ink, x, y, true);
            }
        }
    }
    master->topology = topology_of(&master->ink);
}

double master_ink_between(const struct master *master, struct point from, struct point to)
{
    int steps = (int)point_distance(from, to) + 1;
    int inked = 0;
    for (int i = 0; i < steps; i++) {
        double along = (i + 0.5) / steps;
        double x = from.at[AXIS_X] + along * (to.at[AXIS_X] - from.at[AXIS_X]);
        double y = from.at[AXIS_Y] + along * (to.at[AXIS_Y] - from.at[AXIS_Y]);
        inked += bitmap_get(&master->ink, (int)x, (int)y);
    }
    return (double)inked / steps;
}

double master_likeness(const struct master *a, const struct master *b)
{
    int dx = (b->ink.width - a->ink.width) / 2;
    int dy = (b->ink.height - a->ink.height) / 2;
    int both = 0;
    int sum = 0;
    for (int y = 0; y < a->ink.height; y++) {
        for (int x = 0; x < a->ink.width; x++) {
            sum += bitmap_get(&a->ink, x, y);
            both += bitmap_get(&a->ink, x, y) && bitmap_get(&b->ink, x + dx, y + dy);
        }
    }
    for (int i = 0; i < b->ink.width * b->ink.height; i++) {
        sum += b->ink.pixels[i];
    }
    return sum == 0 ? 1 : 2.0 * both / sum;
}
