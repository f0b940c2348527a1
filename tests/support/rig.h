/* A display on a controller model, for tests of what the renderer draws. */
#ifndef TESTS_SUPPORT_RIG_H
#define TESTS_SUPPORT_RIG_H

#include <glcd/glcd.h>
#include <glcd/ks0108.h>
#include <glcd/sim.h>

#include "image/bitmap.h"

enum surface {
    SURFACE_FRAME,
    SURFACE_STRIP,
    SURFACE_READ_BACK,
    SURFACE_WRITE_ONLY,
    SURFACES
};

/* Zeroed members give an upright 128x64 SSD1306, and a strip of 128 bytes. */
struct rig_plan {
    enum surface surface;
    size_t strip_size;
    int degrees;
    const glcd_panel *panel;
    const glcd_sim_module *module;
};

struct rig {
    glcd_display display;
    glcd_sim *sim;
    glcd_ks0108 chips;
    uint8_t *buffer; /* on the heap and no larger than asked for, so that ASan guards its ends */
    int degrees;
    struct buffer background;
    unsigned long counted;
};

void rig_open(struct rig *rig, struct rig_plan plan);

/* Fails the test if the model saw anything illegal. */
void rig_close(struct rig *rig);

void rig_set_background(struct rig *rig, const struct bitmap *background);

/* Where a pixel of the screen lies on the glass. */
void rig_to_glass(const struct rig *rig, int *x, int *y);

/* The glass, turned back to the screen's way up. The caller frees it. */
struct bitmap rig_screen(const struct rig *rig);

/* The data bytes that the model got since the last call. */
unsigned long rig_count_data(struct rig *rig);

#define assert_screen(rig, expected) assert_screen_at(rig, expected, __FILE__, __LINE__)
void assert_screen_at(const struct rig *rig, const struct bitmap *expected, const char *file,
                      int line);

/* The screen is blank but for this text art in its top left corner. */
#define assert_corner(rig, art) assert_corner_at(rig, art, __FILE__, __LINE__)
void assert_corner_at(const struct rig *rig, const char *art, const char *file, int line);

#endif
