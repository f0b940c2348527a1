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
    int rows;
    int baseline;             /* rows above it */
    double origin;            /* the same for the face's own baseline, which may differ */
    double scale[AXIS_COUNT]; /* pixels to a font unit */
    double dots_per_unit;

    double stroke[AXIS_COUNT]; /* in font units */
    int pen[AXIS_COUNT];       /* in pixels */
    int boldness;              /* columns of the pen that were asked for on top of the face's own */

    struct zone zones[MAX_ZONES];
    int zone_count;
    double x_height;   /* in font units */
    bool cramped;      /* above small letters there is no room for a gap and two rows */
    double zone_reach; /* how far round letters overshoot, at most, in font units */

    double widths[WIDTH_COUNT]; /* in font units; 0 for none */
    int columns[WIDTH_COUNT];

    int gap;  /* blank columns between two stems of neighbouring letters */
    int cell; /* the advance of every glyph, or 0 */
};

struct plan plan_make(const struct survey *survey, const struct fit_request *request,
                      enum kind kind);

#endif
