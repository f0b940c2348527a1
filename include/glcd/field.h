/* A text field: a value that changes in place, with no flicker and no leftovers. It shows its text
 * over the background, and owns the pixels that the text can reach. */
#ifndef GLCD_FIELD_H
#define GLCD_FIELD_H

#include <glcd/display.h>

GLCD_BEGIN_C

/* The members are private. */
typedef struct glcd_field {
    struct glcd_text_style style;
    int16_t x;
    int16_t y;
    const char *text;
    char *storage;
    uint8_t size;
} glcd_field;

/* Makes a field at x, y with the display's present font, anchor and scale. Draws nothing. `text` is
 * `size` bytes of RAM that hold the first value, and become the field's to keep its value in. */
void glcd_init_field(glcd_field *field, const glcd_display *display, int16_t x, int16_t y,
                     char *text, uint8_t size);

/* Draws the present value with GLCD_OR, as a part of a scene. */
void glcd_draw_field(glcd_display *display, const glcd_field *field);

/* Changes the value, which must have been drawn, and sends only the glyphs that differ; on a frame,
 * it flushes. A strip has no memory of what shares bytes with those glyphs, so it replays `scene`,
 * which draws this field among the rest; with NULL it draws the field alone. The other surfaces do
 * not call `scene`. Not for use in a scene.
 *
 * Nothing changes if the text and its NUL do not fit (GLCD_ERROR_BUFFER), if `text` is the field's
 * own RAM (GLCD_ERROR_UNSUPPORTED), or if the field has no font (GLCD_ERROR_ASSET). After
 * GLCD_ERROR_BUS the field has the new value, but the screen needs repainting. */
glcd_status glcd_update_field(glcd_display *display, glcd_field *field, const char *text,
                              glcd_scene scene, void *context);

GLCD_END_C

#endif
