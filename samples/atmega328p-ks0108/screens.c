#include "screens.h"

#include <glcd/fonts/small_font.h>

#include "logo.h"

#define LOGO_Y 11
#define STRIDE 4

static const char caption[] GLCD_FLASH = "two chips, no buffer";

/* The caption and the logo share a row of bytes. The port can read, so neither harms the other. */
static glcd_status slide(glcd_display *display, uint8_t step)
{
    int16_t x = (int16_t)((step + 1) * STRIDE - LOGO_WIDTH);
    if (step == 0) {
        glcd_set_cell_font(display, GLCD_ASSET(small_font));
        glcd_draw_text_flash(display, 4, LOGO_Y + LOGO_HEIGHT + 3, caption, GLCD_OR);
    }
    glcd_draw_image(display, x, LOGO_Y, LOGO_WIDTH, LOGO_HEIGHT, GLCD_ASSET(logo), GLCD_COPY);
    glcd_fill_rect(display, (int16_t)(x - STRIDE), LOGO_Y, STRIDE, LOGO_HEIGHT, GLCD_ERASE);
    return glcd_flush(display);
}

/* The chips do this themselves, for one instruction each. */
static glcd_status roll(glcd_display *display, uint8_t step)
{
    return glcd_set_start_line(display, (uint8_t)((step + 1) * (64 / ROLL_STEPS) % 64));
}

glcd_status show_screen(glcd_display *display, uint8_t screen)
{
    if (screen < SLIDE_STEPS) {
        return slide(display, screen);
    }
    return roll(display, (uint8_t)(screen - SLIDE_STEPS));
}
