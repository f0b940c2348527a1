/* The classic API, on a direct surface of its own. */

/* The fonts are the program's, and come with LcdInit. */
#define GLCD_CLASSIC_SMALL_FONT
#define GLCD_CLASSIC_BIG_FONT
#include <glcd/classic.h>

#include <glcd/glcd.h>

#include "line_of_text.h"

enum {
    WIDTH = 84,
    HEIGHT = 48,
    BAR_THICKNESS = 6
};

static struct {
    glcd_display display;
    glcd_asset small_face;
    glcd_asset big_face;
    int16_t x; /* of the next small character */
    int16_t y;
} lcd;

/* Weak, so that a program which compiles every file of the renderer but does not use this API still
 * links, with or without dropping unused sections. */
#if defined(__GNUC__) && defined(__ELF__)
#pragma weak LcdSendCommand
#pragma weak LcdSendData
#endif

static bool send_commands(void *context, const uint8_t *bytes, uint8_t count) GLCD_REENTRANT
{
    (void)context;
    while (count--) {
        LcdSendCommand((char)*bytes++);
    }
    return true;
}

static bool send_data(void *context, const uint8_t *bytes, uint8_t count) GLCD_REENTRANT
{
    (void)context;
    while (count--) {
        LcdSendData((char)*bytes++);
    }
    return true;
}

/* The classic calls take pointers, so on a large AVR they reach the first 64 KiB of flash. */
static glcd_asset asset_at(const void *pointer)
{
#if defined(GLCD_ASSET_TYPE) || defined(__AVR_HAVE_ELPM__)
    return (glcd_asset)(uintptr_t)pointer;
#else
    return (glcd_asset)pointer;
#endif
}

void glcd_classic_init_(const void *background, glcd_asset small_face, glcd_asset big_face)
{
    glcd_port port = {send_commands, send_data, NULL, NULL};
    glcd_init_direct(&lcd.display, &glcd_pcd8544_84x48, &port);
    lcd.small_face = small_face;
    lcd.big_face = big_face;
    glcd_classic_set_background_(background);
    glcd_classic_clear_();
}

void glcd_classic_set_background_(const void *background)
{
    glcd_set_background(&lcd.display, asset_at(background));
}

void glcd_classic_clear_(void)
{
    glcd_clear(&lcd.display);
    lcd.x = lcd.y = 0;
}

void glcd_classic_contrast_(uint8_t contrast)
{
    glcd_set_contrast(&lcd.display, contrast);
}

void glcd_classic_go_to_(int16_t x, int16_t bank)
{
    lcd.x = glcd_clamp(x, 0, WIDTH);
    lcd.y = (int16_t)(glcd_clamp(bank, 0, HEIGHT / 8) * 8);
}

void glcd_classic_image_(int16_t x, int16_t y, int16_t width, int16_t height, const void *data)
{
    glcd_draw_image(&lcd.display, x, y, width, height, asset_at(data), GLCD_COPY);
}

/* Draws a line in place of what was in its box. */
static void replace_line(struct glcd_line *line, int16_t width)
{
    line->mode |= GLCD_RESTORE;
    glcd_set_clip(&lcd.display, line->x, 0, width, HEIGHT);
    glcd_draw_glyphs(&lcd.display, line);
    glcd_reset_clip(&lcd.display);
}

void glcd_classic_str_(const void *text, bool in_flash, glcd_mode mode)
{
    if (glcd_set_font(&lcd.display, lcd.small_face) != GLCD_OK) {
        return;
    }
    int16_t pitch = (int16_t)((glcd_line_height(&lcd.display) + 7) & ~7);
    struct glcd_string rest = {(const char *)text, in_flash};
    struct glcd_line character = {{rest.next, in_flash}, NULL, 0, 0, mode};
    for (; glcd_next_code(&rest); character.string.next = rest.next) {
        character.end = rest.next;
        int16_t width = glcd_measure(&lcd.display.text, &character);
        if (lcd.x + width > WIDTH) {
            lcd.x = 0;
            lcd.y = (int16_t)(lcd.y + pitch);
        }
        if (lcd.y + pitch > HEIGHT) {
            lcd.y = 0;
        }
        character.x = lcd.x;
        character.y = lcd.y;
        replace_line(&character, width);
        lcd.x = (int16_t)(lcd.x + width);
    }
}

void glcd_classic_big_str_(int16_t x, int16_t y, const void *text, bool in_flash, glcd_mode mode)
{
    struct glcd_line line = {{(const char *)text, in_flash}, NULL, x, y, mode};
    if (glcd_set_font(&lcd.display, lcd.big_face) == GLCD_OK) {
        replace_line(&line, glcd_measure(&lcd.display.text, &line));
    }
}

static const char *latin1_as_utf8(char text[3], uint8_t ch)
{
    text[0] = (char)(ch < 0x80 ? ch : 0xC0 | ch >> 6);
    text[1] = (char)(ch < 0x80 ? 0 : 0x80 | (ch & 0x3F));
    text[2] = '\0';
    return text;
}

void glcd_classic_chr_(uint8_t ch, glcd_mode mode)
{
    char text[3];
    glcd_classic_str_(latin1_as_utf8(text, ch), false, mode);
}

void glcd_classic_big_chr_(int16_t x, int16_t y, uint8_t ch, glcd_mode mode)
{
    char text[3];
    glcd_classic_big_str_(x, y, latin1_as_utf8(text, ch), false, mode);
}

void glcd_classic_vbar_(int16_t x, uint8_t top_bank, uint8_t bottom_bank, int16_t level,
                        glcd_mode mode)
{
    glcd_draw_vbar(&lcd.display, x, (int16_t)(top_bank * 8), BAR_THICKNESS,
                   (int16_t)((bottom_bank - top_bank) * 8), level, mode | GLCD_RESTORE);
}

void glcd_classic_hbar_(uint8_t bank, int16_t left, int16_t right, int16_t level, glcd_mode mode)
{
    glcd_draw_hbar(&lcd.display, left, (int16_t)(bank * 8 + 1),
                   glcd_wrapped_difference(right, left), BAR_THICKNESS, level, mode | GLCD_RESTORE);
}

void glcd_classic_line_(int16_t x0, int16_t y0, int16_t x1, int16_t y1, glcd_mode mode)
{
    glcd_draw_line(&lcd.display, x0, y0, x1, y1, mode);
}
