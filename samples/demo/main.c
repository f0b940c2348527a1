/* Runs the demo's firmware against a model of the Nokia 5110's controller, and shows each screen in
 * the terminal and as a PNG. */
#include <stdio.h>
#include <stdlib.h>

#include <glcd/glcd.h>
#include <glcd/sim.h>

#include "screens.h"

enum {
    SCALE = 4
};

static const struct {
    const char *name;
    const char *caption;
} screens[DEMO_SCREEN_COUNT] = {
    [DEMO_TEXT] = {"text", "Big and small text"},
    [DEMO_XOR] = {"xor", "DejaVu Sans in XOR, over a background from a PNG"},
    [DEMO_HORIZONTAL_BARS] = {"horizontal-bars", "Horizontal bars"},
    [DEMO_VERTICAL_BARS] = {"vertical-bars", "Vertical bars"},
    [DEMO_BITMAP] = {"bitmap", "A bitmap from a BMP"},
    [DEMO_GAUGE] = {"gauge", "A needle drawn with OR and taken away with CLEAR"},
};

static bool went_well(const glcd_sim *sim, glcd_status status)
{
    if (glcd_sim_error(sim) != NULL) {
        fprintf(stderr, "demo: %s\n", glcd_sim_error(sim));
    } else if (status != GLCD_OK) {
        fprintf(stderr, "demo: the renderer reports status %d\n", status);
    }
    return glcd_sim_error(sim) == NULL && status == GLCD_OK;
}

static bool show(const glcd_sim *sim, uint8_t screen, const char *folder)
{
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%s/%d-%s.png", folder, screen + 1, screens[screen].name);
    if (!glcd_sim_save_png(sim, path, SCALE)) {
        perror(path);
        return false;
    }
    printf("\n%s: %s\n", screens[screen].caption, path);
    glcd_sim_print(sim, stdout);
    return true;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("Usage: demo FOLDER\n", stderr);
        return 2;
    }
    glcd_sim *sim = glcd_sim_new(&glcd_sim_pcd8544_84x48, GLCD_SIM_SPI);
    if (sim == NULL) {
        perror("demo");
        return EXIT_FAILURE;
    }
    glcd_display display;
    bool ok = went_well(sim, glcd_init_direct(&display, &glcd_pcd8544_84x48, glcd_sim_port(sim)));
    for (uint8_t screen = 0; ok && screen < DEMO_SCREEN_COUNT; screen++) {
        ok = went_well(sim, demo_draw_screen(&display, screen)) && show(sim, screen, argv[1]);
    }
    glcd_sim_free(sim);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
