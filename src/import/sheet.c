#include "import/sheet.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "import/sheet_layout.h"
#include "support/memory.h"
#include "support/utf8.h"

enum {
    LARGEST_SCALE = 32,
    DARK_BELOW = 128
};

struct sheet {
    struct bitmap dark; /* at the size of the file */
    int scale;
    struct sheet_layout layout;
};

static bool decode(const uint8_t *bytes, size_t size, struct bitmap *dark, struct diag *diag)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    bool ok = png_image_begin_read_from_memory(&image, bytes, size);
    if (ok && (uint64_t)image.width * image.height > SHEET_PIXEL_LIMIT) {
        png_image_free(&image);
        return diag_error(diag, "split the font, or save the sheet at its first size",
                          "the sheet is over the limit of %d pixels", SHEET_PIXEL_LIMIT);
    }
    if (ok) {
        image.format = PNG_FORMAT_GRAY;
        image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
        *dark = bitmap_new((int)image.width, (int)image.height);
        ok = png_image_finish_read(&image, &(png_color){255, 255, 255}, dark->pixels, 0, NULL);
    }
    if (!ok) {
        return diag_error(diag, "save it again", "the PNG is damaged: %s", image.message);
    }
    for (int i = 0; i < dark->width * dark->height; i++) {
        dark->pixels[i] = dark->pixels[i] < DARK_BELOW;
    }
    return true;
}

static bool is_dark(const struct sheet *sheet, int x, int y)
{
    int scale = sheet->scale;
    return bitmap_get(&sheet->dark, x * scale + scale / 2, y * scale + scale / 2);
}

static struct bitmap cut(const struct sheet *sheet, struct rect area)
{
    struct bitmap piece = bitmap_new(area.width, area.height);
    for (int y = 0; y < area.height; y++) {
        for (int x = 0; x < area.width; x++) {
            bitmap_set(&piece, x, y, is_dark(sheet, area.x + x, area.y + y));
        }
    }
    return piece;
}

/* `text` needs room for a NUL too. Spaces at the end are left out. */
static void read_text(const struct sheet *sheet, int x, int y, char *text, int length)
{
    for (int i = 0; i < length; i++, x += SHEET_LETTER_PITCH) {
        unsigned pixels = 0;
        for (int k = 0; k < SHEET_LETTER_WIDTH * SHEET_LETTER_HEIGHT; k++) {
            pixels = pixels << 1 |
                     is_dark(sheet, x + k % SHEET_LETTER_WIDTH, y + k / SHEET_LETTER_WIDTH);
        }
        text[i] = sheet_letter_of(pixels);
    }
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    text[length] = '\0';
}

static bool find_scale(struct sheet *sheet)
{
    for (sheet->scale = 1; sheet->scale <= LARGEST_SCALE; sheet->scale++) {
        char text[sizeof SHEET_SIGNATURE];
        read_text(sheet, SHEET_MARGIN, SHEET_MARGIN, text, sizeof text - 1);
        if (strcmp(text, SHEET_SIGNATURE) == 0) {
            return true;
        }
    }
    return false;
}

bool sheet_recognise(const uint8_t *bytes, size_t size)
{
    struct sheet sheet = {0};
    bool is_sheet = size > 8 && png_sig_cmp(bytes, 0, 8) == 0 &&
                    decode(bytes, size, &sheet.dark, &(struct diag){0}) && find_scale(&sheet);
    bitmap_free(&sheet.dark);
    return is_sheet;
}

static bool take_number(char **text, char letter, int least, int most, int *number)
{
    if ((*text)[0] != ' ' || (*text)[1] != letter) {
        return false;
    }
    const char *digits = *text + 2;
    long value = strtol(digits, text, 10);
    *number = (int)value;
    return *text > digits && value >= least && value <= most;
}

static bool read_title(struct sheet *sheet, struct diag *diag)
{
    struct sheet_layout *layout = &sheet->layout;
    char title[SHEET_LONGEST_TITLE + 1] = "";
    bool ok = find_scale(sheet);
    if (ok) {
        read_text(sheet, SHEET_MARGIN, SHEET_MARGIN, title, SHEET_LONGEST_TITLE);
        char *next = title + strlen(SHEET_SIGNATURE);
        ok = take_number(&next, 'C', SHEET_LETTER_PITCH, SHEET_LARGEST_CELL, &layout->cell_width) &&
             take_number(&next, 'H', 1, SHEET_LARGEST_CELL, &layout->height) &&
             take_number(&next, 'B', 0, layout->height, &layout->baseline) &&
             take_number(&next, 'L', 0, layout->cell_width, &layout->pen) && !*next;
    }
    if (!ok) {
        return diag_error(diag, "copy the top line from a sheet that was not edited",
                          "the sheet's title, '%s', is damaged", title);
    }
    int pitch = layout->cell_width + SHEET_MARGIN;
    layout->columns = (sheet->dark.width / sheet->scale + pitch - 1 - SHEET_MARGIN) / pitch;
    return true;
}

static bool refuse_at(const struct sheet *sheet, int x, int y, const char *fault, const char *hint,
                      struct diag *diag)
{
    return diag_error(diag, hint, "at x = %d, y = %d, %s", x * sheet->scale, y * sheet->scale,
                      fault);
}

static bool is_inside(struct rect area, int x, int y)
{
    return x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
}

/* No dark pixel may go unread. */
static bool check_cell(const struct sheet *sheet, const struct sheet_cell *cell, bool has_code,
                       struct diag *diag)
{
    bool is_cut_off = (cell->bar.y + 1) * sheet->scale > sheet->dark.height ||
                      (cell->bar.x + cell->bar.width) * sheet->scale > sheet->dark.width;
    if (has_code && is_cut_off) {
        return refuse_at(sheet, cell->whole.x, cell->whole.y, "the picture's edge cuts a cell",
                         "make the canvas larger again", diag);
    }
    int bottom = cell->whole.y + cell->whole.height;
    for (int y = cell->whole.y; y < bottom && y < sheet->dark.height; y++) {
        for (int x = cell->whole.x; x < cell->whole.x + cell->whole.width; x++) {
            if (!is_dark(sheet, x, y)) {
                continue;
            }
            if (!has_code) {
                return refuse_at(sheet, x, y, "there is ink in a cell that has no code",
                                 "copy the digits of its code from other cells", diag);
            }
            if (!is_inside(cell->code, x, y) && !is_inside(cell->glyph, x, y) &&
                !is_inside(cell->bar, x, y)) {
                return refuse_at(sheet, x, y, "there is ink outside the cells",
                                 "erase it, or start from a sheet of a larger font", diag);
            }
        }
    }
    return true;
}

static int read_advance(const struct sheet *sheet, struct rect bar)
{
    int advance = bar.width - sheet->layout.pen;
    while (advance > 0 && !is_dark(sheet, bar.x + sheet->layout.pen + advance - 1, bar.y)) {
        advance--;
    }
    return advance;
}

static bool read_cell(const struct sheet *sheet, const struct sheet_cell *cell, uint8_t *seen,
                      struct font *font, struct diag *diag)
{
    char text[SHEET_LONGEST_CODE + 1];
    int room = (cell->code.width + 1) / SHEET_LETTER_PITCH;
    read_text(sheet, cell->code.x, cell->code.y, text,
              room < SHEET_LONGEST_CODE ? room : SHEET_LONGEST_CODE);
    if (!check_cell(sheet, cell, *text, diag)) {
        return false;
    }
    if (!*text) {
        return true;
    }
    char *end;
    unsigned long code = strtoul(text, &end, 16);
    if (*end || code > UNICODE_LAST) {
        return refuse_at(sheet, cell->code.x, cell->code.y, "a cell's code cannot be read",
                         "copy its digits exactly from other cells", diag);
    }
    if (seen[code]++) {
        return refuse_at(sheet, cell->code.x, cell->code.y, "a cell has the code of an earlier one",
                         "give the copy a code of its own, with digits from other cells", diag);
    }
    struct glyph glyph = {(uint32_t)code, read_advance(sheet, cell->bar), -sheet->layout.pen, 0,
                          cut(sheet, cell->glyph)};
    glyph_trim(&glyph);
    font_add_glyph(font, glyph);
    return true;
}

static bool read_cells(const struct sheet *sheet, struct font *font, struct diag *diag)
{
    font->height = sheet->layout.height;
    font->baseline = sheet->layout.baseline;
    uint8_t *seen = allocate(UNICODE_LAST + 1, 1);
    bool ok = true;
    for (int i = 0; ok; i++) {
        struct sheet_cell cell = sheet_cell_at(&sheet->layout, i);
        if (cell.whole.y * sheet->scale >= sheet->dark.height) {
            break;
        }
        ok = read_cell(sheet, &cell, seen, font, diag);
    }
    free(seen);
    return ok && (font->glyph_count > 0 || diag_error(diag, "start again from glcd-fontgen -f png",
                                                      "the sheet has no glyphs"));
}

bool sheet_read(const struct font_input *input, struct font *font, struct diag *diag)
{
    struct sheet sheet = {0};
    bool ok = decode(input->bytes, input->size, &sheet.dark, diag) && read_title(&sheet, diag) &&
              read_cells(&sheet, font, diag);
    bitmap_free(&sheet.dark);
    return ok;
}
