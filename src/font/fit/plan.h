/* The decisions that hold for all glyphs of a kind, and so make them look like one font. */
#ifndef FONT_FIT_PLAN_H
#define FONT_FIT_PLAN_H

#include "font/fit/survey.h"

enum {
    MAX_ZONES = 5
};

/* A height at which many letters end. */
struct zone {
    double height; /* in font units */
    int border;    /* how many rows lie above it */
    bool is_top;
};

struct plan {
    enum kind kind;
    double scale[AXIS_COUNT]; /* pixels to a font unit */
    double dots_per_unit;
    double origin; /* rows above the face's own baseline */

    /* In font units. */
    double stroke[AXIS_COUNT];
    double x_height;
    double zone_reach;          /* how far round letters overshoot, at most */
    double widths[WIDTH_COUNT]; /* 0 for none */
    double cell_advance;        /* of the glyphs that take the cell; 0 if all do */

    /* In pixels. */
    int rows;
    int baseline; /* rows above it */
    int pen[AXIS_COUNT];
    int boldness; /* columns of the pen that were asked for on top of the face's own */
    int columns[WIDTH_COUNT];
    int gap;        /* between two stems of neighbouring letters */
    int space;      /* the least between words */
    int cell;       /* the advance of a monospaced font, or 0 */
    int digit_cell; /* that of the digits, or 0 */

    struct zone zones[MAX_ZONES];
    int zone_count;
    bool tiny; /* capitals have too few rows for serifs and slopes */
    bool sheds_serifs;
    bool cramped; /* above small letters there is no room for a gap and two rows */
};

struct plan plan_make(const struct survey *survey, const struct fit_request *request,
                      enum kind kind);

#endif
