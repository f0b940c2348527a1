#include "export/sprite_sheet.h"

#include "export/bmp.h"
#include "export/png.h"
#include "export/png_palette.h"
#include "image/picture.h"
#include "support/memory.h"

/* Makes one frame of them all: a single row if that fits, or else the longest whole rows. */
static bool join_frames(const struct sprite *sprite, struct frame *sheet, struct diag *diag)
{
    int width = sprite->frames[0].ink.width;
    int height = sprite->frames[0].ink.height;
    int count = (int)sprite->frame_count;
    int columns = PICTURE_SIDE_LIMIT / width;
    while (count % columns != 0) {
        columns--;
    }
    if (count / columns > PICTURE_SIDE_LIMIT / height) {
        return diag_error(diag, "view them with -f text",
                          "%d frames of %dx%d make no sheet within the limit of %d pixels a side",
                          count, width, height, PICTURE_SIDE_LIMIT);
    }
    sheet->ink = bitmap_new(columns * width, count / columns * height);
    if (sprite_has_mask(sprite)) {
        sheet->mask = bitmap_copy(&sheet->ink);
    }
    for (int i = 0; i < count; i++) {
        int x = i % columns * width;
        int y = i / columns * height;
        bitmap_paste(&sheet->ink, &sprite->frames[i].ink, x, y);
        bitmap_paste(&sheet->mask, &sprite->frames[i].mask, x, y);
    }
    return true;
}

static bool add_masked_png(struct buffer *out, struct frame *sheet, struct diag *diag)
{
    static const uint8_t palette[][4] = {{255, 255, 255, 0}, {255, 255, 255, 255}, {0, 0, 0, 255}};
    struct bitmap *ink = &sheet->ink;
    for (int i = 0; i < ink->width * ink->height; i++) {
        ink->pixels[i] = (uint8_t)(sheet->mask.pixels[i] ? 1 + ink->pixels[i] : 0);
    }
    return png_add_paletted(
        out, &(struct paletted){ink->width, ink->height, ink->pixels, palette, COUNT_OF(palette)},
        diag);
}

bool sprite_sheet_add_png(struct buffer *out, const struct sprite *sprite, struct diag *diag)
{
    struct frame sheet = {0};
    bool ok = join_frames(sprite, &sheet, diag);
    if (ok && sheet.mask.pixels) {
        ok = add_masked_png(out, &sheet, diag);
    } else if (ok) {
        png_add_bitmap(out, &sheet.ink);
    }
    bitmap_free(&sheet.ink);
    bitmap_free(&sheet.mask);
    return ok;
}

bool sprite_sheet_add_bmp(struct buffer *out, const struct sprite *sprite, struct diag *diag)
{
    struct frame sheet = {0};
    bool ok = join_frames(sprite, &sheet, diag);
    if (ok) {
        bmp_add_frame(out, &sheet);
    }
    bitmap_free(&sheet.ink);
    bitmap_free(&sheet.mask);
    return ok;
}
