/* Adafruit GFX's GFXfont, which points to an array of bitmaps and one of glyphs. */
#include "font/line.h"
#include "import/arrays/import.h"

enum {
    BITMAPS,
    GLYPHS,
    FIRST,
    LAST,
    LINE_PITCH,
    HEAD_FIELDS
};
enum {
    OFFSET,
    WIDTH,
    HEIGHT,
    ADVANCE,
    X_OFFSET,
    Y_OFFSET,
    GLYPH_FIELDS
};

static enum import_match match(const struct import *import)
{
    const struct c_array *array = import->array;
    bool is_head = c_array_declares(array, "GFXfont") && !c_array_is_of_pointers(array);
    return is_head && array->dimension_count == 0 ? IMPORT_DECLARED : IMPORT_NO;
}

static bool is_between(int64_t value, int64_t least, int64_t most)
{
    return value >= least && value <= most;
}

static bool read_glyph(struct import *import, uint32_t code, const int64_t *row,
                       const struct c_array *bitmaps)
{
    for (int field = WIDTH; field < GLYPH_FIELDS; field++) {
        if (!is_between(row[field], field < X_OFFSET ? 0 : INT8_MIN, UINT8_MAX)) {
            return import_refuse(import, "has a glyph whose sizes do not fit their fields");
        }
    }
    int64_t count = row[WIDTH] * row[HEIGHT];
    if (count == 0 && row[ADVANCE] == 0) {
        return true;
    }
    if (count > 0 && !is_between(row[OFFSET], 0, (int64_t)bitmaps->count - (count + 7) / 8)) {
        return import_refuse(import, "has a glyph that lies outside its bitmaps");
    }
    /* The baseline is at 0 for now, which is the row below the cursor's. */
    struct glyph glyph = {code, (int)row[ADVANCE], (int8_t)row[X_OFFSET], (int8_t)row[Y_OFFSET] - 1,
                          bitmap_new((int)row[WIDTH], (int)row[HEIGHT])};
    for (int64_t i = 0; i < count; i++) {
        glyph.ink.pixels[i] = (uint8_t)bitmaps->values[row[OFFSET] + i / 8] >> (7 - i % 8) & 1;
    }
    return import_add_glyph(import, glyph);
}

static bool read(struct import *import)
{
    const struct c_array *head = import->array;
    const int64_t *fields = head->values;
    if (head->count < HEAD_FIELDS || head->is_cut_short || head->unknown_count != 2 ||
        !is_between(fields[LAST], 0, UINT16_MAX) || !is_between(fields[FIRST], 0, fields[LAST]) ||
        !is_between(fields[LINE_PITCH], 0, UINT8_MAX)) {
        return import_refuse(import, "is not {bitmaps, glyphs, first, last, yAdvance}");
    }
    const struct c_array *bitmaps = csource_array(import->source, head->unknowns[BITMAPS].text);
    const struct c_array *glyphs = csource_array(import->source, head->unknowns[GLYPHS].text);
    if (!bitmaps || !glyphs) {
        return import_refuse(import, "points to an array that is not in this file");
    }
    if (!c_array_check(bitmaps, import->diag) || !c_array_check(glyphs, import->diag)) {
        return false;
    }
    size_t count = (size_t)(fields[LAST] - fields[FIRST] + 1);
    if (glyphs->count < count * GLYPH_FIELDS) {
        return import_refuse(import, "has fewer glyphs than codes");
    }
    for (size_t i = 0; i < count; i++) {
        uint32_t code = (uint32_t)fields[FIRST] + (uint32_t)i;
        if (!read_glyph(import, code, glyphs->values + i * GLYPH_FIELDS, bitmaps)) {
            return false;
        }
    }
    struct font *font = import->font;
    font_tighten_line(font);
    font->height = fields[LINE_PITCH] > font->height ? (int)fields[LINE_PITCH] : font->height;
    return true;
}

const struct import_format import_gfx = {"Adafruit GFX", match, read};
