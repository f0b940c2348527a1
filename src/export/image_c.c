#include "export/image_c.h"

#include <stdlib.h>

enum {
    DELAYS_PER_LINE = 12,
    SHORTEST_OWN_LINE = 8 /* shorter pages, columns and rows share their lines */
};

static void add_facts(struct buffer *out, const char *name, const struct image_data *data)
{
    buffer_printf(out, "%s: %dx%d, ", name, data->width, data->height);
    if (data->frame_count > 1) {
        buffer_printf(out, "%zu frames, ", data->frame_count);
    }
    buffer_add_text(out, data->has_mask ? "with mask, " : "");
    buffer_add_text(out, data->is_compressed ? "compressed, " : "");
    if (data->form == IMAGE_BARE) {
        buffer_printf(out, "layout %s, bit order %s", layout_names[data->packing.layout],
                      bit_order_names[data->packing.bit_order]);
    } else {
        buffer_printf(out, "format %s", data->form == IMAGE_SPRITE ? "sprite" : "arduboy");
    }
    buffer_printf(out, ", %zu byte%s", data->bytes.size, data->bytes.size == 1 ? "" : "s");
}

static void add_bare_usage(struct buffer *out, const char *name, const char *upper,
                           const struct image_data *data)
{
    static const char *const orders[] = {
        [LAYOUT_PAGES] = "rows of a column; left to right, then down",
        [LAYOUT_COLUMNS] = "rows of a column; top to bottom, then right",
        [LAYOUT_ROWS] = "columns of a row; left to right, then down",
    };
    enum layout layout = data->packing.layout;
    bool is_msb = data->packing.bit_order == BIT_ORDER_MSB;
    buffer_printf(out, "\nA byte is 8 %s. Bit %d is %s; 1 is ink.", orders[layout], is_msb ? 7 : 0,
                  layout == LAYOUT_ROWS ? "leftmost" : "on top");
    const char *frame = data->frame_count > 1 ? "[frame]" : "";
    if (layout == LAYOUT_PAGES && !is_msb && !*frame) {
        buffer_printf(out,
                      "\nglcd_draw_image(&display, x, y, %s_WIDTH, %s_HEIGHT, GLCD_ASSET(%s), "
                      "GLCD_COPY);",
                      upper, upper, name);
    } else if (layout == LAYOUT_ROWS) {
        buffer_printf(out, "\nAdafruit GFX: display.%s(x, y, %s%s, %s_WIDTH, %s_HEIGHT, 1);",
                      is_msb ? "drawBitmap" : "drawXBitmap", name, frame, upper, upper);
    }
}

static void add_usage(struct buffer *out, const char *name, const char *upper,
                      const struct image_data *data)
{
    const char *frame = data->frame_count > 1 ? "frame" : "0";
    if (data->form == IMAGE_SPRITE) {
        buffer_printf(out, "\nglcd_draw_%ssprite(&display, x, y, GLCD_ASSET(%s), %s, GLCD_COPY);",
                      data->is_compressed ? "compressed_" : "", name, frame);
    } else if (data->form == IMAGE_ARDUBOY) {
        buffer_printf(out, "\nSprites::draw%s(x, y, %s, %s);",
                      data->has_mask ? "PlusMask" : "Overwrite", name, frame);
    } else {
        add_bare_usage(out, name, upper, data);
    }
}

/* For the forms that have no place for them. An initialiser costs nothing until it is used. */
static void add_delays(struct buffer *out, const char *upper, const struct image_data *data)
{
    buffer_printf(out, "#define %s_DELAYS_MS {%d", upper, data->delays_ms[0]);
    for (size_t i = 1; i < data->frame_count; i++) {
        buffer_printf(out, i % DELAYS_PER_LINE ? ", %d" : ", \\\n    %d", data->delays_ms[i]);
    }
    buffer_add_text(out, "}\n");
}

static struct c_bytes shape_of(const struct image_data *data, bool two_dimensions)
{
    struct c_bytes array = {.bytes = data->bytes.bytes, .size = data->bytes.size, .dimensions = 1};
    if (data->form != IMAGE_BARE) {
        return array;
    }
    size_t line_size = layout_line_size(data->packing.layout, data->width, data->height);
    array.dimensions += two_dimensions + (data->frame_count > 1);
    if (data->frame_count > 1) {
        array.row_size = array.size / data->frame_count;
        array.cell_size = line_size;
    } else if (two_dimensions || line_size >= SHORTEST_OWN_LINE) {
        array.row_size = line_size;
    }
    return array;
}

void image_c_add(struct c_source *c, const char *name, const struct image_data *data,
                 struct image_c_style style)
{
    char *upper = c_identifier_upper(name);
    struct buffer text = {0};
    add_facts(&text, name, data);
    add_usage(&text, name, upper, data);
    if (style.tells_compressed && !data->is_compressed) {
        buffer_add_text(&text, "\nLeft plain, because compression would not make it smaller.");
    }
    c_source_comment(c, "%s", buffer_text(&text));

    c_source_define(c, name, "WIDTH", data->width);
    c_source_define(c, name, "HEIGHT", data->height);
    if (data->frame_count > 1 || data->form != IMAGE_BARE) {
        c_source_define(c, name, "FRAMES", (long)data->frame_count);
    }
    if (style.tells_compressed) {
        c_source_define(c, name, "COMPRESSED", data->is_compressed);
    }
    if (data->delays_ms && data->form != IMAGE_SPRITE) {
        add_delays(&c->header, upper, data);
    }

    struct c_bytes array = shape_of(data, style.two_dimensions);
    array.name = name;
    c_source_array(c, &array);
    if (data->masks.size > 0) {
        buffer_truncate(&text, 0);
        buffer_printf(&text, "%s_mask", name);
        array.name = buffer_text(&text);
        array.bytes = data->masks.bytes;
        c_source_comment(c, "The mask of %s, packed in the same way; 1 is opaque.", name);
        c_source_array(c, &array);
    }
    buffer_free(&text);
    free(upper);
}

/* Image programs refuse "const", and some know the file only by a "#define" at its very start. */
void image_xbm_add(struct buffer *out, const char *name, const struct image_data *data)
{
    buffer_printf(out, "#define %s_width %d\n#define %s_height %d\n", name, data->width, name,
                  data->height);
    buffer_printf(out, "static unsigned char %s_bits[] = {\n", name);
    c_add_byte_lines(out, data->bytes.bytes, data->bytes.size);
    buffer_add_text(out, "};\n");
}
