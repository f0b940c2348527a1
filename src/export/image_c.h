/* An image as C. The comment before its array starts with a line that glcd-c2img reads back:
 *
 *     logo: 84x48, layout pages, bit order lsb, 504 bytes
 *     walk: 8x8, 4 frames, with mask, layout rows, bit order msb, 32 bytes
 *     walk: 8x8, 4 frames, with mask, compressed, format sprite, 51 bytes
 *     walk: 8x8, 4 frames, with mask, format arduboy, 66 bytes
 */
#ifndef EXPORT_IMAGE_C_H
#define EXPORT_IMAGE_C_H

#include "export/c_source.h"
#include "export/image_data.h"

struct image_c_style {
    bool two_dimensions;   /* of the bare form: a pair of braces for each page, column or row */
    bool tells_compressed; /* defines NAME_COMPRESSED */
};

/* Adds the comment, the macros and the array `name`; for bare masks, also `name`_mask. */
void image_c_add(struct c_source *c, const char *name, const struct image_data *data,
                 struct image_c_style style);

/* Adds an XBM file, from one bare frame in rows with the lowest bit first. */
void image_xbm_add(struct buffer *out, const char *name, const struct image_data *data);

#endif
