#include "font/fit/spacing.h"

static int scaled(const struct plan *plan, FT_Pos units)
{
    return nearest((double)units * plan->scale[AXIS_X]);
}

/* The advance, where that does not depend on the ink; else 0. */
static int cell_of(const struct plan *plan, const FT_Glyph_Metrics *metrics)
{
    return plan->kind == KIND_IDEOGRAPH ? scaled(plan, metrics->horiAdvance) : plan->cell;
}

int spacing_room(const struct plan *plan, const FT_Glyph_Metrics *metrics)
{
    int cell = cell_of(plan, metrics);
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
    glyph->advance =
        glyph->left + glyph->ink.width + clamp(scaled(plan, right + lighter), 1, plan->gap - half);
}

void spacing_apply(const struct plan *plan, const FT_Glyph_Metrics *metrics, struct glyph *glyph)
{
    int cell = cell_of(plan, metrics);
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
        int natural = scaled(plan, metrics->horiAdvance);
        /* The space of a monospaced face is too wide for letters that are spaced by their ink. */
        int usual = nearest(0.7 * plan->columns[WIDTH_SMALL]) + plan->gap - 1;
        bool word_space = glyph->code == ' ' || glyph->code == 0xA0;
        glyph->advance = larger(word_space ? clamp(natural, 2, usual) : natural, 1);
    } else {
        space_by_ink(plan, metrics, glyph);
    }
}
