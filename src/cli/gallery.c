#include "cli/gallery.h"

#include <stdlib.h>

#include "image/picture.h"
#include "support/memory.h"

enum {
    TERMINAL_ROW_WIDTH = 78, /* 80 columns with the frame */
    FILE_ROW_WIDTH = 520,
    GAP = 2 /* even, so that rows of even height keep in step with a terminal's half blocks */
};

struct exhibit {
    struct bitmap ink;
    int x;
    int y;
};

static void add_frame(struct gallery *gallery, const struct bitmap *ink)
{
    struct exhibit added = {.ink = bitmap_copy(ink)};
    if (gallery->count > 0) {
        const struct exhibit *last = &gallery->exhibits[gallery->count - 1];
        added.x = last->x + last->ink.width + GAP;
        added.y = last->y;
        if (added.x + ink->width > (gallery->is_for_file ? FILE_ROW_WIDTH : TERMINAL_ROW_WIDTH)) {
            added.x = 0;
            added.y = gallery->height + GAP;
        }
    }
    if (added.x + ink->width > gallery->width) {
        gallery->width = added.x + ink->width;
    }
    if (added.y + ink->height > gallery->height) {
        gallery->height = added.y + ink->height;
    }
    gallery->exhibits =
        reserve(gallery->exhibits, &gallery->capacity, gallery->count + 1, sizeof added);
    gallery->exhibits[gallery->count++] = added;
}

bool gallery_add(struct gallery *gallery, const struct sprite *sprite, struct diag *diag)
{
    for (size_t i = 0; i < sprite->frame_count; i++) {
        add_frame(gallery, &sprite->frames[i].ink);
        if ((int64_t)gallery->width * gallery->height > PICTURE_PIXEL_LIMIT) {
            return diag_error(diag, "preview fewer or smaller images",
                              "the preview is over the limit of %d million pixels",
                              PICTURE_PIXEL_LIMIT / 1000000);
        }
    }
    return true;
}

struct bitmap gallery_draw(const struct gallery *gallery)
{
    struct bitmap picture = bitmap_new(gallery->width, gallery->height);
    for (size_t i = 0; i < gallery->count; i++) {
        const struct exhibit *exhibit = &gallery->exhibits[i];
        bitmap_paste(&picture, &exhibit->ink, exhibit->x, exhibit->y);
    }
    return picture;
}

void gallery_free(struct gallery *gallery)
{
    for (size_t i = 0; i < gallery->count; i++) {
        bitmap_free(&gallery->exhibits[i].ink);
    }
    free(gallery->exhibits);
    *gallery = (struct gallery){0};
}
