/* The nine workloads that docs/performance.md defines, on a frame or, with -DSTRIP, on a strip. */
#include "ball.h"
#include "cell_font.h"
#include "hatching.h"
#include "rig.h"
#include "sans.h"
#include "sans_compressed.h"

#ifdef STRIP
#define INIT_SURFACE glcd_init_strip
#define BUFFER_SIZE  128
#else
#define INIT_SURFACE glcd_init_frame
#define BUFFER_SIZE  GLCD_FRAME_SIZE(128, 64)
#endif

static const char fox[] GLCD_FLASH = "The quick brown fox 1";
static glcd_field temperature;
static char temperature_text[8] = "23.5 C";

static void aligned_text(glcd_display *display, void *context)
{
    (void)context;
    glcd_set_font(display, cell_font);
    for (int16_t y = 0; y < 64; y += 8) {
        glcd_draw_text_flash(display, 0, y, fox, GLCD_OR);
    }
}

static void unaligned_text(glcd_display *display, void *context)
{
    (void)context;
    glcd_set_font(display, cell_font);
    for (int16_t y = 3; y < 56; y += 8) {
        glcd_draw_text_flash(display, 0, y, fox, GLCD_OR);
    }
}

static void dashboard(glcd_display *display, void *context)
{
    (void)context;
    glcd_set_font(display, cell_font);
    glcd_draw_text(display, 2, 2, "Boiler room", GLCD_OR);
    glcd_draw_field(display, &temperature);
    glcd_draw_rect(display, 2, 50, 70, 10, GLCD_OR);
    glcd_fill_rect(display, 4, 52, 41, 6, GLCD_OR);
    glcd_draw_circle(display, 102, 36, 22, GLCD_OR);
    glcd_draw_line(display, 102, 36, 115, 20, GLCD_OR);
}

static void balls(glcd_display *display, void *context)
{
    (void)context;
    uint8_t x = 0;
    uint8_t y = 0;
    for (uint8_t i = 0; i < 16; i++) {
        glcd_draw_image(display, x, y, BALL_WIDTH, BALL_HEIGHT, ball, GLCD_OR);
        x = (uint8_t)(x + 29 < 112 ? x + 29 : x + 29 - 112);
        y = (uint8_t)(y + 11 < 48 ? y + 11 : y + 11 - 48);
    }
}

static void lines(glcd_display *display, void *context)
{
    (void)context;
    for (int16_t x = 0; x < 128; x += 4) {
        glcd_draw_line(display, x, 0, 127 - x, 63, GLCD_OR);
    }
}

static void nothing(glcd_display *display, void *context)
{
    (void)display;
    (void)context;
}

static void large_text(glcd_display *display, void *context)
{
    (void)context;
    for (int16_t y = 15; y < 64; y += 20) {
        glcd_draw_text(display, 0, y, "Boiler 23.5 C", GLCD_OR);
    }
}

static void run(glcd_display *display, uint8_t workload, glcd_asset background, glcd_scene scene)
{
    mark(workload);
    glcd_set_background(display, background);
    glcd_render(display, scene, NULL);
    mark(0);
}

int main(void)
{
    static glcd_display display;
    static uint8_t buffer[BUFFER_SIZE];
    INIT_SURFACE(&display, &glcd_ssd1306_128x64, &port, buffer, sizeof buffer);

    glcd_set_font(&display, sans);
    glcd_set_text_anchor(&display, GLCD_BASELINE);
    glcd_init_field(&temperature, &display, 4, 34, temperature_text, sizeof temperature_text);
    glcd_set_text_anchor(&display, GLCD_TOP);

    run(&display, 1, GLCD_NO_ASSET, aligned_text);
    run(&display, 2, GLCD_NO_ASSET, unaligned_text);
    run(&display, 3, hatching, dashboard);

    mark(4);
    glcd_update_field(&display, &temperature, "23.6 C", dashboard, NULL);
    mark(0);

    run(&display, 5, GLCD_NO_ASSET, balls);
    run(&display, 6, GLCD_NO_ASSET, lines);
    run(&display, 7, hatching, nothing);

    glcd_set_text_anchor(&display, GLCD_BASELINE);
    glcd_set_font(&display, sans);
    run(&display, 8, GLCD_NO_ASSET, large_text);
    glcd_set_compressed_font(&display, sans_compressed);
    run(&display, 9, GLCD_NO_ASSET, large_text);
    mark(ALL_DONE);
}
