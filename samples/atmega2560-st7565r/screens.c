#include "screens.h"

#include "slides.h"

extern const uint8_t font[]; /* in font.S */

static const char caption[] GLCD_FLASH = "Ωж → ✓";

/* A pointer has 16 bits here, so a table of pointers would not reach the later slides. GLCD_ASSET
 * gives all 24, but only of an array that it is given by name. */
/* clang-format off */
#define SLIDE(n) case n: return GLCD_ASSET(slide##n);
#define TEN_SLIDES(tens)                                                                           \
    SLIDE(tens##0) SLIDE(tens##1) SLIDE(tens##2) SLIDE(tens##3) SLIDE(tens##4)                     \
    SLIDE(tens##5) SLIDE(tens##6) SLIDE(tens##7) SLIDE(tens##8) SLIDE(tens##9)

static glcd_asset slide(uint8_t number)
{
    switch (number) {
        TEN_SLIDES() TEN_SLIDES(1) TEN_SLIDES(2) TEN_SLIDES(3)
        TEN_SLIDES(4) TEN_SLIDES(5) TEN_SLIDES(6)
    default:
        return GLCD_NO_ASSET;
    }
}
/* clang-format on */

glcd_status show_screen(glcd_display *display, uint8_t screen)
{
    glcd_set_background(display, slide(screen));
    glcd_clear(display);

    glcd_fill_rect(display, 0, 44, 128, 20, GLCD_ERASE);
    glcd_set_font(display, GLCD_ASSET(font));
    glcd_set_text_anchor(display, GLCD_LEFT | GLCD_BASELINE);
    glcd_draw_text_flash(display, 2, 60, caption, GLCD_OR);
    glcd_set_text_anchor(display, GLCD_RIGHT | GLCD_BASELINE);
    glcd_draw_number(display, 126, 60, screen + 1, 0, GLCD_OR);
    return glcd_flush(display);
}
