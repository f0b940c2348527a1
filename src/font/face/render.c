/* The part of face.h that makes pixels. */
#include "font/face.h"

#include FT_BITMAP_H

#include "font/line.h"
#include "support/progress.h"

enum {
    GLYPH_SIDE_LIMIT = 2048, /* beyond every output format, so that those can name their own */
    GRID_SAMPLES = 16
};

FT_Int32 face_load_flags(enum hinting hinting)
{
    switch (hinting) {
    case HINTING_AUTO:
        return FT_LOAD_TARGET_MONO | FT_LOAD_FORCE_AUTOHINT | FT_LOAD_NO_BITMAP;
    case HINTING_LIGHT:
        return FT_LOAD_TARGET_LIGHT | FT_LOAD_FORCE_AUTOHINT | FT_LOAD_NO_BITMAP;
    case HINTING_NONE:
        return FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP;
    default:
        return FT_LOAD_TARGET_MONO;
    }
}

/* Scaling rounds, so a point may be one 64th of a pixel off. */
static bool is_whole_pixel(FT_Pos position)
{
    return ((position + 1) & 63) <= 2;
}

/* Whether the outline runs only along the edges of pixels. */
static bool is_on_grid(const FT_Outline *outline)
{
    for (int contour = 0, i = 0; contour < outline->n_contours; contour++) {
        FT_Vector before = outline->points[outline->contours[contour]];
        for (; i <= outline->contours[contour]; i++) {
            FT_Vector point = outline->points[i];
            if (FT_CURVE_TAG(outline->tags[i]) != FT_CURVE_TAG_ON || !is_whole_pixel(point.x) ||
                !is_whole_pixel(point.y) || (point.x != before.x && point.y != before.y)) {
                return false;
            }
            before = point;
        }
    }
    return true;
}

/* Hinting can only harm a pixel font at a multiple of its own size. */
static bool outlines_follow_pixels(FT_Face ft)
{
    int samples = 0;
    FT_UInt index;
    for (FT_ULong code = FT_Get_Next_Char(ft, ' ', &index); index && samples < GRID_SAMPLES;
         code = FT_Get_Next_Char(ft, code, &index)) {
        if (FT_Load_Glyph(ft, index, face_load_flags(HINTING_NONE)) != 0 ||
            !is_on_grid(&ft->glyph->outline)) {
            return false;
        }
        samples += ft->glyph->outline.n_points > 0;
    }
    return samples > 0;
}

bool face_set_size(struct face *face, int pixels, struct diag *diag)
{
    if (FT_Set_Pixel_Sizes(face->ft, 0, (FT_UInt)pixels) != 0) {
        return diag_error(diag, "try another size", "FreeType cannot scale it to %d px", pixels);
    }
    face->on_grid = outlines_follow_pixels(face->ft);
    return true;
}

static struct bitmap bitmap_from_mono(const FT_Bitmap *source)
{
    struct bitmap ink = bitmap_new((int)source->width, (int)source->rows);
    for (int y = 0; y < ink.height; y++) {
        for (int x = 0; x < ink.width; x++) {
            unsigned byte = source->buffer[y * source->pitch + x / 8];
            ink.pixels[y * ink.width + x] = byte >> (7 - x % 8) & 1;
        }
    }
    return ink;
}

/* Bitmaps that a font brings with it may be grey. */
static FT_Error bitmap_from_grey(FT_Library library, const FT_Bitmap *source, struct bitmap *ink)
{
    FT_Bitmap grey;
    FT_Bitmap_Init(&grey);
    FT_Error error = FT_Bitmap_Convert(library, source, &grey, 1);
    if (!error) {
        *ink = bitmap_new((int)grey.width, (int)grey.rows);
        for (int i = 0; i < ink->width * ink->height; i++) {
            ink->pixels[i] = grey.buffer[i] * 2 >= grey.num_grays;
        }
    }
    FT_Bitmap_Done(library, &grey);
    return error;
}

static bool is_too_large(const FT_GlyphSlotRec *slot)
{
    return slot->bitmap.width > GLYPH_SIDE_LIMIT || slot->bitmap.rows > GLYPH_SIDE_LIMIT;
}

FT_Error face_take_glyph(struct face *face, struct glyph *glyph)
{
    FT_GlyphSlot slot = face->ft->glyph;
    if (is_too_large(slot)) {
        return FT_Err_Raster_Overflow;
    }
    if (slot->format == FT_GLYPH_FORMAT_OUTLINE && is_on_grid(&slot->outline)) {
        /* The second pass looks for strokes thinner than a pixel, and there are none. */
        slot->outline.flags |= FT_OUTLINE_SINGLE_PASS;
    }
    FT_Error error = FT_Render_Glyph(slot, FT_RENDER_MODE_MONO);
    if (error) {
        return error;
    }
    if (slot->bitmap.pixel_mode == FT_PIXEL_MODE_MONO) {
        glyph->ink = bitmap_from_mono(&slot->bitmap);
    } else {
        error = bitmap_from_grey(face->library, &slot->bitmap, &glyph->ink);
    }
    glyph->advance = (int)((slot->advance.x + 32) >> 6);
    glyph->left = slot->bitmap_left;
    glyph->top = -slot->bitmap_top;
    glyph_trim(glyph);
    return error;
}

/* A font that is too large shows it early, so a hundredth of the limit is enough to judge by. */
static bool is_heading_over_limit(uint64_t pixels, size_t done, size_t count)
{
    const uint64_t limit = FONT_MOST_MEGAPIXELS * UINT64_C(1000000);
    return pixels > limit || (pixels > limit / 100 && pixels / done * count > limit * 2);
}

static bool refuse_glyph(const struct face *face, uint32_t code, struct diag *diag)
{
    if (is_too_large(face->ft->glyph)) {
        return diag_error(diag, "leave it out of --range, or choose a smaller size",
                          "U+%04X is over the limit of %d pixels a side", code, GLYPH_SIDE_LIMIT);
    }
    return diag_error(diag, "leave it out of --range, or try --hinting none",
                      "FreeType cannot draw U+%04X", code);
}

bool face_render(struct face *face, const uint32_t *codes, size_t count, struct font *font,
                 struct diag *diag)
{
    bool unhinted = face->hinting == HINTING_DEFAULT && face->on_grid;
    FT_Int32 flags = face_load_flags(unhinted ? HINTING_NONE : face->hinting);
    struct progress progress = progress_start(diag, "glyphs", count);
    uint64_t pixels = 0;
    for (size_t i = 0; i < count; i++) {
        struct glyph glyph = {.code = codes[i]};
        FT_Error error = FT_Load_Glyph(face->ft, face_glyph_index(face, codes[i]), flags);
        if (error || face_take_glyph(face, &glyph) != 0) {
            progress_end(&progress);
            return refuse_glyph(face, codes[i], diag);
        }
        font_add_glyph(font, glyph);
        pixels += (uint64_t)(glyph.ink.width * glyph.ink.height);
        if (is_heading_over_limit(pixels, i + 1, count)) {
            progress_end(&progress);
            return diag_error(diag, "choose fewer characters or a smaller size",
                              "%zu glyphs of this size are over the limit of %d million pixels",
                              count, FONT_MOST_MEGAPIXELS);
        }
        progress_update(&progress, i + 1);
    }
    progress_end(&progress);
    font_finish(font);
    font_tighten_line(font);
    return true;
}
