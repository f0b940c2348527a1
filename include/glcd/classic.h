/* The widely used PCD8544 (84x48) interface, so that firmware written for it builds unchanged.
 *
 * Define DRAW_OVER_BACKGROUND before this include, and the calls combine what they draw with a
 * background, as their last argument says. Without it they have no such argument and the background
 * is blank. Either way, text and bars replace what was in their cells.
 *
 * A bank is 8 rows; all else is in pixels, and is clipped to the screen. Strings are UTF-8; a byte
 * that is not, and a single `ch`, is Latin-1. */
#ifndef GLCD_CLASSIC_H
#define GLCD_CLASSIC_H

#include <glcd/image.h>
#include <glcd/shapes.h>
#include <glcd/text.h>

GLCD_BEGIN_C

typedef enum {
    DRAW_OR = GLCD_OR,
    DRAW_XOR = GLCD_XOR,
    DRAW_CLEAR = GLCD_CLEAR
} draw_type;

/* Your program supplies these two, resets the panel, and calls LcdInit first. */
void LcdSendData(char data);
void LcdSendCommand(char command);

/* Each is called before text is drawn, and sets a shipped font. For a font of your own, define the
 * function in your program:
 *
 *     void glcd_classic_small_font(glcd_display *display)
 *     {
 *         glcd_set_font(display, GLCD_ASSET(my_font));
 *     }
 */
void glcd_classic_small_font(glcd_display *display);
void glcd_classic_big_font(glcd_display *display);

/* Private. The calls are inline over these, so that one build of the library serves programs with
 * and without backgrounds, and a font is linked only if the program draws with it. */
void glcd_classic_init_(void (*send_command)(char), void (*send_data)(char));
glcd_display *glcd_classic_display_(void);
glcd_asset glcd_classic_asset_(const void *pointer);
void glcd_classic_go_to_(int16_t x, int16_t bank);
glcd_mode glcd_classic_text_mode_(draw_type dt);
void glcd_classic_chr_(uint8_t ch, glcd_mode mode);
void glcd_classic_str_(const void *string, bool in_flash, glcd_mode mode);
void glcd_classic_big_chr_(int16_t x, int16_t y, uint8_t ch, glcd_mode mode);
void glcd_classic_big_str_(int16_t x, int16_t y, const void *string, bool in_flash, glcd_mode mode);
void glcd_classic_vbar_(int16_t x, uint8_t top_bank, uint8_t bottom_bank, int16_t level,
                        glcd_mode mode);
void glcd_classic_hbar_(uint8_t bank, int16_t left, int16_t right, int16_t level, glcd_mode mode);

GLCD_END_C

/* SDCC would put a copy of every static inline function into each source file. */
#ifdef __SDCC
#define GLCD_CALL_ inline
#else
#define GLCD_CALL_ static inline
#endif

/* GLCD_DT_ ends the parameters of the calls that take a draw_type when there are backgrounds. */
#ifdef DRAW_OVER_BACKGROUND
#define GLCD_DT_        , draw_type dt
#define GLCD_MODE_      ((glcd_mode)dt)
#define GLCD_TEXT_MODE_ glcd_classic_text_mode_(dt)
#else
#define GLCD_DT_
#define GLCD_MODE_      GLCD_OR
#define GLCD_TEXT_MODE_ GLCD_COPY
#endif

/* Shows only the background, and returns the text position to the top left. */
GLCD_CALL_ void LcdClear(void)
{
    glcd_clear(glcd_classic_display_());
    glcd_classic_go_to_(0, 0);
}

#ifdef DRAW_OVER_BACKGROUND
/* A background is a page-ordered image of 504 bytes in flash, or NULL. This repaints nothing. */
GLCD_CALL_ void LcdSetBackground(const void *background)
{
    glcd_set_background(glcd_classic_display_(), glcd_classic_asset_(background));
}

GLCD_CALL_ void LcdInit(const void *background)
{
    glcd_classic_init_(LcdSendCommand, LcdSendData);
    LcdSetBackground(background);
    LcdClear();
}
#else
GLCD_CALL_ void LcdInit(void)
{
    glcd_classic_init_(LcdSendCommand, LcdSendData);
}
#endif

/* Higher is darker, up to 90. */
GLCD_CALL_ void LcdContrast(uint8_t contrast)
{
    glcd_set_contrast(glcd_classic_display_(), contrast);
}

/* Sets the position of small text, and of bytes that you give LcdSendData yourself. */
GLCD_CALL_ void LcdGoTo(int16_t x, int16_t bank)
{
    glcd_classic_go_to_(x, bank);
}

/* Copies a page-ordered image from flash. */
GLCD_CALL_ void LcdImage(int16_t x, int16_t y, int16_t width, int16_t height, const void *data)
{
    glcd_draw_image(glcd_classic_display_(), x, y, width, height, glcd_classic_asset_(data),
                    GLCD_COPY);
}

/* Small text, at the text position. A character that does not fit starts the next bank, and after
 * the last bank comes the first. The CStr calls read from flash. */
GLCD_CALL_ void LcdChr(int ch GLCD_DT_)
{
    glcd_classic_small_font(glcd_classic_display_());
    glcd_classic_chr_((uint8_t)ch, GLCD_TEXT_MODE_);
}

GLCD_CALL_ void LcdStr(const void *text GLCD_DT_)
{
    glcd_classic_small_font(glcd_classic_display_());
    glcd_classic_str_(text, false, GLCD_TEXT_MODE_);
}

GLCD_CALL_ void LcdCStr(const void *text GLCD_DT_)
{
    glcd_classic_small_font(glcd_classic_display_());
    glcd_classic_str_(text, true, GLCD_TEXT_MODE_);
}

/* Big text, with its top left corner at x, y. */
GLCD_CALL_ void LcdBigChr(int16_t x, int16_t y, int ch GLCD_DT_)
{
    glcd_classic_big_font(glcd_classic_display_());
    glcd_classic_big_chr_(x, y, (uint8_t)ch, GLCD_TEXT_MODE_);
}

GLCD_CALL_ void LcdBigStr(int16_t x, int16_t y, const void *text GLCD_DT_)
{
    glcd_classic_big_font(glcd_classic_display_());
    glcd_classic_big_str_(x, y, text, false, GLCD_TEXT_MODE_);
}

GLCD_CALL_ void LcdBigCStr(int16_t x, int16_t y, const void *text GLCD_DT_)
{
    glcd_classic_big_font(glcd_classic_display_());
    glcd_classic_big_str_(x, y, text, true, GLCD_TEXT_MODE_);
}

/* 6 pixels wide. It rises `level` pixels from just above bottom_bank, at most to fill top_bank. */
GLCD_CALL_ void LcdVBargraph(int16_t x, uint8_t top_bank, uint8_t bottom_bank,
                             int16_t level GLCD_DT_)
{
    glcd_classic_vbar_(x, top_bank, bottom_bank, level, GLCD_MODE_);
}

/* The middle 6 rows of a bank. It runs `level` pixels from `left`, at most to just before `right`.
 */
GLCD_CALL_ void LcdHBargraph(uint8_t bank, int16_t left, int16_t right, int16_t level GLCD_DT_)
{
    glcd_classic_hbar_(bank, left, right, level, GLCD_MODE_);
}

/* Both ends are included. */
GLCD_CALL_ void LcdLine(int16_t x0, int16_t y0, int16_t x1, int16_t y1 GLCD_DT_)
{
    glcd_draw_line(glcd_classic_display_(), x0, y0, x1, y1, GLCD_MODE_);
}

#undef GLCD_CALL_
#undef GLCD_DT_
#undef GLCD_MODE_
#undef GLCD_TEXT_MODE_

#endif
