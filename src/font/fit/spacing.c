#include "font/fit/spacing.h"

static int scaled(const struct plan *plan, FT_Pos units)
{
    return nearest((double)units * plan->scale[AXIS_X]);
}

/* The advance, where that does not depend on the ink; else 0. */
static int cell_of(const struct plan *plan, const FT_Glyph_Metrics *metrics, uint32_t code)
{
    if (plan->kind == KIND_IDEOGRAPH) {
        return scaled(plan, metrics->horiAdvance);
    }
    if (plan->cell == 0) {
        return width_class_of(code) == WIDTH_DIGIT ? plan->digit_cell : 0;
    }
    return plan->cell_advance == 0 || plan->cell_advance == (double)metrics->horiAdvance
               ? plan->cell
               : 0;
}

/* The underscore, Arabic with its presentation forms, and the scripts of India. */
static bool may_join(uint32_t code)
{
    return code == '_' || (code >= 0x600 && code <= 0xDFF) || (code >= 0xFB50 && code <= 0xFEFC);
}

int spacing_room(const struct plan *plan, const FT_Glyph_Metrics *metrics, uint32_t code)
{
    int cell = cell_of(plan, metrics, code);
    return cell > 0 ? larger(cell - 1, 1) : 0;
}

/* Each side gets its half of the gap, or less where the face itself leaves less, as beside V. */
static void space_by_ink(const struct plan *plan, const FT_Glyph_Metrics *metrics,
                         struct glyph *glyph)
{
    FT_Pos right = metrics->horiAdvance - metrics->horiBearingX - metrics->width;
    int half = plan->gap / 2;
    FT_Pos lighter = lround(
        (plan->stroke[AXIS_X] - (plan->pen[AXIS_X] - plan->boldness) / plan->scale[AXIS_X]) / 2);
    glyph->left = clamp(scaled(plan, metrics->horiBearingX + lighter), 0, half);
    glyph->advance = glyph->left + glyph->ink.width;
    if (right > 0 || !may_join(glyph->code)) {
        glyph->advance += clamp(scaled(plan, right + lighter), 1, plan->gap - half);
    }
}

void spacing_apply(const struct plan *plan, const FT_Glyph_Metrics *metrics, struct glyph *glyph)
{
    int cell = cell_of(plan, metrics, glyph->code);
    if (cell > 0) {
        int spare = cell - glyph->ink.width;
        glyph->advance = cell;
        glyph->left = plan->kind == KIND_IDEOGRAPH
                          ? clamp(scaled(plan, metrics->horiBearingX) - 1, 0, spare - 1)
                          : spare / 2 - (spare == 2 && plan->gap == 1);
    } else if (metrics->horiAdvance <= 0) { /* a combining mark, over the glyph before */
        glyph->advance = 0;
        glyph->left = scaled(plan, metrics->horiBearingX);
    } else if (glyph->ink.width == 0) {
        bool word_space = glyph->code == ' ' || glyph->code == 0xA0;
        glyph->advance = larger(scaled(plan, metrics->horiAdvance), word_space ? plan->space : 1);
    } else {
        space_by_ink(plan, metrics, glyph);
    }
}
