/* Text, in UTF-8, with fonts as glcd-fontgen writes them. A character that the font lacks, and a
 * malformed sequence, draw as a hollow box. Each _flash function takes a string that was declared
 * GLCD_FLASH or PROGMEM. A line may be up to 16,383 pixels wide; what follows may be left out. */
#ifndef GLCD_TEXT_H
#define GLCD_TEXT_H

#include <glcd/display.h>

GLCD_BEGIN_C

/* The call that chooses a font decides how much code is linked. Each keeps the anchor and the
 * scale, and returns only its own result. After GLCD_ERROR_VERSION or GLCD_ERROR_ASSET there is no
 * font: text draws nothing and leaves GLCD_ERROR_ASSET to report. */

/* Any font that is not compressed. */
glcd_status glcd_set_font(glcd_display *display, glcd_asset font);

/* Any font at all. Only this call links the decoder. */
glcd_status glcd_set_compressed_font(glcd_display *display, glcd_asset font);

/* Only a cell font: one of fixed width and up to 8 rows, such as small_font. The comment in a
 * font's header says whether it is one. This links the least code, but on an AVR it takes three
 * to five times as long to draw as glcd_set_font. With GLCD_SMALL, the two draw alike. */
glcd_status glcd_set_cell_font(glcd_display *display, glcd_asset font);

/* Which point of a line x, y is: one value of each group, joined by |. At first, left and top. */
enum {
    GLCD_LEFT = 0,
    GLCD_CENTER = 1, /* the line starts at x - width / 2 */
    GLCD_RIGHT = 2,  /* its last column is x - 1 */

    GLCD_TOP = 0,
    GLCD_BASELINE = 4 /* a capital's last row is y - 1 */
};
void glcd_set_text_anchor(glcd_display *display, uint8_t anchor);
uint8_t glcd_text_anchor(const glcd_display *display);

/* Draws each pixel of a glyph as a square of this side, 1 to 16. Other values are capped. */
void glcd_set_text_scale(glcd_display *display, uint8_t scale);

/* Draws one line, in which "\n" is a character like any other. Its box is as wide as
 * glcd_text_width and as high as glcd_line_height; ink that hangs over the sides, as in an italic
 * f, is drawn too. */
void glcd_draw_text(glcd_display *display, int16_t x, int16_t y, const char *text, glcd_mode mode);
void glcd_draw_text_flash(glcd_display *display, int16_t x, int16_t y, const char *text,
                          glcd_mode mode);

/* Sizes in pixels, with kerning and scale; 0 without a font. The width is how far the pen moves. */
int16_t glcd_text_width(const glcd_display *display, const char *text);
int16_t glcd_text_width_flash(const glcd_display *display, const char *text);
int16_t glcd_line_height(const glcd_display *display);
int16_t glcd_baseline(const glcd_display *display); /* the rows of a line above its baseline */

/* Fills a box with lines, from its top, aligned left, centre or right as the anchor says, and
 * clipped to it. Lines break at "\n", at spaces, and inside a word that is wider than the box.
 * Only whole lines are drawn. Returns the first character that did not fit: the NUL, if all did. */
const char *glcd_draw_wrapped(glcd_display *display, int16_t x, int16_t y, int16_t width,
                              int16_t height, const char *text, glcd_mode mode);
const char *glcd_draw_wrapped_flash(glcd_display *display, int16_t x, int16_t y, int16_t width,
                                    int16_t height, const char *text, glcd_mode mode);

/* Writes value / 10^decimals: 235 with 1 decimal is "23.5", -5 with 2 is "-0.05". At most 9
 * decimals. `text` has room for GLCD_NUMBER_SIZE bytes. Returns its NUL, where a unit can go. */
#define GLCD_NUMBER_SIZE 13
char *glcd_format_number(char *text, int32_t value, uint8_t decimals);

void glcd_draw_number(glcd_display *display, int16_t x, int16_t y, int32_t value, uint8_t decimals,
                      glcd_mode mode);

GLCD_END_C

#endif
