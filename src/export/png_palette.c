#include "export/png_palette.h"

#include <png.h>

bool png_add_paletted(struct buffer *out, const struct paletted *picture, struct diag *diag)
{
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)picture->width,
                       .height = (png_uint_32)picture->height,
                       .format = PNG_FORMAT_RGBA_COLORMAP,
                       .colormap_entries = picture->palette_size};
    size_t start = out->size;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    if (!png_image_write_to_memory(&image, buffer_extend(out, size), &size, 0, picture->colours, 0,
                                   picture->palette)) {
        return diag_error(diag, "make a smaller picture", "cannot make a PNG: %s", image.message);
    }
    buffer_truncate(out, start + size);
    return true;
}
