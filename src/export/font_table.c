#include "export/font_table.h"

#include <stdlib.h>

#include "export/font_source.h"
#include "support/character.h"
#include "support/memory.h"

enum {
    INDEXED_SPAN = 256, /* codes further apart than a byte can index get no blank rows between */
    SIZE_LIMIT_MIB = 16
};

struct table {
    uint32_t first;
    bool indexed; /* a glyph's row is its code - first */
    size_t rows;
    int left; /* of the first column, from the pen; 0 or less */
    int columns;
    int pages;
    int advance;
};

static struct table measure(const struct font *font)
{
    uint32_t span = font->glyphs[font->glyph_count - 1].code - font->glyphs[0].code + 1;
    struct table table = {.first = font->glyphs[0].code,
                          .indexed = span <= INDEXED_SPAN || span == font->glyph_count,
                          .pages = (font->height + 7) / 8};
    table.rows = table.indexed ? span : font->glyph_count;
    int right = 1;
    for (size_t i = 0; i < font->glyph_count; i++) {
        const struct glyph *glyph = &font->glyphs[i];
        table.left = glyph->left < table.left ? glyph->left : table.left;
        right = glyph->left + glyph->ink.width > right ? glyph->left + glyph->ink.width : right;
        table.advance = glyph->advance > table.advance ? glyph->advance : table.advance;
    }
    table.columns = right - table.left;
    return table;
}

static void pack_glyph(const struct table *table, const struct glyph *glyph, uint8_t *row)
{
    for (int x = 0; x < glyph->ink.width; x++) {
        uint8_t *column = row + (glyph->left - table->left + x) * table->pages;
        for (int y = glyph->top; y < glyph->top + glyph->ink.height; y++) {
            column[y / 8] |= (uint8_t)(bitmap_get(&glyph->ink, x, y - glyph->top) << y % 8);
        }
    }
}

static void add_array(struct c_source *c, const struct font *font, const struct table *table,
                      struct font_output *output)
{
    size_t row_size = (size_t)table->columns * (size_t)table->pages;
    uint8_t *bytes = allocate(table->rows, row_size);
    char **comments = allocate(table->rows, sizeof *comments);
    for (size_t i = 0; i < font->glyph_count; i++) {
        size_t row = table->indexed ? font->glyphs[i].code - table->first : i;
        pack_glyph(table, &font->glyphs[i], bytes + row * row_size);
        struct buffer name = {0};
        character_add_name(&name, font->glyphs[i].code);
        comments[row] = copy_string(buffer_text(&name));
        buffer_free(&name);
    }
    output->flash_size = table->rows * row_size;
    c_source_array(c, &(struct c_bytes){.name = output->name,
                                        .bytes = bytes,
                                        .size = output->flash_size,
                                        .dimensions = table->pages > 1 ? 3 : 2,
                                        .row_size = row_size,
                                        .cell_size = (size_t)table->pages,
                                        .row_comments = (const char *const *)comments});
    for (size_t row = 0; row < table->rows; row++) {
        free(comments[row]);
    }
    free((void *)comments);
    free(bytes);
}

static void add_description(struct c_source *c, const struct font *font, const struct table *table,
                            const char *name)
{
    c_source_comment(c, "%s: a table of %zu glyphs of %dx%d pixels, %s.\n%s", name, table->rows,
                     table->columns, font->height,
                     table->indexed ? "indexed by code - FIRST" : "in the order of their codes",
                     table->pages > 1 ? "Each column is its top byte first; bit 0 is on top."
                                      : "Each byte is a column; bit 0 is on top.");
    if (table->indexed) {
        c_source_define(c, name, "FIRST", table->first);
    }
    c_source_define(c, name, "COUNT", (long)table->rows);
    c_source_define(c, name, "WIDTH", table->columns);
    c_source_define(c, name, "HEIGHT", font->height);
    c_source_define(c, name, "ADVANCE", table->advance);
}

bool font_table_write(const struct font *font, struct font_output *output, struct diag *diag)
{
    struct table table = measure(font);
    if (output->columns > 0 && table.columns > output->columns) {
        return diag_error(diag, "use a narrower font, or leave out the widest characters",
                          "the glyphs need %d columns, and --columns allows %d", table.columns,
                          output->columns);
    }
    table.columns = output->columns > 0 ? output->columns : table.columns;
    if (table.rows * (size_t)table.columns * (size_t)table.pages > (size_t)SIZE_LIMIT_MIB << 20) {
        return diag_error(diag, "choose fewer characters or a smaller size",
                          "the table would be over the limit of %d MiB", SIZE_LIMIT_MIB);
    }
    if (!table.indexed) {
        diag_note(diag,
                  "the codes span more than %d, so the table has no blank rows for the gaps; "
                  "a comment names each row",
                  INDEXED_SPAN);
    }
    struct c_source c = font_source_start(font, output);
    add_description(&c, font, &table, output->name);
    add_array(&c, font, &table, output);
    c_source_finish(&c, output->name, output->file, output->source);
    return true;
}
