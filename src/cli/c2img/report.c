#include "cli/c2img/report.h"

enum {
    GUESSES_TOLD = 4
};

void report_add_summary(struct buffer *out, const struct recovery *recovery)
{
    const struct sprite *sprite = &recovery->sprite;
    const struct reading *reading = &recovery->guesses.readings[0];
    buffer_printf(out, "%dx%d", sprite->frames[0].ink.width, sprite->frames[0].ink.height);
    if (sprite->frame_count > 1) {
        buffer_printf(out, ", %zu frames", sprite->frame_count);
    }
    buffer_add_text(out, sprite_has_mask(sprite) ? ", with mask" : "");
    if (recovery->is_asset) {
        buffer_add_text(out, ", glcd sprite");
        return;
    }
    buffer_printf(out, ", %s, %s", layout_names[reading->packing.layout],
                  bit_order_names[reading->packing.bit_order]);
    if (recovery->is_size_guessed || recovery->is_packing_guessed) {
        buffer_add_text(out, recovery->is_size_guessed ? " (guessed)" : " (layout guessed)");
    }
}

static void add_options(struct buffer *out, const struct recovery *recovery, size_t rank)
{
    const struct reading *reading = &recovery->guesses.readings[rank];
    struct packing packing = reading->packing;
    if (recovery->is_size_guessed) {
        buffer_printf(out, "--size %dx%d ", reading->width, reading->height);
    }
    buffer_printf(out, "--layout %s --bit-order %s", layout_names[packing.layout],
                  bit_order_names[packing.bit_order]);
}

void report_guesses(const char *name, const struct recovery *recovery, struct diag *diag)
{
    if (!recovery->is_size_guessed && !recovery->is_packing_guessed) {
        return;
    }
    const struct reading *best = &recovery->guesses.readings[0];
    struct buffer text = {0};
    if (*name) {
        buffer_printf(&text, "%s: ", name);
    }
    if (recovery->size_origin) {
        buffer_printf(&text, "%dx%d by %s; ", best->width, best->height, recovery->size_origin);
    }
    buffer_add_text(&text, "assumed ");
    add_options(&text, recovery, 0);
    if (best->header_size > 0) {
        buffer_printf(&text, ", after a header of %zu bytes", best->header_size);
    }
    struct buffer hint = {0};
    for (size_t rank = 1; rank < recovery->guesses.count && rank < GUESSES_TOLD; rank++) {
        buffer_add_text(&hint, rank == 1 ? "if it looks wrong, try " : ", or ");
        add_options(&hint, recovery, rank);
    }
    diag_warning(diag, hint.size ? buffer_text(&hint) : NULL, "%s", buffer_text(&text));
    buffer_free(&text);
    buffer_free(&hint);
}
