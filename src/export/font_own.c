#include "export/font_own.h"

#include <glcd/format.h>

#include "asset/font_asset.h"
#include "export/font_source.h"
#include "font/characters/code_set.h"

bool font_own_write_bin(const struct font *font, struct font_output *output, struct diag *diag)
{
    bool ok = font_asset_encode(font, output->compress, output->file, diag);
    output->flash_size = output->file->size;
    return ok;
}

static void add_characters(struct buffer *text, const struct font *font)
{
    struct code_set codes = {0};
    for (size_t i = 0; i < font->glyph_count; i++) {
        code_set_add(&codes, font->glyphs[i].code);
    }
    buffer_add_text(text, "Characters: ");
    code_set_describe(&codes, text);
    code_set_free(&codes);
}

static void add_usage(struct buffer *text, const struct buffer *asset, const char *name)
{
    unsigned kind = asset->bytes[GLCD_KIND_AT];
    buffer_printf(text, "\nUse it with: glcd_set_%sfont(&display, GLCD_ASSET(%s));",
                  kind == GLCD_KIND_COMPRESSED_FONT ? "compressed_" : "", name);
    if (kind == GLCD_KIND_CELL_FONT) {
        buffer_add_text(
            text, "\nIt is a cell font, so glcd_set_cell_font takes it too, and links less code.");
    }
}

static void add_description(struct c_source *c, const struct font *font, const struct buffer *asset,
                            const char *name)
{
    struct buffer text = {0};
    buffer_printf(&text, "%s: %zu glyph%s, %d row%s, ", name, font->glyph_count,
                  font->glyph_count == 1 ? "" : "s", font->height, font->height == 1 ? "" : "s");
    if (font->kerning_count > 0) {
        buffer_add_text(&text, "kerned, ");
    }
    buffer_printf(&text, "%zu bytes in glcd's asset format %d.\n", asset->size,
                  GLCD_FORMAT_VERSION);
    add_characters(&text, font);
    add_usage(&text, asset, name);
    c_source_comment(c, "%s", buffer_text(&text));
    buffer_free(&text);
    c_source_define(c, name, "HEIGHT", font->height);
    c_source_define(c, name, "BASELINE", font->baseline);
}

bool font_own_write_c(const struct font *font, struct font_output *output, struct diag *diag)
{
    struct buffer asset = {0};
    bool ok = font_asset_encode(font, output->compress, &asset, diag);
    if (ok) {
        struct c_source c = font_source_start(font, output);
        add_description(&c, font, &asset, output->name);
        c_source_array(
            &c, &(struct c_bytes){.name = output->name, .bytes = asset.bytes, .size = asset.size});
        c_source_finish(&c, output->name, output->file, output->source);
        output->flash_size = asset.size;
    }
    buffer_free(&asset);
    return ok;
}
