#include "export/font_own.h"

#include <stdio.h>

#include <glcd/format.h>

#include "asset/font_asset.h"
#include "export/font_source.h"

bool font_own_write_bin(const struct font *font, struct font_output *output, struct diag *diag)
{
    bool ok = font_asset_encode(font, output->compress, output->file, diag);
    output->flash_size = output->file->size;
    return ok;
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
                            const struct font_output *output)
{
    const char *name = output->name;
    char format[48];
    snprintf(format, sizeof format, "glcd's asset format %d%s", GLCD_FORMAT_VERSION,
             font->kerning_count > 0 ? ", with kerning" : "");
    struct buffer text = {0};
    font_source_describe(&text, font, output, format);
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
        output->flash_size = asset.size;
        struct c_source c = font_source_start(font, output);
        add_description(&c, font, &asset, output);
        c_source_array(
            &c, &(struct c_bytes){.name = output->name, .bytes = asset.bytes, .size = asset.size});
        c_source_finish(&c, output->name, output->file, output->source);
    }
    buffer_free(&asset);
    return ok;
}
