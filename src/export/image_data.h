/* The bytes of an image, in the form that was asked for. */
#ifndef EXPORT_IMAGE_DATA_H
#define EXPORT_IMAGE_DATA_H

#include "image/layout.h"
#include "image/sprite.h"
#include "support/diag.h"

enum image_form {
    IMAGE_BARE,   /* pixels alone, frame after frame; any masks apart from them */
    IMAGE_SPRITE, /* the renderer's asset; a request for it gives IMAGE_BARE where that will do */
    IMAGE_ARDUBOY /* width, height, then frames, with each mask byte after its image byte */
};

struct image_encoding {
    enum image_form form;
    struct packing packing; /* of the bare form */
    bool compress;          /* of the sprite form */
};

struct image_data {
    enum image_form form;
    struct packing packing;
    int width;
    int height;
    size_t frame_count;
    bool has_mask;
    bool is_compressed;
    size_t uncompressed_size;
    struct buffer bytes;
    struct buffer masks; /* of the bare form */
    int *delays_ms;      /* one a frame, or NULL */
};

/* Fails, naming the limit, for what the form cannot hold. Free `data` either way. */
bool image_data_encode(const struct sprite *sprite, struct image_encoding encoding,
                       struct image_data *data, struct diag *diag);

void image_data_free(struct image_data *data);

#endif
