#include "export/image_data.h"

#include <stdlib.h>

#include "asset/sprite_asset.h"
#include "support/memory.h"

static void encode_bare(const struct sprite *sprite, struct image_data *data)
{
    data->form = IMAGE_BARE;
    for (size_t i = 0; i < sprite->frame_count; i++) {
        layout_pack(&data->bytes, &sprite->frames[i].ink, data->packing);
        layout_pack(&data->masks, &sprite->frames[i].mask, data->packing);
    }
}

static bool encode_arduboy(const struct sprite *sprite, struct image_data *data, struct diag *diag)
{
    if (data->width > UINT8_MAX || data->height > UINT8_MAX || data->frame_count > UINT8_MAX + 1) {
        return diag_error(
            diag, "shrink it with --fit, or cut it up with --frames or --crop",
            "%zu of %dx%d is over the arduboy format's limit of 256 frames of 255x255",
            data->frame_count, data->width, data->height);
    }
    struct image_data bare = {0};
    encode_bare(sprite, &bare);
    buffer_add_byte(&data->bytes, (unsigned)data->width);
    buffer_add_byte(&data->bytes, (unsigned)data->height);
    for (size_t i = 0; i < bare.bytes.size; i++) {
        buffer_add_byte(&data->bytes, bare.bytes.bytes[i]);
        if (data->has_mask) {
            buffer_add_byte(&data->bytes, bare.masks.bytes[i]);
        }
    }
    image_data_free(&bare);
    return true;
}

static bool encode_sprite(const struct sprite *sprite, bool compress, struct image_data *data,
                          struct diag *diag)
{
    if (data->frame_count == 1 && !data->has_mask) {
        encode_bare(sprite, data);
    } else if (!sprite_asset_encode(sprite, false, &data->bytes, diag)) {
        return false;
    }
    data->uncompressed_size = data->bytes.size;
    struct buffer compressed = {0};
    bool ok = !compress || sprite_asset_encode(sprite, true, &compressed, diag);
    if (ok && compress && compressed.size < data->bytes.size) {
        data->form = IMAGE_SPRITE;
        data->is_compressed = true;
        buffer_truncate(&data->bytes, 0);
        buffer_add(&data->bytes, compressed.bytes, compressed.size);
    }
    buffer_free(&compressed);
    return ok;
}

bool image_data_encode(const struct sprite *sprite, struct image_encoding encoding,
                       struct image_data *data, struct diag *diag)
{
    *data = (struct image_data){
        .form = encoding.form,
        .packing = encoding.packing,
        .width = sprite->frames[0].ink.width,
        .height = sprite->frames[0].ink.height,
        .frame_count = sprite->frame_count,
        .has_mask = sprite_has_mask(sprite),
    };
    if (sprite_has_delays(sprite)) {
        data->delays_ms = allocate(sprite->frame_count, sizeof *data->delays_ms);
        for (size_t i = 0; i < sprite->frame_count; i++) {
            data->delays_ms[i] = sprite->frames[i].delay_ms;
        }
    }
    if (encoding.form == IMAGE_BARE) {
        encode_bare(sprite, data);
        return true;
    }
    return encoding.form == IMAGE_ARDUBOY ? encode_arduboy(sprite, data, diag)
                                          : encode_sprite(sprite, encoding.compress, data, diag);
}

void image_data_free(struct image_data *data)
{
    buffer_free(&data->bytes);
    buffer_free(&data->masks);
    free(data->delays_ms);
    *data = (struct image_data){0};
}
