#include "font/glyph_box.h"

struct rect glyph_box(const struct glyph *glyph, int height)
{
    int left = glyph->left < 0 ? glyph->left : 0;
    int ink_end = glyph->left + glyph->ink.width;
    int right = ink_end > glyph->advance ? ink_end : glyph->advance;
    return (struct rect){left, 0, right - left, height};
}

struct bitmap glyph_picture(const struct glyph *glyph, struct rect area)
{
    area.x -= glyph->left;
    area.y -= glyph->top;
    return bitmap_crop(&glyph->ink, area);
}

struct glyph glyph_copy(const struct glyph *glyph)
{
    struct glyph copy = *glyph;
    copy.ink = bitmap_copy(&glyph->ink);
    return copy;
}
