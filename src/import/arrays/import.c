#include "import/arrays/import.h"

bool import_refuse(const struct import *import, const char *fault)
{
    import->diag->line = import->array->line;
    return diag_error(import->diag, "get a whole copy of the file", "the %s font '%s' %s",
                      import->format, import->array->name, fault);
}

bool import_add_glyph(struct import *import, struct glyph glyph)
{
    import->pixel_count += (size_t)glyph.ink.width * (size_t)glyph.ink.height;
    glyph_trim(&glyph);
    font_add_glyph(import->font, glyph);
    return (import->pixel_count <= IMPORT_PIXEL_LIMIT &&
            import->font->glyph_count <= FONT_MOST_GLYPHS) ||
           diag_error(import->diag, "split it into smaller fonts",
                      "the font is over the limit of %d glyphs or %d pixels", FONT_MOST_GLYPHS,
                      IMPORT_PIXEL_LIMIT);
}

bool import_add_cell(struct import *import, uint32_t code, int advance, struct bitmap cell)
{
    if (code != ' ' && bitmap_ink_bounds(&cell).width == 0) {
        bitmap_free(&cell);
        return true;
    }
    return import_add_glyph(import, (struct glyph){.code = code, .advance = advance, .ink = cell});
}

void import_set_cell_height(struct font *font, int height)
{
    font_finish(font);
    font->height = height;
    font->baseline = height;
    for (const char *flat = "HEFLTIAZ1270xz"; *flat; flat++) {
        const struct glyph *glyph = font_find(font, (uint32_t)*flat);
        if (glyph && glyph->ink.height > 0) {
            font->baseline = glyph->top + glyph->ink.height;
            return;
        }
    }
}
