/* The PCD8544 cannot be read and the direct surface has no pixel RAM, so shapes that share a byte
 * (one column of 8 rows) would overwrite each other. These screens keep them apart, or put what
 * lies underneath into the background. */
#include "screens.h"

#include <glcd/fonts/big_font.h>
#include <glcd/fonts/small_font.h>
#include <glcd/glcd.h>

/* Made by glcd-img2c and glcd-fontgen; see mk/demo.mk. */
#include "cat.h"
#include "dejavu_sans.h"
#include "dial.h"
#include "sea.h"

enum {
    WIDTH = 84,
    MIDDLE = WIDTH / 2,
    LINE = 8
};

static void begin(glcd_display *display, glcd_asset background)
{
    glcd_set_background(display, background);
    glcd_clear(display);
    glcd_set_font(display, GLCD_ASSET(small_font));
}

static void label(glcd_display *display, int16_t x, int16_t y, uint8_t anchor, const char *text)
{
    glcd_set_text_anchor(display, anchor);
    glcd_draw_text(display, x, y, text, GLCD_OR);
}

static void title(glcd_display *display, const char *text)
{
    int16_t rule = (int16_t)((WIDTH - glcd_text_width(display, text)) / 2 - 3);
    glcd_fill_rect(display, 0, 2, rule, 3, GLCD_OR);
    glcd_fill_rect(display, (int16_t)(WIDTH - rule - 1), 2, (int16_t)(rule + 1), 3, GLCD_OR);
    label(display, MIDDLE, 0, GLCD_CENTER, text);
}

static void show_text(glcd_display *display)
{
    begin(display, GLCD_NO_ASSET);
    title(display, "Greenhouse");
    glcd_draw_line(display, 0, 35, WIDTH - 1, 35, GLCD_OR);
    label(display, 0, 5 * LINE, GLCD_LEFT, "↓17.2°");
    label(display, WIDTH, 5 * LINE, GLCD_RIGHT, "↑26.8°");
    glcd_set_font(display, GLCD_ASSET(big_font));
    label(display, MIDDLE, 14, GLCD_CENTER, "23.5°C");
}

static void show_xor(glcd_display *display)
{
    begin(display, GLCD_ASSET(sea));
    glcd_set_font(display, GLCD_ASSET(dejavu_sans));
    glcd_set_text_anchor(display, GLCD_BASELINE);
    glcd_draw_text(display, 4, 36, "XOR", GLCD_XOR);
}

static void show_horizontal_bars(glcd_display *display)
{
    static const struct {
        const char *herb;
        uint8_t level;
    } pots[] = {{"Basil", 44}, {"Mint", 35}, {"Rose", 9}, {"Dill", 25}, {"Chive", 17}};

    begin(display, GLCD_NO_ASSET);
    title(display, "Moisture");
    for (size_t i = 0; i < sizeof pots / sizeof pots[0]; i++) {
        int16_t y = (int16_t)((i + 1) * LINE);
        label(display, 0, y, GLCD_LEFT, pots[i].herb);
        glcd_draw_rect(display, 33, (int16_t)(y + 1), 51, 6, GLCD_OR);
        glcd_draw_hbar(display, 33, (int16_t)(y + 1), 51, 6, pots[i].level, GLCD_OR);
    }
}

static void show_vertical_bars(glcd_display *display)
{
    static const uint8_t sunshine[12] = {4, 7, 13, 19, 24, 26, 29, 25, 18, 12, 6, 3};

    begin(display, GLCD_NO_ASSET);
    title(display, "Sunshine");
    for (uint8_t month = 0; month < 12; month++) {
        const char initial[] = {"JFMAMJJASOND"[month], '\0'};
        int16_t x = (int16_t)(1 + 7 * month);
        glcd_draw_vbar(display, x, LINE, 5, 31, sunshine[month], GLCD_OR);
        label(display, x, 5 * LINE + 1, GLCD_LEFT, initial);
    }
}

static void show_bitmap(glcd_display *display)
{
    begin(display, GLCD_NO_ASSET);
    glcd_draw_image(display, 0, 0, CAT_WIDTH, CAT_HEIGHT, GLCD_ASSET(cat), GLCD_COPY);
}

/* The dial spans 160 degrees for 0 to 10 bar. */
static void needle(glcd_display *display, uint8_t tenths, glcd_mode mode)
{
    glcd_draw_needle(display, MIDDLE, 40, 3, 34, (int16_t)(tenths * 8 / 5 - 80), mode);
}

static void show_gauge(glcd_display *display)
{
    const uint8_t pressure = 70;

    begin(display, GLCD_ASSET(dial));
    /* The needle sweeps up. CLEAR gives back the digits and marks that it passed over. */
    for (uint8_t tenths = 0; tenths < pressure; tenths++) {
        needle(display, tenths, GLCD_OR);
        needle(display, tenths, GLCD_CLEAR);
    }
    needle(display, pressure, GLCD_OR);
    glcd_set_text_anchor(display, GLCD_RIGHT);
    glcd_draw_number(display, MIDDLE - 7, 5 * LINE + 1, pressure, 1, GLCD_OR);
    label(display, MIDDLE + 9, 5 * LINE + 1, GLCD_LEFT, "bar");
}

glcd_status demo_draw_screen(glcd_display *display, uint8_t screen)
{
    static void (*const show[DEMO_SCREEN_COUNT])(glcd_display *) = {
        show_text, show_xor, show_horizontal_bars, show_vertical_bars, show_bitmap, show_gauge};

    if (screen >= DEMO_SCREEN_COUNT) {
        return GLCD_ERROR_UNSUPPORTED;
    }
    show[screen](display);
    return glcd_flush(display);
}
