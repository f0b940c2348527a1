#include "recover/packed.h"

static size_t frame_size(const struct reading *reading)
{
    return layout_size(reading->packing.layout, reading->width, reading->height);
}

size_t reading_plane_size(const struct reading *reading)
{
    return frame_size(reading) * reading->frame_count;
}

size_t reading_size(const struct reading *reading)
{
    return reading->header_size + reading_plane_size(reading) * (reading->has_mask_bytes ? 2 : 1);
}

void packed_add_ink(struct buffer *out, const struct packed *packed, const struct reading *reading,
                    size_t start, size_t count)
{
    size_t step = reading->has_mask_bytes ? 2 : 1;
    /* The pixels of a wider value run the way that a byte's do. */
    size_t turn = reading->packing.bit_order == BIT_ORDER_MSB ? packed->value_size - 1 : 0;
    uint8_t *plane = buffer_extend(out, count);
    for (size_t i = 0; i < count; i++) {
        size_t at = (reading->header_size + (start + i) * step) ^ turn;
        plane[i] = at < packed->bytes.size ? packed->bytes.bytes[at] : 0;
    }
}

void packed_unpack(const struct packed *packed, const struct packed *masks,
                   const struct reading *reading, struct sprite *sprite)
{
    struct buffer ink = {0};
    struct buffer mask = {0};
    packed_add_ink(&ink, packed, reading, 0, reading_plane_size(reading));
    if (masks || reading->has_mask_bytes) {
        struct reading of_masks = *reading;
        of_masks.header_size += !masks;
        packed_add_ink(&mask, masks ? masks : packed, &of_masks, 0, ink.size);
    }
    for (size_t i = 0; i < mask.size; i++) {
        ink.bytes[i] &= mask.bytes[i];
    }
    for (size_t at = 0; at < ink.size; at += frame_size(reading)) {
        struct frame frame = {.ink = layout_unpack(ink.bytes + at, reading->width, reading->height,
                                                   reading->packing)};
        if (mask.size > 0) {
            frame.mask =
                layout_unpack(mask.bytes + at, reading->width, reading->height, reading->packing);
        }
        sprite_add_frame(sprite, frame);
    }
    buffer_free(&ink);
    buffer_free(&mask);
}
