/* Measurements of a face and of the glyphs asked for, in font units, with y running up. */
#ifndef FONT_FIT_SURVEY_H
#define FONT_FIT_SURVEY_H

#include "font/fit.h"
#include "font/fit/geometry.h"

/* Each kind has a scale of its own. */
enum kind {
    KIND_LETTER,    /* stands on the baseline, as do digits and signs */
    KIND_IDEOGRAPH, /* fills a square */
    KIND_ICON,      /* a picture of filled areas */
    KIND_TILE,      /* joins its neighbours, to draw a box or a bar */
    KIND_COUNT
};

enum kind kind_of(uint32_t code);

struct extent {
    bool any;
    double top;
    double bottom;
};

/* The widths of n, 0 and H, which the letters that are nearly as wide take too. */
enum width_class {
    WIDTH_SMALL,
    WIDTH_DIGIT,
    WIDTH_CAPITAL,
    WIDTH_COUNT
};

/* WIDTH_COUNT for all but digits and Latin, Greek and Cyrillic letters. */
enum width_class width_class_of(uint32_t code);

/* Usual values stand in for what a face has no letter to show. */
struct survey {
    double em;
    double cap_height;
    double x_height;
    double ascender;
    double descender;          /* negative */
    double stroke[AXIS_COUNT]; /* the width of a stem and the height of a bar */
    double widths[WIDTH_COUNT];
    double digit_advance;
    bool fixed_width;  /* i is as wide as m */
    bool equal_digits; /* and 1 as 0 */
    bool has_serifs;
    double gap; /* between two stems of neighbouring letters */
    struct span tile_height;
    struct span tile_lines[AXIS_COUNT]; /* where the upright and the level line of a box lie */
    struct extent extents[KIND_COUNT];
};

bool survey_face(struct face *face, const struct fit_request *request, struct survey *survey,
                 struct diag *diag);

/* Leaves the outline in the face's slot, in font units. False if it is missing or damaged. */
bool load_outline(struct face *face, uint32_t code);

#endif
