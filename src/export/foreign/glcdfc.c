/* GLCDFontCreator, openGLCD and SSD1306Ascii: full-height cells in page order, with no bearings. */
#include "export/foreign/common.h"
#include "export/foreign/writers.h"
#include "font/characters/code_set.h"
#include "font/glyph_box.h"
#include "import/foreign_formats.h"

static const struct foreign_limits limits = {"GLCDFontCreator", UINT8_MAX, UINT8_MAX, UINT8_MAX,
                                             UINT8_MAX + 1};

struct plan {
    const struct font *font;
    uint32_t first;
    uint32_t count;
    bool is_fixed;
    int gap;          /* blank columns that the library adds */
    struct rect cell; /* of a fixed font; otherwise only its width counts, as the widest */
};

/* Without the column that the library adds, unless it has ink. Width 0 would mean "absent". */
static struct rect cell_of(const struct plan *plan, const struct glyph *glyph)
{
    if (plan->is_fixed) {
        return plan->cell;
    }
    if (!glyph) {
        return (struct rect){0};
    }
    struct rect cell = glyph_box(glyph, plan->font->height);
    cell.width -= cell.x + cell.width > glyph->left + glyph->ink.width;
    cell.width += cell.width == 0;
    return cell;
}

static struct plan make_plan(const struct font *font)
{
    const struct glyph *glyphs = font->glyphs;
    struct plan plan = {.font = font, .first = glyphs[0].code, .gap = 1};
    plan.count = glyphs[font->glyph_count - 1].code - plan.first + 1;
    for (size_t i = 0; i < font->glyph_count; i++) {
        int width = cell_of(&plan, &glyphs[i]).width;
        plan.cell.width = width > plan.cell.width ? width : plan.cell.width;
    }
    if (font_common_advance(font) > 0) {
        struct rect ink = foreign_ink_box(font);
        plan.is_fixed = true;
        plan.cell = foreign_common_cell(font);
        plan.gap = plan.cell.width > 1 && plan.cell.x + plan.cell.width > ink.x + ink.width;
        plan.cell.width -= plan.gap;
    }
    return plan;
}

static void warn_of_widening(const struct plan *plan, struct diag *diag)
{
    struct code_set widened = {0};
    for (size_t i = 0; i < plan->font->glyph_count; i++) {
        const struct glyph *glyph = &plan->font->glyphs[i];
        if (cell_of(plan, glyph).width + plan->gap != glyph->advance) {
            code_set_add(&widened, glyph->code);
        }
    }
    if (widened.count > 0) {
        struct buffer list = {0};
        code_set_describe(&widened, &list);
        diag_warning(diag, "all their ink is kept; -f gfx and -f u8g2 keep the spacing too",
                     "GLCDFontCreator glyphs cannot touch or overlap, so these advance further: %s",
                     buffer_text(&list));
        buffer_free(&list);
    }
    code_set_free(&widened);
}

static void encode(const struct plan *plan, struct buffer *bytes)
{
    int height = plan->font->height;
    buffer_add_big_endian(bytes, plan->gap ? GLCDFC_FIXED : GLCDFC_FIXED_NO_GAP, 2);
    buffer_add_byte(bytes, (unsigned)plan->cell.width);
    buffer_add_byte(bytes, (unsigned)height);
    buffer_add_byte(bytes, plan->first);
    buffer_add_byte(bytes, plan->count);
    buffer_extend(bytes, plan->is_fixed ? 0 : plan->count);
    for (uint32_t i = 0; i < plan->count; i++) {
        const struct glyph *glyph = font_find(plan->font, plan->first + i);
        struct rect cell = cell_of(plan, glyph);
        foreign_add_cell(bytes, glyph, cell);
        if (plan->is_fixed) {
            continue;
        }
        bytes->bytes[GLCDFC_HEADER_SIZE + i] = (uint8_t)cell.width;
        /* A proportional glyph's last row is in bit 7. */
        for (size_t at = bytes->size - (size_t)cell.width; at < bytes->size; at++) {
            bytes->bytes[at] = (uint8_t)(bytes->bytes[at] << (8 - height % 8) % 8);
        }
    }
    if (!plan->is_fixed) {
        bytes->bytes[0] = (uint8_t)(bytes->size >> 8);
        bytes->bytes[1] = (uint8_t)bytes->size;
    }
}

static bool check(const char *what, size_t value, size_t most, struct diag *diag)
{
    return value <= most || diag_error(diag, FOREIGN_SHRINK_HINT,
                                       "the font needs %zu %s, and GLCDFontCreator holds up to %zu",
                                       value, what, most);
}

static void write_source(const struct font *font, struct font_output *output,
                         const struct buffer *bytes)
{
    struct c_source c = foreign_start_source(font, output, "GLCDFontCreator's format", bytes->size);
    foreign_add_fallback(&c.header, "GLCDFONTDECL",
                         "(name) static const unsigned char GLCD_STORAGE name[]");
    buffer_printf(&c.header, "GLCDFONTDECL(%s) = {\n", output->name);
    c_add_byte_lines(&c.header, bytes->bytes, GLCDFC_HEADER_SIZE);
    c_add_byte_lines(&c.header, bytes->bytes + GLCDFC_HEADER_SIZE,
                     bytes->size - GLCDFC_HEADER_SIZE);
    buffer_add_text(&c.header, "};\n");
    c_source_finish(&c, output->name, output->file, NULL);
}

bool glcdfc_write(const struct font *font, struct font_output *output, struct diag *diag)
{
    if (!foreign_check(font, &limits, diag)) {
        return false;
    }
    struct plan plan = make_plan(font);
    if (!check("consecutive codes", plan.count, UINT8_MAX, diag) ||
        !check("columns", (size_t)plan.cell.width, UINT8_MAX, diag)) {
        return false;
    }
    struct buffer bytes = {0};
    encode(&plan, &bytes);
    bool fits = check("bytes", bytes.size, UINT16_MAX, diag);
    if (fits) {
        warn_of_widening(&plan, diag);
        write_source(font, output, &bytes);
    }
    buffer_free(&bytes);
    return fits;
}
