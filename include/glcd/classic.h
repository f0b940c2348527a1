/* The widely used PCD8544 (84x48) interface, so that firmware written for it builds unchanged.
 *
 * Your program supplies LcdSendData and LcdSendCommand, and resets the panel before LcdInit.
 *
 * Define DRAW_OVER_BACKGROUND before this include, and the calls combine what they draw with a
 * background, as their last argument says. Without it they have no such argument and the background
 * is blank. Either way, text and bars replace what was in their cells.
 *
 * For fonts of your own, include their headers and then define GLCD_CLASSIC_SMALL_FONT or
 * GLCD_CLASSIC_BIG_FONT as the array's name, before this include in the file that calls LcdInit.
 * They may not be compressed.
 *
 * A bank is 8 rows; all else is in pixels. Strings are UTF-8, and a single `ch` is Latin-1. */
#ifndef GLCD_CLASSIC_H
#define GLCD_CLASSIC_H

#include <glcd/display.h>

#ifndef GLCD_CLASSIC_SMALL_FONT
#include <glcd/fonts/small_font.h>
#define GLCD_CLASSIC_SMALL_FONT small_font
#endif

#ifndef GLCD_CLASSIC_BIG_FONT
#include <glcd/fonts/big_font.h>
#define GLCD_CLASSIC_BIG_FONT big_font
#endif

GLCD_BEGIN_C

typedef enum {
    DRAW_OR = GLCD_OR,
    DRAW_XOR = GLCD_XOR,
    DRAW_CLEAR = GLCD_CLEAR
} draw_type;

void LcdSendData(char data);
void LcdSendCommand(char command);

/* Private: the calls below are macros over these, so that one build of the library serves programs
 * with and without backgrounds. */
void glcd_classic_init_(const void *background, glcd_asset small_face, glcd_asset big_face);
void glcd_classic_set_background_(const void *background);
void glcd_classic_clear_(void);
void glcd_classic_contrast_(uint8_t contrast);
void glcd_classic_go_to_(int16_t x, int16_t bank);
void glcd_classic_image_(int16_t x, int16_t y, int16_t width, int16_t height, const void *data);
void glcd_classic_chr_(uint8_t ch, glcd_mode mode);
void glcd_classic_str_(const void *text, bool in_flash, glcd_mode mode);
void glcd_classic_big_chr_(int16_t x, int16_t y, uint8_t ch, glcd_mode mode);
void glcd_classic_big_str_(int16_t x, int16_t y, const void *text, bool in_flash, glcd_mode mode);
void glcd_classic_vbar_(int16_t x, uint8_t top_bank, uint8_t bottom_bank, int16_t level,
                        glcd_mode mode);
void glcd_classic_hbar_(uint8_t bank, int16_t left, int16_t right, int16_t level, glcd_mode mode);
void glcd_classic_line_(int16_t x0, int16_t y0, int16_t x1, int16_t y1, glcd_mode mode);

GLCD_END_C

/* clang-format off */
#define GLCD_CLASSIC_INIT_(background) glcd_classic_init_(background, \
    GLCD_ASSET(GLCD_CLASSIC_SMALL_FONT), GLCD_ASSET(GLCD_CLASSIC_BIG_FONT))

/* Shows only the background, and returns the text position to the top left. */
#define LcdClear()                          glcd_classic_clear_()
/* 0 to 90; higher is darker. */
#define LcdContrast(contrast)               glcd_classic_contrast_(contrast)
/* Sets the position of small text, which goes on in the next bank, and after the last in the first. */
#define LcdGoTo(x, bank)                    glcd_classic_go_to_(x, bank)
/* Copies a page-ordered image from flash. */
#define LcdImage(x, y, width, height, data) glcd_classic_image_(x, y, width, height, data)

/* A background is 504 bytes in flash, or NULL; LcdSetBackground repaints nothing. The CStr calls
 * read from flash. Big text has its top left corner at x, y. A bar is 6 pixels thick and `level`
 * long: a vertical one rises from just above bottom_bank, at most to the top of top_bank, and a
 * horizontal one runs from `left` at most to just before `right`. A line includes both ends. */
#ifdef DRAW_OVER_BACKGROUND
#define LcdInit(background)           GLCD_CLASSIC_INIT_(background)
#define LcdSetBackground(background)  glcd_classic_set_background_(background)
#define LcdChr(ch, dt)                glcd_classic_chr_((uint8_t)(ch), dt)
#define LcdStr(text, dt)              glcd_classic_str_(text, false, dt)
#define LcdCStr(text, dt)             glcd_classic_str_(text, true, dt)
#define LcdBigChr(x, y, ch, dt)       glcd_classic_big_chr_(x, y, (uint8_t)(ch), dt)
#define LcdBigStr(x, y, text, dt)     glcd_classic_big_str_(x, y, text, false, dt)
#define LcdBigCStr(x, y, text, dt)    glcd_classic_big_str_(x, y, text, true, dt)
#define LcdLine(x0, y0, x1, y1, dt)   glcd_classic_line_(x0, y0, x1, y1, dt)
#define LcdVBargraph(x, top_bank, bottom_bank, level, dt) \
    glcd_classic_vbar_(x, top_bank, bottom_bank, level, dt)
#define LcdHBargraph(bank, left, right, level, dt) \
    glcd_classic_hbar_(bank, left, right, level, dt)
#else
#define LcdInit()                     GLCD_CLASSIC_INIT_(NULL)
#define LcdChr(ch)                    glcd_classic_chr_((uint8_t)(ch), GLCD_OR)
#define LcdStr(text)                  glcd_classic_str_(text, false, GLCD_OR)
#define LcdCStr(text)                 glcd_classic_str_(text, true, GLCD_OR)
#define LcdBigChr(x, y, ch)           glcd_classic_big_chr_(x, y, (uint8_t)(ch), GLCD_OR)
#define LcdBigStr(x, y, text)         glcd_classic_big_str_(x, y, text, false, GLCD_OR)
#define LcdBigCStr(x, y, text)        glcd_classic_big_str_(x, y, text, true, GLCD_OR)
#define LcdLine(x0, y0, x1, y1)       glcd_classic_line_(x0, y0, x1, y1, GLCD_OR)
#define LcdVBargraph(x, top_bank, bottom_bank, level) \
    glcd_classic_vbar_(x, top_bank, bottom_bank, level, GLCD_OR)
#define LcdHBargraph(bank, left, right, level) \
    glcd_classic_hbar_(bank, left, right, level, GLCD_OR)
#endif
/* clang-format on */

#endif
