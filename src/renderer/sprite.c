#include "sprite.h"

#include <glcd/image.h>

#include "asset.h"
#include "bus.h"
#include "paint.h"

static uint16_t read_field(glcd_asset sprite, uint8_t position)
{
    if (glcd_check_asset(sprite, GLCD_KIND_SPRITE) != GLCD_OK &&
        glcd_check_asset(sprite, GLCD_KIND_COMPRESSED_SPRITE) != GLCD_OK) {
        return 0;
    }
    return glcd_read_u16(sprite + position);
}

static bool has_flag(glcd_asset sprite, uint8_t flag)
{
    return (glcd_read_u8(sprite + GLCD_SPRITE_FLAGS_AT) & flag) != 0;
}

int16_t glcd_sprite_width(glcd_asset sprite)
{
    return (int16_t)read_field(sprite, GLCD_SPRITE_WIDTH_AT);
}

int16_t glcd_sprite_height(glcd_asset sprite)
{
    return (int16_t)read_field(sprite, GLCD_SPRITE_HEIGHT_AT);
}

uint16_t glcd_sprite_frames(glcd_asset sprite)
{
    return read_field(sprite, GLCD_SPRITE_FRAMES_AT);
}

uint16_t glcd_sprite_delay(glcd_asset sprite, uint16_t frame)
{
    if (frame >= glcd_sprite_frames(sprite) || !has_flag(sprite, GLCD_SPRITE_HAS_DELAYS)) {
        return 0;
    }
    return glcd_read_u16(sprite + GLCD_SPRITE_HEADER_SIZE + (glcd_offset)frame * 2);
}

glcd_asset glcd_sprite_body(glcd_asset sprite)
{
    uint16_t delays = has_flag(sprite, GLCD_SPRITE_HAS_DELAYS) ? glcd_sprite_frames(sprite) : 0;
    return sprite + GLCD_SPRITE_HEADER_SIZE + (glcd_offset)delays * 2;
}

bool glcd_begin_sprite(glcd_pass *pass, glcd_display *display, int16_t x, int16_t y,
                       glcd_asset sprite, uint8_t kind, uint16_t frame, glcd_mode mode)
{
    glcd_status status = glcd_check_asset(sprite, kind);
    if (status != GLCD_OK || frame >= glcd_sprite_frames(sprite)) {
        glcd_fail(display, status != GLCD_OK ? status : (glcd_status)GLCD_ERROR_ASSET);
        return false;
    }
    pass->display = display;
    pass->mode = mode;
    if (!glcd_clip_pass(pass, x, y, glcd_end(x, glcd_sprite_width(sprite)),
                        glcd_end(y, glcd_sprite_height(sprite)))) {
        return false;
    }
    /* There is no ink outside a mask, so only GLCD_COPY has any use for it. */
    if (mode == GLCD_COPY && has_flag(sprite, GLCD_SPRITE_HAS_MASK)) {
        pass->mode = GLCD_OR | GLCD_MASKED;
        glcd_first_stencil(pass);
    } else {
        glcd_first_piece(pass);
    }
    return true;
}

void glcd_draw_sprite(glcd_display *display, int16_t x, int16_t y, glcd_asset sprite,
                      uint16_t frame, glcd_mode mode)
{
    glcd_pass pass;
    if (!glcd_begin_sprite(&pass, display, x, y, sprite, GLCD_KIND_SPRITE, frame, mode)) {
        return;
    }
    struct glcd_picture picture;
    picture.x = x;
    picture.y = y;
    picture.width = glcd_sprite_width(sprite);
    picture.height = glcd_sprite_height(sprite);
    glcd_offset plane = (glcd_offset)picture.width * (((uint16_t)picture.height + 7U) / 8);
    glcd_asset ink =
        glcd_sprite_body(sprite) + plane * frame * (has_flag(sprite, GLCD_SPRITE_HAS_MASK) ? 2 : 1);
    do {
        picture.bytes = ink;
        glcd_paint_picture(&pass, &picture);
        if (pass.mode & GLCD_MASKED) {
            picture.bytes = ink + plane;
            glcd_paint_mask(&pass);
            glcd_paint_picture(&pass, &picture);
        }
    } while (glcd_next_piece(&pass));
}
