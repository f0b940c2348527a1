/* For fuzz targets: a scene on every surface of a small panel. */
#ifndef TESTS_FUZZ_SURFACES_H
#define TESTS_FUZZ_SURFACES_H

#include <glcd/glcd.h>

enum {
    GLASS_WIDTH = 72,
    GLASS_HEIGHT = 24
};

struct glass {
    uint8_t pages[GLASS_HEIGHT / 8][GLASS_WIDTH];
};

struct staging {
    glcd_scene scene;
    void *context;
    size_t strip_size;
    int16_t degrees;
    glcd_asset background;
    bool may_differ; /* between surfaces, as a damaged asset may */
    void (*afterwards)(glcd_display *display, void *context); /* or NULL; outside glcd_render */
};

/* Aborts if a byte goes outside the panel's RAM, or the exact surfaces disagree. */
struct glass render_everywhere(const struct staging *staging);

/* Aborts, showing both pictures, unless `actual` is the page-ordered picture `expected`. */
void require_same(const void *expected, const struct glass *actual, const char *what);

#endif
