/* Each short cut gives the reference renderer's pixels on both sides of the limits that choose it,
 * which random scenes seldom reach. The screen is 240 pixels wide, and then 240 high. */
#include <stdlib.h>

#include <glcd/format.h>

#include "asset/font_asset.h"
#include "support/memory.h"
#include "support/random.h"
#include "support/reference.h"
#include "support/rig.h"
#include "support/test.h"
#include "support/utf8.h"

static struct random generator;
static struct rig frame;
static struct rig strip;

static void open_rigs(int degrees)
{
    struct rig_plan plan = {SURFACE_FRAME, 500, degrees, &glcd_ks0108_240x64,
                            &glcd_sim_ks0108_240x64};
    rig_open(&frame, plan);
    plan.surface = SURFACE_STRIP;
    rig_open(&strip, plan);
}

static void close_rigs(void)
{
    rig_close(&frame);
    rig_close(&strip);
}

static void check_on(struct rig *rig, struct shape shape)
{
    struct scene scene = {&shape, 1};
    struct bitmap expected = reference_render(
        &scene, &(struct bitmap){0}, glcd_width(&rig->display), glcd_height(&rig->display));
    ck_assert_int_eq(glcd_render(&rig->display, scene_draw, &scene), GLCD_OK);
    assert_screen(rig, &expected);
    bitmap_free(&expected);
}

static void check_at(struct shape shape, int x, int y)
{
    shape.values[0] = (int16_t)x;
    shape.values[1] = (int16_t)y;
    check_on(&frame, shape);
    shape.clipped = true;
    shape.clip = (struct rect){3, 8, 236, 224};
    check_on(&strip, shape);
}

/* With just its last rows on the screen, just its first, and as many as there can be. */
static void check_heights(struct shape shape, int height)
{
    check_at(shape, 5, 1 - height);
    check_at(shape, 5, 9 - height);
    check_at(shape, 5, -1);
    check_at(shape, 5, 231);
}

static const struct {
    int width;
    int height;
} image_sizes[] = {{255, 8}, {256, 8}, {9, 240}, {9, 248}, {9, 256}};

START_TEST(images_as_large_as_an_overlay_takes_and_larger)
{
    int width = image_sizes[_i].width;
    int height = image_sizes[_i].height;
    struct frame picture = {.ink = random_bitmap(&generator, width, height)};
    struct buffer pages = {0};
    bitmap_add_pages(&pages, &picture.ink);
    struct shape shape = {SHAPE_IMAGE, .sprite = &(struct sprite){.frames = &picture},
                          .asset = pages.bytes};
    open_rigs(width > height ? 0 : 90);
    if (width > height) {
        check_at(shape, 1 - width, 7);
        check_at(shape, -width, 7);
        check_at(shape, -1, 9);
        check_at(shape, 238, 9);
        check_at(shape, 256, 9);
    } else {
        check_heights(shape, height);
    }
    bitmap_free(&picture.ink);
    buffer_free(&pages);
}

/* Consecutive codes, with noise for ink. A cell font, if the height allows and none overhangs. */
static const struct font_plan {
    uint32_t first;
    int count;
    int width;
    int height;
    int left;
    uint8_t kind;
} font_plans[] = {
    {' ', 300, 5, 7, 0, GLCD_KIND_CELL_FONT},  /* a range that runs on past ASCII and past 255 */
    {0xA0, 224, 5, 8, 0, GLCD_KIND_CELL_FONT}, /* one that would hold ASCII, modulo 256 */
    {0x141, 9, 16, 8, 0, GLCD_KIND_CELL_FONT}, /* one whose low byte is 'A' */
    {' ', 300, 5, 11, -2, GLCD_KIND_FONT},     {0xA0, 224, 5, 11, 2, GLCD_KIND_FONT},
    {0x141, 9, 5, 11, 0, GLCD_KIND_FONT},      {'A', 3, 255, 9, 0, GLCD_KIND_FONT},
    {' ', 95, 90, 64, 0, GLCD_KIND_FONT}, /* over 64 KiB, so its offsets have 3 bytes */
    {'A', 3, 7, 240, 0, GLCD_KIND_FONT},       {'A', 3, 7, 255, 0, GLCD_KIND_FONT},
};

static struct font font;
static struct buffer asset;

static void make_font(const struct font_plan *plan)
{
    font = (struct font){.height = plan->height};
    for (uint32_t code = plan->first; code < plan->first + (uint32_t)plan->count; code++) {
        font_add_glyph(&font, (struct glyph){code, plan->width, plan->left, 0,
                                             random_bitmap(&generator, plan->width, plan->height)});
    }
    font_finish(&font);
    asset = (struct buffer){0};
    ck_assert(font_asset_encode(&font, false, &asset, &(struct diag){0}));
    ck_assert_int_eq(asset.bytes[GLCD_KIND_AT], plan->kind);
}

static void free_font(void)
{
    font_free(&font);
    buffer_free(&asset);
}

START_TEST(fonts_at_the_limits_of_the_quick_range_and_of_an_overlay)
{
    const struct font_plan *plan = &font_plans[_i];
    make_font(plan);
    /* Codes from all over the font, both ends among them, and enough to start far off the left. */
    struct buffer codes = {0};
    int length = 1100 / plan->width + 9;
    for (int i = 0; i < length; i++) {
        utf8_add(&codes, plan->first + (uint32_t)((plan->count - 1) * (i % 7) / 6));
    }
    char *text = copy_string(buffer_text(&codes)); /* so that ASan guards the byte after the NUL */
    struct shape shape = {SHAPE_TEXT, .text = text, .font = &font, .asset = asset.bytes};
    open_rigs(plan->height < 240 ? 0 : 90);
    if (plan->height < 240) {
        /* An odd x chooses the font with the call that has the short cuts. */
        check_at(shape, 1, 5);
        check_at(shape, -1021, 8);
        check_at(shape, -1023, 7);
        shape.values[2] = GLCD_RIGHT;
        check_at(shape, 201, 9);
    } else {
        check_heights(shape, plan->height);
    }
    free(text);
    buffer_free(&codes);
    free_font();
}

static void draw_text(glcd_display *display, void *text)
{
    glcd_draw_text(display, 0, 0, text, GLCD_OR);
}

START_TEST(ascii_that_a_font_lacks_is_the_stand_in)
{
    make_font(&font_plans[_i]);
    open_rigs(0);
    glcd_set_font(&frame.display, asset.bytes);
    glcd_render(&frame.display, draw_text, "\xFF\xFF");
    struct bitmap boxes = rig_screen(&frame);
    glcd_render(&frame.display, draw_text, font_plans[_i].first > 'A' ? "A\x01" : "\x1F\x01");
    assert_screen(&frame, &boxes);
    bitmap_free(&boxes);
    free_font();
}

START_TEST(measuring_in_a_hurry_stops_at_the_widest_line)
{
    const struct font_plan *plan = &font_plans[3 * _i]; /* each has 'A' in its first range */
    make_font(plan);
    open_rigs(0);
    char *text = memset(allocate(4001, 1), 'A', 4000);
    glcd_set_font(&frame.display, asset.bytes);
    glcd_set_text_scale(&frame.display, 16);
    int advance = 16 * plan->width;
    ck_assert_int_eq(glcd_text_width(&frame.display, text), 16383 - 16383 % advance);
    free(text);
    free_font();
}

START_TEST(lines_whose_ends_just_fit_a_byte_and_just_do_not)
{
    static const int16_t ends[][4] = {
        {0, 0, 255, 255}, {255, 0, 0, 254}, {0, 0, 256, 63}, {255, 1, 0, 62},  {1, 0, 62, 255},
        {63, 0, 0, 256},  {-1, 9, 255, 9},  {9, 9, 9, 9},    {0, 255, 255, 0}, {239, 8, 3, 8},
    };
    open_rigs(_i / 2 * 90);
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        struct shape line = {
            SHAPE_LINE, {0, 0, ends[i][2], ends[i][3]}, .mode = _i % 2 ? GLCD_XOR : GLCD_OR};
        check_at(line, ends[i][0], ends[i][1]);
    }
}

/* A side that is 256 columns out must not come back in. */
START_TEST(round_shapes_whose_sides_are_far_off_the_screen)
{
    open_rigs(0);
    struct shape circle = {SHAPE_CIRCLE, {0, 0, 255}, GLCD_XOR, .filled = _i};
    check_at(circle, 230, 30);
    check_at(circle, -200, 30);
    struct shape box = {SHAPE_ROUNDED_RECT, {0, 0, 276, 50, 20}, GLCD_XOR, .filled = _i};
    check_at(box, 4, 3);
    check_at(box, -250, 3);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "short cuts");
    tcase_add_checked_fixture(tests, NULL, close_rigs);
    tcase_add_loop_test(tests, images_as_large_as_an_overlay_takes_and_larger, 0,
                        COUNT_OF(image_sizes));
    tcase_add_loop_test(tests, fonts_at_the_limits_of_the_quick_range_and_of_an_overlay, 0,
                        COUNT_OF(font_plans));
    tcase_add_loop_test(tests, ascii_that_a_font_lacks_is_the_stand_in, 0, 6);
    tcase_add_loop_test(tests, measuring_in_a_hurry_stops_at_the_widest_line, 0, 3);
    tcase_add_loop_test(tests, lines_whose_ends_just_fit_a_byte_and_just_do_not, 0, 4);
    tcase_add_loop_test(tests, round_shapes_whose_sides_are_far_off_the_screen, 0, 2);
    return suite;
}
