#include "image/sprite.h"

#include <stdlib.h>

#include "support/memory.h"

void sprite_add_frame(struct sprite *sprite, struct frame frame)
{
    sprite->frames =
        reserve(sprite->frames, &sprite->capacity, sprite->frame_count + 1, sizeof frame);
    sprite->frames[sprite->frame_count++] = frame;
}

void sprite_free(struct sprite *sprite)
{
    for (size_t i = 0; i < sprite->frame_count; i++) {
        bitmap_free(&sprite->frames[i].ink);
        bitmap_free(&sprite->frames[i].mask);
    }
    free(sprite->frames);
    *sprite = (struct sprite){0};
}

bool sprite_has_mask(const struct sprite *sprite)
{
    return sprite->frame_count > 0 && sprite->frames[0].mask.pixels != NULL;
}

bool sprite_has_delays(const struct sprite *sprite)
{
    for (size_t i = 0; i < sprite->frame_count; i++) {
        if (sprite->frames[i].delay_ms > 0) {
            return true;
        }
    }
    return false;
}
