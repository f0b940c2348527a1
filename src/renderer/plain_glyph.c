/* A glyph that is not compressed is a plain image. */
#include "glyph.h"
#include "paint.h"

void glcd_paint_plain_glyph(glcd_pass *pass, const struct glcd_glyph *glyph, int16_t x, int16_t y)
    GLCD_REENTRANT
{
    struct glcd_picture picture;
    picture.bytes = glyph->bytes;
    picture.x = x;
    picture.y = y;
    picture.width = glyph->width;
    picture.height = glyph->height;
    glcd_paint_picture(pass, &picture);
}
