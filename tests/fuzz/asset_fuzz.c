/* Whatever passes glcd_validate must draw, and go through the tools' reader and writer, without a
 * read outside its bytes. */
#include <glcd/validate.h>

#include <stdlib.h>
#include <string.h>

#include "asset/font_asset.h"
#include "asset/sprite_asset.h"
#include "fuzz/surfaces.h"
#include "support/memory.h"
#include "support/utf8.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

enum {
    MOST_DRAWN = 8 /* glyphs or frames, spread over the asset */
};

struct subject {
    const uint8_t *asset;
    glcd_mode mode;
    struct font font;
    struct sprite sprite;
};

/* Bytes to spare would hide a read past the end. */
static size_t least_valid_size(const uint8_t *bytes, size_t valid)
{
    for (size_t invalid = 0; invalid + 1 < valid;) {
        size_t middle = (invalid + valid) / 2;
        *(glcd_validate(bytes, (uint32_t)middle) == GLCD_OK ? &valid : &invalid) = middle;
    }
    return valid;
}

static void draw_glyphs(glcd_display *display, void *context)
{
    const struct subject *subject = context;
    const struct font *font = &subject->font;
    glcd_set_compressed_font(display, subject->asset);
    struct buffer line = {0};
    for (size_t left = font->glyph_count; left > 0; left -= 1 + left / MOST_DRAWN) {
        const struct glyph *glyph = &font->glyphs[left - 1];
        size_t start = line.size;
        utf8_add(&line, glyph->code ? glyph->code : 1);
        /* With its bottom right corner showing, all of a glyph is unpacked. */
        glcd_draw_text(display, (int16_t)(9 - glyph->left - glyph->ink.width),
                       (int16_t)(5 - glyph->top - glyph->ink.height), buffer_text(&line) + start,
                       subject->mode);
    }
    const char *lacking = "\xFF\x01\U0010FFFF";
    glcd_draw_text(display, 0, (int16_t)(GLASS_HEIGHT - font->height), lacking, subject->mode);
    glcd_draw_wrapped(display, 3, 1, 60, 20, buffer_text(&line), subject->mode);
    glcd_set_text_scale(display, 3);
    glcd_set_text_anchor(display, GLCD_RIGHT | GLCD_BASELINE);
    glcd_draw_text(display, 20, 4, buffer_text(&line), subject->mode);
    glcd_set_text_scale(display, 1);
    glcd_set_text_anchor(display, GLCD_LEFT);
    buffer_free(&line);
}

static void draw_frames(glcd_display *display, void *context)
{
    const struct subject *subject = context;
    glcd_asset sprite = subject->asset;
    for (int left = glcd_sprite_frames(sprite); left > 0; left -= 1 + left / MOST_DRAWN) {
        uint16_t frame = (uint16_t)(left - 1);
        if (glcd_sprite_delay(sprite, frame) != subject->sprite.frames[frame].delay_ms) {
            abort();
        }
        glcd_draw_compressed_sprite(display, 60, 19, sprite, frame, subject->mode);
        glcd_draw_compressed_sprite(display, (int16_t)(30 - glcd_sprite_width(sprite)),
                                    (int16_t)(13 - glcd_sprite_height(sprite)), sprite, frame,
                                    subject->mode);
    }
}

static void use(const uint8_t *asset, size_t size, glcd_mode mode)
{
    struct subject subject = {.asset = asset, .mode = mode};
    struct diag diag = {0};
    bool is_font = font_asset_decode(asset, size, &subject.font, &diag);
    if (!is_font && !sprite_asset_decode(asset, size, &subject.sprite, &diag)) {
        return;
    }
    render_everywhere(&(struct staging){is_font ? draw_glyphs : draw_frames, &subject,
                                        .strip_size = 150, .may_differ = true});

    bool compress = mode == GLCD_COPY; /* only now and then, as it is slow */
    struct buffer again = {0};
    bool written = is_font ? font_asset_encode(&subject.font, compress, &again, &diag)
                           : sprite_asset_encode(&subject.sprite, compress, &again, &diag);
    if (written && glcd_validate(again.bytes, (uint32_t)again.size) != GLCD_OK) {
        abort();
    }
    buffer_free(&again);
    font_free(&subject.font);
    sprite_free(&subject.sprite);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (glcd_validate(bytes, (uint32_t)size) == GLCD_OK) {
        size_t least = least_valid_size(bytes, size);
        uint8_t *asset = memcpy(allocate(least, 1), bytes, least);
        use(asset, least, bytes[size - 1] % (GLCD_COPY + 1));
        free(asset);
    }
    return 0;
}
