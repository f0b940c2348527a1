/* Any drawing call, with any coordinates and any bytes as text, gives the same pixels on every
 * exact surface; and the reference renderer's, where that knows the call. */
#include <glcd/format.h>

#include <stdlib.h>
#include <string.h>

#include "asset/font_asset.h"
#include "asset/sprite_asset.h"
#include "fuzz/surfaces.h"
#include "support/memory.h"
#include "support/random_assets.h"
#include "support/random_scene.h"
#include "support/reference.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* The calls that are no shape of the reference. They take a text shape's values. */
enum {
    CALL_FLASH_TEXT = SHAPE_KINDS,
    CALL_WRAPPED,
    CALL_NUMBER,
    CALL_FIELD,
    CALL_AREA,
    CALLS
};

struct call {
    int kind;
    struct shape shape;
    glcd_field field;
    char field_text[12];
};

/* The stock's assets, and a compressed one of each sort. */
static struct stock stock;
static struct font compressed_font;
static struct sprite compressed_sprite;
static struct buffer compressed_assets[2];
static struct bitmap background;
static struct buffer background_pages;

static void make_assets(void)
{
    struct random random = {7};
    struct diag diag = {0};
    stock_fill(&stock, &random);
    background = random_bitmap(&random, GLASS_WIDTH, GLASS_HEIGHT);
    bitmap_add_pages(&background_pages, &background);
    struct buffer *asset = compressed_assets;
    do {
        font_free(&compressed_font);
        buffer_free(asset);
        compressed_font = random_asset_font(&random);
        font_asset_encode(&compressed_font, true, asset, &diag);
    } while (asset->bytes[GLCD_KIND_AT] != GLCD_KIND_COMPRESSED_FONT || !compressed_font.kerning);
    asset++;
    do {
        sprite_free(&compressed_sprite);
        buffer_free(asset);
        compressed_sprite = random_asset_sprite(&random);
        sprite_asset_encode(&compressed_sprite, true, asset, &diag);
    } while (asset->bytes[GLCD_KIND_AT] != GLCD_KIND_COMPRESSED_SPRITE ||
             !sprite_has_mask(&compressed_sprite) ||
             compressed_sprite.frames[0].ink.width <= GLCD_TILE_WIDTH);
}

struct input {
    const uint8_t *bytes;
    size_t size;
};

static uint8_t take_byte(struct input *input)
{
    if (input->size == 0) {
        return 0;
    }
    input->size--;
    return *input->bytes++;
}

/* Any value, but mostly one near the screen or near a limit. */
static int16_t take_value(struct input *input)
{
    uint8_t form = take_byte(input) % 8;
    uint8_t low = take_byte(input);
    int high = take_byte(input);
    int value = form == 5 ? INT16_MAX - low : form == 6 ? INT16_MIN + low : low % 100 - 20;
    return (int16_t)(form == 7 ? high * 256 + low + INT16_MIN : value);
}

static int16_t within(int16_t value, int most)
{
    return (int16_t)((uint16_t)value % (most + 1));
}

static void choose_assets(struct shape *shape, uint8_t choice)
{
    int font = choice % (STOCK_FONTS + 1);
    int sprite = choice % (STOCK_SPRITES + 1);
    if (shape->kind == SHAPE_TEXT) {
        shape->font = font < STOCK_FONTS ? &stock.fonts[font] : &compressed_font;
        shape->asset = (font < STOCK_FONTS ? stock.font_assets[font] : compressed_assets[0]).bytes;
    } else if (shape->kind == SHAPE_SPRITE) {
        shape->sprite = sprite < STOCK_SPRITES ? &stock.sprites[sprite] : &compressed_sprite;
        shape->asset =
            (sprite < STOCK_SPRITES ? stock.sprite_assets[sprite] : compressed_assets[1]).bytes;
    } else {
        shape->sprite = &stock.sprites[0];
        shape->asset = stock.image.bytes;
    }
}

/* Only what the headers and the parameters' types rule out is changed. */
static void make_legal(struct shape *shape)
{
    int16_t *v = shape->values;
    enum shape_kind kind = shape->kind;
    if (kind == SHAPE_CIRCLE || kind == SHAPE_ARC) {
        v[2] = within(v[2], UINT8_MAX);
    } else if (kind == SHAPE_ELLIPSE || kind == SHAPE_NEEDLE) {
        v[2] = within(v[2], UINT8_MAX);
        v[3] = within(v[3], UINT8_MAX);
    } else if (kind == SHAPE_ROUNDED_RECT) {
        v[4] = within(v[4], UINT8_MAX);
    } else if (kind == SHAPE_SPRITE) {
        v[2] = within(v[2], (int)shape->sprite->frame_count - 1);
    } else if (kind == SHAPE_TEXT) {
        v[2] = (int16_t)(within(v[2], GLCD_RIGHT) | (v[2] & GLCD_BASELINE));
        v[3] = (int16_t)(v[3] & 1 ? within((int16_t)(v[3] / 2), UINT8_MAX) : 1);
    } else if (kind == SHAPE_IMAGE_PART) {
        const struct bitmap *image = &shape->sprite->frames[0].ink;
        v[4] = within(v[4], image->width);
        v[5] = within(v[5], image->height);
        v[2] = (int16_t)(v[2] < 0 ? v[2] : within(v[2], image->width - v[4]));
        v[3] = (int16_t)(v[3] < 0 ? v[3] : within(v[3], image->height - v[5]));
    }
}

static void take_call(struct input *input, struct call *call)
{
    struct shape *shape = &call->shape;
    call->kind = take_byte(input) % CALLS;
    shape->kind = call->kind < SHAPE_KINDS ? (enum shape_kind)call->kind : SHAPE_TEXT;
    shape->mode = take_byte(input) % (GLCD_COPY + 1);
    uint8_t flags = take_byte(input);
    shape->filled = flags & 1;
    shape->clipped = flags & 2;
    choose_assets(shape, flags >> 2);
    for (size_t i = 0; i < COUNT_OF(shape->values); i++) {
        shape->values[i] = take_value(input);
    }
    shape->clip.x = take_value(input);
    shape->clip.y = take_value(input);
    shape->clip.width = take_value(input);
    shape->clip.height = take_value(input);
    make_legal(shape);
}

static void choose_style(glcd_display *display, const struct shape *shape)
{
    glcd_set_compressed_font(display, shape->asset);
    glcd_set_text_anchor(display, (uint8_t)shape->values[2]);
    glcd_set_text_scale(display, (uint8_t)shape->values[3]);
}

static void draw(glcd_display *display, void *context)
{
    const struct call *call = context;
    const struct shape *shape = &call->shape;
    const int16_t *v = shape->values;
    if (call->kind < SHAPE_KINDS) {
        shape_draw(display, shape);
        return;
    }
    choose_style(display, shape);
    if (call->kind == CALL_FLASH_TEXT) {
        glcd_draw_text_flash(display, v[0], v[1], shape->text, shape->mode);
    } else if (call->kind == CALL_NUMBER) {
        glcd_draw_number(display, v[0], v[1], v[4] * 65536 + (uint16_t)v[5], (uint8_t)shape->clip.x,
                         shape->mode);
    } else if (call->kind == CALL_WRAPPED) {
        const char *rest =
            glcd_draw_wrapped(display, v[0], v[1], v[4], v[5], shape->text, shape->mode);
        if (rest < shape->text || rest > shape->text + strlen(shape->text)) {
            abort();
        }
    }
}

static void draw_text(glcd_display *display, void *context)
{
    shape_draw(display, &((const struct call *)context)->shape);
}

static void draw_field(glcd_display *display, void *context)
{
    glcd_draw_field(display, &((const struct call *)context)->field);
}

/* The field takes the text's first half, and then its second. */
static void update_field(glcd_display *display, void *context)
{
    struct call *call = context;
    const struct shape *shape = &call->shape;
    choose_style(display, shape);
    call->field_text[0] = '\0';
    glcd_init_field(&call->field, display, shape->values[0], shape->values[1], call->field_text,
                    sizeof call->field_text);
    char *half = copy_string(shape->text);
    size_t middle = strlen(half) / 2;
    half[middle] = '\0';
    glcd_update_field(display, &call->field, half, draw_field, call);
    glcd_update_field(display, &call->field, shape->text + middle, draw_field, call);
    free(half);
}

static void repaint_area(glcd_display *display, void *context)
{
    struct rect area = ((const struct call *)context)->shape.clip;
    glcd_render_area(display, (int16_t)area.x, (int16_t)area.y, (int16_t)area.width,
                     (int16_t)area.height, draw_text, context);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (!background.pixels) {
        make_assets();
    }
    struct input input = {bytes, size};
    struct call call = {0};
    struct staging staging = {draw, &call, .background = background_pages.bytes};
    staging.strip_size = GLCD_STRIP_MIN_SIZE + (size_t)take_byte(&input);
    uint8_t turns = take_byte(&input);
    staging.degrees = (int16_t)(turns < 128 ? 0 : 90 * (turns % 4));
    take_call(&input, &call);
    if (call.kind == CALL_FIELD || call.kind == CALL_AREA) {
        staging.afterwards = call.kind == CALL_FIELD ? update_field : repaint_area;
    }
    /* No larger than it must be, so that ASan guards the byte after the NUL. */
    size_t length = strnlen((const char *)input.bytes, input.size);
    char *text = memcpy(allocate(length + 1, 1), input.bytes, length);
    call.shape.text = text;

    struct glass glass = render_everywhere(&staging);
    if (staging.degrees == 0 && call.shape.kind != SHAPE_TEXT) {
        struct bitmap expected = reference_render(&(struct scene){&call.shape, 1}, &background,
                                                  GLASS_WIDTH, GLASS_HEIGHT);
        struct buffer pages = {0};
        bitmap_add_pages(&pages, &expected);
        require_same(pages.bytes, &glass, "the frame");
        buffer_free(&pages);
        bitmap_free(&expected);
    }
    free(text);
    return 0;
}
