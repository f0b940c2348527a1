/* Compressed sprites. Every tile can be found at once, so a piece unpacks only those it shows. */
#include <glcd/image.h>

#include "asset.h"
#include "sprite.h"
#include "unpack.h"

struct tiles {
    glcd_asset book;
    glcd_asset streams;
    uint8_t offset_size;
    uint16_t row_size; /* of the index, for one page */
    int16_t x;
    int16_t y;
    uint16_t width;
    uint16_t height;
};

static glcd_asset find_stream(const struct tiles *tiles, glcd_asset entry)
{
    glcd_offset offset = 0;
    for (uint8_t i = tiles->offset_size; i; i--) {
        offset = offset << 8 | glcd_read_u8(entry + i - 1);
    }
    return tiles->streams + offset;
}

/* The pass's area lies inside the sprite. `plane` is the plane's part of the index. */
static void paint_plane(glcd_pass *pass, const struct tiles *tiles, glcd_asset plane)
{
    uint16_t left = (uint16_t)(pass->area.left - tiles->x);
    uint16_t right = (uint16_t)(pass->area.right - tiles->x);
    uint16_t top = (uint16_t)(pass->area.top - tiles->y);
    uint16_t bottom = (uint16_t)(pass->area.bottom - tiles->y);
    for (uint16_t y = top & 0xFFF8; y < bottom; y = (uint16_t)(y + 8)) {
        for (uint16_t x = (uint16_t)(left - left % GLCD_TILE_WIDTH); x < right;
             x = (uint16_t)(x + GLCD_TILE_WIDTH)) {
            struct glcd_bands bands;
            bands.book = tiles->book;
            bands.bits.next =
                find_stream(tiles, plane + (glcd_offset)(y / 8) * tiles->row_size +
                                       (uint16_t)(x / GLCD_TILE_WIDTH * tiles->offset_size));
            bands.bits.held = GLCD_NO_BITS;
            bands.width = glcd_at_most((uint16_t)(tiles->width - x), GLCD_TILE_WIDTH);
            bands.height = glcd_at_most((uint16_t)(tiles->height - y), 8);
            glcd_paint_bands(pass, &bands, (int16_t)(tiles->x + (int16_t)x),
                             (int16_t)(tiles->y + (int16_t)y));
        }
    }
}

static GLCD_OUTLINE void draw_tiles(glcd_display *display, int16_t x, int16_t y, glcd_asset sprite,
                                    uint16_t frame, glcd_mode mode)
{
    glcd_pass pass;
    if (!glcd_begin_sprite(&pass, display, x, y, sprite, GLCD_KIND_COMPRESSED_SPRITE, frame,
                           mode)) {
        return;
    }
    glcd_asset body = glcd_sprite_body(sprite);
    struct tiles tiles;
    tiles.x = x;
    tiles.y = y;
    tiles.width = (uint16_t)glcd_sprite_width(sprite);
    tiles.height = (uint16_t)glcd_sprite_height(sprite);
    tiles.book = body + GLCD_TILED_BOOK_AT;
    tiles.offset_size = glcd_read_u8(body + GLCD_TILED_OFFSET_SIZE_AT);
    tiles.row_size =
        (uint16_t)((tiles.width + GLCD_TILE_WIDTH - 1U) / GLCD_TILE_WIDTH * tiles.offset_size);

    glcd_asset index = body + glcd_read_u16(body + GLCD_TILED_INDEX_AT);
    glcd_offset plane_size = (glcd_offset)tiles.row_size * ((tiles.height + 7U) / 8);
    glcd_offset frame_size = plane_size;
    if (glcd_read_u8(sprite + GLCD_SPRITE_FLAGS_AT) & GLCD_SPRITE_HAS_MASK) {
        frame_size *= 2;
    }
    tiles.streams = index + frame_size * glcd_sprite_frames(sprite);
    glcd_asset ink = index + frame_size * frame;
    do {
        paint_plane(&pass, &tiles, ink);
        if (pass.mode & GLCD_MASKED) {
            glcd_paint_mask(&pass);
            paint_plane(&pass, &tiles, ink + plane_size);
        }
    } while (glcd_next_piece(&pass));
}

void glcd_draw_compressed_sprite(glcd_display *display, int16_t x, int16_t y, glcd_asset sprite,
                                 uint16_t frame, glcd_mode mode)
{
    if (glcd_check_asset(sprite, GLCD_KIND_COMPRESSED_SPRITE) == GLCD_OK) {
        draw_tiles(display, x, y, sprite, frame, mode);
    } else {
        glcd_draw_sprite(display, x, y, sprite, frame, mode);
    }
}
