/* A PNG of all glyphs that can be edited and read again: see font/sheet_layout.h. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "export/foreign/common.h"
#include "export/foreign/writers.h"
#include "export/png_palette.h"
#include "font/line.h"
#include "import/sheet_layout.h"
#include "support/memory.h"
#include "support/utf8.h"

enum colour {
    GROUND,
    CELL,
    ADVANCE,
    DESCENT,
    INK,
    LETTERING,
    BAR
};

static const uint8_t palette[][4] = {
    [GROUND] = {190, 200, 212, 255},  [CELL] = {216, 222, 230, 255},
    [ADVANCE] = {255, 255, 255, 255}, [DESCENT] = {255, 243, 205, 255},
    [INK] = {0, 0, 0, 255},           [LETTERING] = {40, 70, 130, 255},
    [BAR] = {160, 20, 20, 255},
};

enum {
    FEWEST_COLUMNS = 16,
    SPARE_COLUMNS = 1, /* on each side of the widest glyph, to draw in */
    LARGEST = SHEET_LARGEST_CELL / 4
};

static const struct foreign_limits limits = {"a PNG sheet", UNICODE_LAST, LARGEST, LARGEST - 1,
                                             LARGEST};

static void fill(struct paletted *canvas, struct rect area, enum colour colour)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        memset(canvas->colours + y * canvas->width + area.x, (int)colour, (size_t)area.width);
    }
}

static void draw_text(struct paletted *canvas, int x, int y, const char *text)
{
    enum {
        PIXELS = SHEET_LETTER_WIDTH * SHEET_LETTER_HEIGHT
    };
    for (; *text; text++, x += SHEET_LETTER_PITCH) {
        unsigned pixels = sheet_letter_pixels(*text);
        for (int i = 0; i < PIXELS; i++) {
            if (pixels >> (PIXELS - 1 - i) & 1) {
                fill(canvas,
                     (struct rect){x + i % SHEET_LETTER_WIDTH, y + i / SHEET_LETTER_WIDTH, 1, 1},
                     LETTERING);
            }
        }
    }
}

static void draw_glyph(struct paletted *canvas, const struct sheet_layout *layout,
                       const struct sheet_cell *cell, const struct glyph *glyph)
{
    char code[16];
    snprintf(code, sizeof code, "%04X", glyph->code);
    draw_text(canvas, cell->code.x, cell->code.y, code);
    int pen = cell->glyph.x + layout->pen;
    int top = cell->glyph.y;
    fill(canvas, (struct rect){pen, top, glyph->advance, layout->height}, DESCENT);
    fill(canvas, (struct rect){pen, top, glyph->advance, layout->baseline}, ADVANCE);
    fill(canvas, (struct rect){pen, cell->bar.y, glyph->advance, 1}, BAR);
    for (int y = 0; y < glyph->ink.height; y++) {
        for (int x = 0; x < glyph->ink.width; x++) {
            if (bitmap_get(&glyph->ink, x, y)) {
                fill(canvas, (struct rect){pen + glyph->left + x, top + glyph->top + y, 1, 1}, INK);
            }
        }
    }
}

static struct sheet_layout choose_layout(const struct font *font)
{
    struct rect box = foreign_common_cell(font);
    bool has_long_codes = font->glyphs[font->glyph_count - 1].code > UINT16_MAX;
    /* With room to spare, or the codes of a row read as one number. */
    int code_width = (has_long_codes ? SHEET_LONGEST_CODE : 4) * SHEET_LETTER_PITCH + SHEET_MARGIN;
    int glyph_width = box.width + 2 * SPARE_COLUMNS;
    struct sheet_layout layout = {
        .cell_width = glyph_width > code_width ? glyph_width : code_width,
        .height = font->height,
        .baseline = font->baseline,
        .pen = SPARE_COLUMNS - box.x,
        .columns = FEWEST_COLUMNS,
    };
    while (font->glyph_count > 2 * (size_t)layout.columns * (size_t)layout.columns) {
        layout.columns *= 2;
    }
    return layout;
}

static void draw_sheet(struct paletted *canvas, const struct sheet_layout *layout, int cell_count,
                       const struct font *font)
{
    char title[64];
    snprintf(title, sizeof title, SHEET_SIGNATURE " C%d H%d B%d L%d", layout->cell_width,
             layout->height, layout->baseline, layout->pen);
    draw_text(canvas, SHEET_MARGIN, SHEET_MARGIN, title);
    for (int i = 0; i < cell_count; i++) {
        struct sheet_cell cell = sheet_cell_at(layout, i);
        fill(canvas, cell.glyph, CELL);
        if ((size_t)i < font->glyph_count) {
            draw_glyph(canvas, layout, &cell, &font->glyphs[i]);
        }
    }
}

static bool write_sheet(const struct font *font, struct font_output *output, struct diag *diag)
{
    if (!foreign_check(font, &limits, diag)) {
        return false;
    }
    struct sheet_layout layout = choose_layout(font);
    /* Whole rows, with a cell or more to spare. */
    int cell_count = ((int)font->glyph_count / layout.columns + 1) * layout.columns;
    struct rect last = sheet_cell_at(&layout, cell_count - 1).whole;
    struct paletted canvas = {last.x + last.width, last.y + last.height, NULL, palette,
                              COUNT_OF(palette)};
    if (canvas.height > SHEET_PIXEL_LIMIT / canvas.width) {
        return diag_error(diag, FOREIGN_SHRINK_HINT,
                          "the sheet would be %dx%d, and the limit is %d pixels", canvas.width,
                          canvas.height, SHEET_PIXEL_LIMIT);
    }
    canvas.colours = allocate((size_t)canvas.width, (size_t)canvas.height);
    draw_sheet(&canvas, &layout, cell_count, font);
    bool written = png_add_paletted(output->file, &canvas, diag);
    free(canvas.colours);
    return written;
}

/* A cell shows the baseline, so a line that lies wholly above or below it is extended to it. */
bool sheet_write(const struct font *font, struct font_output *output, struct diag *diag)
{
    struct font extended = *font;
    extended.glyphs = memcpy(allocate(font->glyph_count, sizeof *font->glyphs), font->glyphs,
                             font->glyph_count * sizeof *font->glyphs);
    int below = font->height - font->baseline;
    font_set_line(&extended, font->baseline > 0 ? font->baseline : 0, below > 0 ? below : 0);
    bool written = write_sheet(&extended, output, diag);
    free(extended.glyphs);
    return written;
}
