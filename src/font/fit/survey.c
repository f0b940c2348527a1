#include "font/fit/survey.h"

#include <stdlib.h>
#include <uchar.h>

#include FT_BBOX_H

#include "font/fit/master.h"
#include "support/memory.h"

enum {
    LARGEST_GLYPH_EMS = 16
};

enum kind kind_of(uint32_t code)
{
    static const struct {
        uint32_t first, last;
        enum kind kind;
    } blocks[] = {
        {0x1100, 0x11FF, KIND_IDEOGRAPH}, {0x2500, 0x259F, KIND_TILE},
        {0x2E80, 0xA4CF, KIND_IDEOGRAPH}, {0xAC00, 0xD7FF, KIND_IDEOGRAPH},
        {0xE000, 0xF8FF, KIND_ICON},      {0xF900, 0xFAFF, KIND_IDEOGRAPH},
        {0xFE30, 0xFE4F, KIND_IDEOGRAPH}, {0xFF00, 0xFFE6, KIND_IDEOGRAPH},
        {0x1F000, 0x1FAFF, KIND_ICON},    {0x20000, 0x3FFFF, KIND_IDEOGRAPH},
        {0xF0000, 0x10FFFF, KIND_ICON},
    };
    for (size_t i = 0; i < COUNT_OF(blocks); i++) {
        if (code >= blocks[i].first && code <= blocks[i].last) {
            return blocks[i].kind;
        }
    }
    return KIND_LETTER;
}

enum width_class width_class_of(uint32_t code)
{
    static const struct {
        uint32_t first, last;
        enum width_class width;
    } blocks[] = {
        {'0', '9', WIDTH_DIGIT},     {'A', 'Z', WIDTH_CAPITAL},     {'a', 'z', WIDTH_SMALL},
        {0xC0, 0xDE, WIDTH_CAPITAL}, {0xDF, 0xFF, WIDTH_SMALL},     {0x386, 0x3AB, WIDTH_CAPITAL},
        {0x3AC, 0x3CE, WIDTH_SMALL}, {0x400, 0x42F, WIDTH_CAPITAL}, {0x430, 0x45F, WIDTH_SMALL},
    };
    for (size_t i = 0; i < COUNT_OF(blocks); i++) {
        if (code >= blocks[i].first && code <= blocks[i].last) {
            return blocks[i].width;
        }
    }
    if (code < 0x100 || code > 0x17E) {
        return WIDTH_COUNT;
    }
    /* Latin Extended-A has pairs of a capital and a small letter, twice out of step. */
    bool capital_is_odd = (code >= 0x139 && code <= 0x148) || code >= 0x179;
    return code % 2 == capital_is_odd ? WIDTH_CAPITAL : WIDTH_SMALL;
}

bool load_outline(struct face *face, uint32_t code)
{
    unsigned index = face_glyph_index(face, code);
    FT_GlyphSlot slot = face->ft->glyph;
    FT_Pos limit = LARGEST_GLYPH_EMS * (FT_Pos)face->ft->units_per_EM;
    if (index == 0 || FT_Load_Glyph(face->ft, index, FT_LOAD_NO_SCALE) != 0 ||
        slot->format != FT_GLYPH_FORMAT_OUTLINE) {
        return false;
    }
    /* FreeType's own metrics take in the control points, or trust what the file claims. */
    FT_BBox box;
    FT_Outline_Get_BBox(&slot->outline, &box);
    slot->metrics.horiBearingX = box.xMin;
    slot->metrics.horiBearingY = box.yMax;
    slot->metrics.width = box.xMax - box.xMin;
    slot->metrics.height = box.yMax - box.yMin;
    return box.xMin > -limit && box.yMin > -limit && box.xMax < limit && box.yMax < limit &&
           labs(slot->metrics.horiAdvance) < limit;
}

struct box {
    double top, bottom, left, width, advance;
};

static struct box loaded_box(const struct face *face)
{
    const FT_Glyph_Metrics *metrics = &face->ft->glyph->metrics;
    return (struct box){
        (double)metrics->horiBearingY, (double)(metrics->horiBearingY - metrics->height),
        (double)metrics->horiBearingX, (double)metrics->width, (double)metrics->horiAdvance};
}

/* The box of the first of these letters that the face has, or zeroes. */
static struct box box_of(struct face *face, const char32_t *letters)
{
    for (; *letters; letters++) {
        if (load_outline(face, *letters) && face->ft->glyph->metrics.height > 0) {
            return loaded_box(face);
        }
    }
    return (struct box){0};
}

/* Symbol fonts put anything in the place of a letter. */
static double plausible(double value, double usual, double factor)
{
    return value / usual > 1 / factor && value / usual < factor ? value : usual;
}

/* The strokes of H: across its stems at a quarter of its height, and down through its bar.
 * Serifs make for more ink along its foot. */
static void measure_strokes(struct face *face, struct survey *survey)
{
    double found[AXIS_COUNT] = {0, 0};
    if (load_outline(face, 'H') && (double)face->ft->glyph->metrics.width < 2 * survey->em) {
        struct master master = master_draw(face, 400 / survey->em);
        double width = master.ink.width;
        double height = master.ink.height;
        struct point left = {{0, height * 0.75}};
        struct point right = {{width, height * 0.75}};
        struct point top = {{width / 2, 0}};
        struct point bottom = {{width / 2, height}};
        found[AXIS_X] = master_ink_between(&master, left, right) * width / 2 / master.dots_per_unit;
        found[AXIS_Y] = master_ink_between(&master, top, bottom) * height / master.dots_per_unit;
        double foot = height - MASTER_MARGIN - 2;
        survey->has_serifs =
            master_ink_between(&master, (struct point){{0, foot}}, (struct point){{width, foot}}) >
            1.5 * master_ink_between(&master, left, right);
        master_free(&master);
    }
    /* Small letters are a little lighter. */
    survey->stroke[AXIS_X] = plausible(0.96 * found[AXIS_X], 0.11 * survey->cap_height, 3.5);
    survey->stroke[AXIS_Y] = plausible(0.96 * found[AXIS_Y], 0.85 * survey->stroke[AXIS_X], 4);
}

static void measure_letters(struct face *face, struct survey *survey)
{
    struct box capital = box_of(face, U"HНΗ1");
    double cap = survey->cap_height = plausible(capital.top, 0.7 * survey->em, 1.8);
    survey->x_height = fmin(plausible(box_of(face, U"xхκ").top, 0.73 * cap, 1.5), cap);
    survey->ascender = fmax(plausible(box_of(face, U"dбδ").top, cap, 1.3), cap);
    survey->descender = plausible(box_of(face, U"pрρ").bottom, -0.28 * cap, 2);

    struct box small = box_of(face, U"nпη");
    struct box digit = box_of(face, U"0");
    survey->widths[WIDTH_SMALL] = plausible(small.width, 0.6 * cap, 2);
    survey->widths[WIDTH_DIGIT] = plausible(digit.width, 0.65 * cap, 2);
    survey->widths[WIDTH_CAPITAL] = plausible(capital.width, 0.75 * cap, 2);
    survey->digit_advance = plausible(digit.advance, 0.8 * cap, 2);
    survey->equal_digits = digit.advance > 0 && digit.advance == box_of(face, U"1").advance;
    survey->fixed_width = survey->equal_digits && digit.advance == box_of(face, U"i").advance &&
                          digit.advance == box_of(face, U"m").advance;
    survey->gap = plausible(small.advance - small.width, 0.2 * cap, 4);
    measure_strokes(face, survey);
}

static void measure_tiles(struct face *face, struct survey *survey)
{
    struct box upright = box_of(face, U"│");
    struct box level = box_of(face, U"─");
    struct box full = box_of(face, U"█│");
    survey->tile_lines[AXIS_X] = (struct span){upright.left, upright.left + upright.width};
    survey->tile_lines[AXIS_Y] = (struct span){level.bottom, level.top};
    survey->tile_height = full.top > full.bottom
                              ? (struct span){full.bottom, full.top}
                              : (struct span){-0.2 * survey->em, 0.8 * survey->em};
}

bool survey_face(struct face *face, const struct fit_request *request, struct survey *survey,
                 struct diag *diag)
{
    *survey = (struct survey){.em = face->ft->units_per_EM};
    for (size_t i = 0; i < request->code_count; i++) {
        if (!load_outline(face, request->codes[i])) {
            return diag_error(diag, "leave it out of --range",
                              "the outline of U+%04X is damaged, or over %d ems in size",
                              request->codes[i], LARGEST_GLYPH_EMS);
        }
        struct box box = loaded_box(face);
        struct extent *extent = &survey->extents[kind_of(request->codes[i])];
        if (box.top > box.bottom) {
            extent->top = extent->any ? fmax(extent->top, box.top) : box.top;
            extent->bottom = extent->any ? fmin(extent->bottom, box.bottom) : box.bottom;
            extent->any = true;
        }
    }
    measure_letters(face, survey);
    measure_tiles(face, survey);
    return true;
}
