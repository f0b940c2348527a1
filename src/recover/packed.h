/* Bytes that are thought to hold a picture, and the ways of reading them. */
#ifndef RECOVER_PACKED_H
#define RECOVER_PACKED_H

#include "image/layout.h"
#include "image/sprite.h"

struct packed {
    struct buffer bytes; /* a wider value has its low byte first */
    size_t value_size;
    size_t row_size;  /* the bytes in each inner pair of braces, or 0 */
    size_t line_size; /* the bytes on each line of the source, or 0 */
    int factors[2];   /* of a length such as [84 * 48 / 8], or 0 */
};

struct reading {
    int width;
    int height;
    struct packing packing;
    size_t header_size;
    size_t frame_count;
    bool has_mask_bytes; /* one after each byte of ink, as on the Arduboy */
};

/* The bytes that it takes, the header among them. */
size_t reading_size(const struct reading *reading);

/* The bytes of all frames' ink. */
size_t reading_plane_size(const struct reading *reading);

/* Adds `count` bytes of the ink from `start`, as layout_unpack wants them. Missing ones are 0. */
void packed_add_ink(struct buffer *out, const struct packed *packed, const struct reading *reading,
                    size_t start, size_t count);

/* Fills an empty sprite. `masks` is NULL, or a second array that is packed in the same way. */
void packed_unpack(const struct packed *packed, const struct packed *masks,
                   const struct reading *reading, struct sprite *sprite);

#endif
