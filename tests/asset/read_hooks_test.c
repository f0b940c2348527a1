/* The renderer with its two read macros replaced. Assets and flash strings are kept scrambled, and
 * only the macros unscramble them, so a read that bypasses a macro spoils the picture. */
#include "asset/read_hooks.h"

#define DRAW_OVER_BACKGROUND
#include <glcd/classic.h>
#include <glcd/fonts/small_font.h>
#include <glcd/format.h>
#include <glcd/validate.h>

#include "asset/font_asset.h"
#include "asset/sprite_asset.h"
#include "support/random_assets.h"
#include "support/reference.h"
#include "support/rig.h"
#include "support/test.h"
#include "support/utf8.h"

enum {
    WIDTH = 128,
    HEIGHT = 64
};

/* Each memory has a key of its own, so the wrong macro does no better than none. */
struct memory {
    uint8_t key;
    size_t used;
    uint8_t bytes[1 << 19];
};

static struct memory assets = {.key = 0x80};
static struct memory strings = {.key = 0x40};
static unsigned long asset_reads;
static struct random generator;
static struct diag diag;

static uint8_t scramble(const struct memory *memory, size_t position, uint8_t byte)
{
    return (uint8_t)(byte ^ memory->key ^ position * 7 % 64);
}

static const void *store(struct memory *memory, const void *bytes, size_t size)
{
    ck_assert_uint_le(size, sizeof memory->bytes - memory->used);
    for (size_t i = 0; i < size; i++, memory->used++) {
        memory->bytes[memory->used] = scramble(memory, memory->used, ((const uint8_t *)bytes)[i]);
    }
    return memory->bytes + memory->used - size;
}

/* What lies elsewhere, such as a panel's row, is not scrambled. */
static uint8_t load(const struct memory *memory, const uint8_t *address)
{
    size_t position = (uintptr_t)address - (uintptr_t)memory->bytes;
    return position < memory->used ? scramble(memory, position, *address) : *address;
}

uint8_t read_asset_hook(const void *address)
{
    asset_reads++;
    return load(&assets, address);
}

uint8_t read_flash_hook(const void *address)
{
    return load(&strings, address);
}

/* Frees the buffer. */
static glcd_asset store_asset(struct buffer *buffer)
{
    glcd_asset asset = store(&assets, buffer->bytes, buffer->size);
    buffer_free(buffer);
    return asset;
}

static glcd_asset store_checked(struct buffer *buffer)
{
    uint32_t size = (uint32_t)buffer->size;
    glcd_asset asset = store_asset(buffer);
    ck_assert_int_eq(glcd_validate(asset, size), GLCD_OK);
    return asset;
}

static glcd_asset store_image(const struct bitmap *image)
{
    struct buffer pages = {0};
    bitmap_add_pages(&pages, image);
    return store_asset(&pages);
}

static const char *store_string(const char *text)
{
    return store(&strings, text, strlen(text) + 1);
}

static glcd_asset store_font_of_kind(int kind, struct font *font)
{
    struct buffer asset = {0};
    do {
        font_free(font);
        buffer_free(&asset);
        *font = random_asset_font(&generator);
        ck_assert(font_asset_encode(font, kind == GLCD_KIND_COMPRESSED_FONT, &asset, &diag));
    } while (asset.bytes[GLCD_KIND_AT] != kind || (kind != GLCD_KIND_CELL_FONT && !font->kerning));
    return store_checked(&asset);
}

static glcd_asset store_sprite_of_kind(int kind, bool masked, struct sprite *sprite)
{
    struct buffer asset = {0};
    do {
        sprite_free(sprite);
        buffer_free(&asset);
        *sprite = random_asset_sprite(&generator);
        ck_assert(sprite_asset_encode(sprite, kind == GLCD_KIND_COMPRESSED_SPRITE, &asset, &diag));
    } while (asset.bytes[GLCD_KIND_AT] != kind || sprite_has_mask(sprite) != masked ||
             !sprite_has_delays(sprite));
    return store_checked(&asset);
}

/* Draws a scene over a scrambled background on every surface; it must look like the shape. */
static void check_scene(glcd_scene scene, void *context, const struct shape *shape)
{
    struct bitmap ground = random_bitmap(&generator, WIDTH, HEIGHT);
    struct bitmap expected = reference_render(&(struct scene){shape, 1}, &ground, WIDTH, HEIGHT);
    glcd_asset background = store_image(&ground);
    for (enum surface surface = 0; surface < SURFACES; surface++) {
        struct rig rig;
        rig_open(&rig, (struct rig_plan){.surface = surface});
        glcd_set_background(&rig.display, background);
        ck_assert_int_eq(glcd_render(&rig.display, scene, context), GLCD_OK);
        assert_screen(&rig, &expected);
        rig_close(&rig);
    }
    bitmap_free(&expected);
    bitmap_free(&ground);
}

/* On a page and across pages, which take different paths. */
static void check_shape(struct shape shape)
{
    for (int i = 0; i < 2 * (GLCD_COPY + 1); i++) {
        shape.mode = (glcd_mode)(i / 2);
        shape.values[1] = (int16_t)(i % 2 ? 8 : 3);
        check_scene(scene_draw, &(struct scene){&shape, 1}, &shape);
    }
}

START_TEST(images_and_backgrounds)
{
    struct sprite sprite = {0};
    sprite_add_frame(&sprite, (struct frame){.ink = random_bitmap(&generator, 50, 29)});
    glcd_asset image = store_image(&sprite.frames[0].ink);
    check_shape((struct shape){SHAPE_IMAGE, {-2}, .sprite = &sprite, .asset = image});
    check_shape(
        (struct shape){SHAPE_IMAGE_PART, {5, 0, 30, 20, 4, 3}, .sprite = &sprite, .asset = image});
    sprite_free(&sprite);
}

START_TEST(sprites)
{
    struct sprite sprite = {0};
    glcd_asset asset = store_sprite_of_kind(GLCD_KIND_SPRITE + _i / 2, _i % 2, &sprite);
    uint16_t last = (uint16_t)(sprite.frame_count - 1);
    ck_assert_int_eq(glcd_sprite_width(asset), sprite.frames[0].ink.width);
    ck_assert_int_eq(glcd_sprite_height(asset), sprite.frames[0].ink.height);
    ck_assert_uint_eq(glcd_sprite_frames(asset), sprite.frame_count);
    ck_assert_int_eq(glcd_sprite_delay(asset, last), sprite.frames[last].delay_ms);
    check_shape(
        (struct shape){SHAPE_SPRITE, {1, 0, (int16_t)last}, .sprite = &sprite, .asset = asset});
    sprite_free(&sprite);
}

/* These scenes take a shape whose text is in flash. */
static void draw_flash_line(glcd_display *display, void *context)
{
    const struct shape *shape = context;
    glcd_set_compressed_font(display, shape->asset);
    int16_t x = (int16_t)(WIDTH - glcd_text_width_flash(display, shape->text));
    glcd_draw_text_flash(display, x, 0, shape->text, GLCD_OR);
}

static void draw_flash_box(glcd_display *display, void *context)
{
    const struct shape *shape = context;
    glcd_set_compressed_font(display, shape->asset);
    glcd_set_text_anchor(display, GLCD_RIGHT);
    glcd_draw_wrapped_flash(display, -1000, 0, 1000 + WIDTH, HEIGHT, shape->text, GLCD_OR);
}

START_TEST(fonts_and_flash_strings)
{
    struct font font = {0};
    glcd_asset asset = store_font_of_kind(_i, &font);
    struct buffer text = {0};
    for (size_t i = 0; i < font.kerning_count && i < 3; i++) {
        utf8_add(&text, font.kerning[i].left);
        utf8_add(&text, font.kerning[i].right);
    }
    for (size_t i = 0; i < font.glyph_count && i < 8; i++) {
        utf8_add(&text, font.glyphs[font.glyph_count - 1 - i].code);
    }
    struct shape shape = {SHAPE_TEXT, .text = buffer_text(&text), .font = &font, .asset = asset};
    check_shape(shape);
    shape.values[0] = WIDTH;
    shape.values[2] = GLCD_RIGHT;

    struct shape in_flash = shape;
    in_flash.text = store_string(shape.text);
    check_scene(draw_flash_line, &in_flash, &shape);
    check_scene(draw_flash_box, &in_flash, &shape);

    shape.values[2] = GLCD_CENTER | GLCD_BASELINE;
    shape.values[3] = 2;
    check_shape(shape);
    buffer_free(&text);
    font_free(&font);
}

static glcd_sim *classic_panel;
static glcd_asset classic_font;

void glcd_classic_small_font(glcd_display *display)
{
    glcd_set_font(display, classic_font);
}

void glcd_classic_big_font(glcd_display *display)
{
    glcd_set_font(display, classic_font);
}

void LcdSendData(char data)
{
    glcd_sim_write(classic_panel, GLCD_SIM_DATA, (const uint8_t *)&data, 1);
}

void LcdSendCommand(char command)
{
    glcd_sim_write(classic_panel, GLCD_SIM_COMMAND, (const uint8_t *)&command, 1);
}

static const void *in_place(struct memory *memory, const void *bytes, size_t size)
{
    (void)memory;
    (void)size;
    return bytes;
}

static glcd_sim *draw_classic(const void *(*place)(struct memory *, const void *, size_t))
{
    static const char text[] = "25°C";
    classic_panel = glcd_sim_new(&glcd_sim_pcd8544_84x48, GLCD_SIM_SPI);
    classic_font = place(&assets, small_font, sizeof small_font);
    const uint8_t *noise = classic_font;
    ck_assert_uint_ge(sizeof small_font, 504);
    LcdInit(noise);
    LcdCStr(place(&strings, text, sizeof text), DRAW_XOR);
    LcdBigCStr(3, 11, place(&strings, text, sizeof text), DRAW_XOR);
    LcdImage(50, 30, 20, 16, noise);
    return classic_panel;
}

START_TEST(the_classic_calls)
{
    glcd_sim *plain = draw_classic(in_place);
    glcd_sim *scrambled = draw_classic(store);
    ck_assert_ptr_nonnull(strchr(glcd_sim_art(plain), '#'));
    ck_assert_str_eq(glcd_sim_art(scrambled), glcd_sim_art(plain));
    glcd_sim_free(plain);
    glcd_sim_free(scrambled);
}

/* The most bytes read to measure one character of a font whose codes are `step` apart. */
static unsigned long worst_lookup(size_t glyphs, uint32_t step, bool compress)
{
    struct font font = {.height = 9};
    for (uint32_t i = 0; i < glyphs; i++) {
        font_add_glyph(&font, (struct glyph){0x10000 + i * step, 5, 0, 0, {0}});
    }
    font_finish(&font);
    struct buffer asset = {0};
    ck_assert(font_asset_encode(&font, compress, &asset, &diag));
    ck_assert_int_eq(asset.bytes[GLCD_KIND_AT], GLCD_KIND_FONT + compress);
    struct rig rig;
    rig_open(&rig, (struct rig_plan){0});
    ck_assert_int_eq(glcd_set_compressed_font(&rig.display, store_asset(&asset)), GLCD_OK);
    unsigned long worst = 0;
    for (size_t i = 0; i < glyphs; i++) {
        struct buffer text = {0};
        utf8_add(&text, font.glyphs[i].code);
        asset_reads = 0;
        glcd_text_width(&rig.display, buffer_text(&text));
        worst = asset_reads > worst ? asset_reads : worst;
        buffer_free(&text);
    }
    rig_close(&rig);
    font_free(&font);
    return worst;
}

/* 20,000 is less than 200 squared. */
START_TEST(finding_a_glyph_takes_logarithmic_time)
{
    uint32_t step = _i / 2 ? 50 : 2;
    unsigned long among_few = worst_lookup(200, step, _i % 2);
    ck_assert_uint_gt(among_few, 0);
    ck_assert_uint_le(worst_lookup(20000, step, _i % 2), 2 * among_few);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "read macros");
    tcase_add_test(tests, images_and_backgrounds);
    tcase_add_loop_test(tests, sprites, 0, 4);
    tcase_add_loop_test(tests, fonts_and_flash_strings, GLCD_KIND_CELL_FONT,
                        GLCD_KIND_COMPRESSED_FONT + 1);
    tcase_add_test(tests, the_classic_calls);
    tcase_add_loop_test(tests, finding_a_glyph_takes_logarithmic_time, 0, 4);
    return suite;
}
