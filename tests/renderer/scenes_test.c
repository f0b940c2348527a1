/* Random scenes give the reference renderer's pixels, on every surface and every way up. A test's
 * number in Check's output is its seed. */
#include "support/memory.h"
#include "support/random_scene.h"
#include "support/reference.h"
#include "support/rig.h"
#include "support/test.h"

#ifndef SEEDS
#define SEEDS 48
#endif

enum {
    SHAPES = 24
};

static struct random generator;
static struct stock stock;
static struct rig_plan plan;
static struct shape shapes[SHAPES];
static struct bitmap background;
static int width;
static int height;

static void invent(int seed)
{
    static const struct rig_plan modules[] = {
        {.panel = &glcd_ssd1306_128x64, .module = &glcd_sim_ssd1306_128x64},
        {.panel = &glcd_pcd8544_84x48, .module = &glcd_sim_pcd8544_84x48},
        {.panel = &glcd_st7565r_lm6059, .module = &glcd_sim_st7565r_lm6059},
    };
    /* These are simulated pin by pin, which is slow. */
    static const struct rig_plan largest[] = {
        {.panel = &glcd_ks0108_240x64, .module = &glcd_sim_ks0108_240x64},
        {.panel = &glcd_ks0108_128x128, .module = &glcd_sim_ks0108_128x128},
    };
    generator = (struct random){(uint64_t)seed};
    plan = seed % 11 == 10 ? largest[seed / 22 % 2] : modules[seed % 3];
    plan.degrees = seed % 2 ? 90 * (seed / 6 % 3 + 1) : 0;
    width = plan.degrees % 180 ? plan.module->height : plan.module->width;
    height = plan.degrees % 180 ? plan.module->width : plan.module->height;
    stock_fill(&stock, &generator);
    for (int i = 0; i < SHAPES; i++) {
        shapes[i] = random_shape(&generator, &stock, width, height);
    }
    if (random_between(&generator, 0, 1)) {
        background = random_bitmap(&generator, width, height);
    }
}

static void forget(void)
{
    stock_free(&stock);
    bitmap_free(&background);
}

/* Showing the background. A PCD8544 cannot be read, so a frame stands in. */
static void open_surface(struct rig *rig, enum surface surface)
{
    bool impossible = surface == SURFACE_READ_BACK && plan.module == &glcd_sim_pcd8544_84x48;
    struct scene nothing = {0};
    plan.surface = impossible ? SURFACE_FRAME : surface;
    rig_open(rig, plan);
    if (background.pixels) {
        rig_set_background(rig, &background);
    }
    ck_assert_int_eq(glcd_render(&rig->display, scene_draw, &nothing), GLCD_OK);
    rig_count_data(rig);
}

static void check_rendered(enum surface surface, struct scene *scene, const struct bitmap *expected)
{
    struct rig rig;
    open_surface(&rig, surface);
    ck_assert_int_eq(glcd_render(&rig.display, scene_draw, scene), GLCD_OK);
    assert_screen(&rig, expected);
    rig_close(&rig);
}

START_TEST(every_exact_surface_renders_the_same_scene)
{
    invent(_i);
    for (int first = 0; first < SHAPES; first += 8) {
        struct scene scene = {shapes + first, 8};
        struct bitmap expected = reference_render(&scene, &background, width, height);
        const int sizes[] = {GLCD_STRIP_MIN_SIZE, random_between(&generator, 17, 127), 128,
                             random_between(&generator, 129, 1200)};
        for (size_t i = 0; i < COUNT_OF(sizes); i++) {
            plan.strip_size = (size_t)sizes[i];
            check_rendered(SURFACE_STRIP, &scene, &expected);
        }
        check_rendered(SURFACE_FRAME, &scene, &expected);
        check_rendered(SURFACE_READ_BACK, &scene, &expected);
        bitmap_free(&expected);
    }
}

/* Marks each pixel that shares a byte of the glass with the imprint, and counts those bytes. */
static unsigned long mark_touched_bytes(const struct rig *rig, const struct imprint *imprint,
                                        struct bitmap *touched)
{
    bool bytes[16][240] = {{0}};
    unsigned long count = 0;
    for (int round = 0; round < 2; round++) {
        for (int i = 0; i < width * height; i++) {
            int x = i % width;
            int y = i / width;
            rig_to_glass(rig, &x, &y);
            bool is_new = !bytes[y / 8][x] && (imprint->ink.pixels[i] || imprint->cover.pixels[i]);
            count += is_new;
            touched->pixels[i] = bytes[y / 8][x] |= is_new;
        }
    }
    return count;
}

static void check_shape_by_shape(enum surface surface)
{
    struct rig rig;
    open_surface(&rig, surface);
    struct bitmap expected = bitmap_crop(&background, (struct rect){0, 0, width, height});
    struct bitmap touched = bitmap_new(width, height);
    for (const struct shape *shape = shapes; shape < shapes + SHAPES; shape++) {
        struct imprint imprint = reference_imprint(shape, width, height);
        unsigned long touched_bytes = mark_touched_bytes(&rig, &imprint, &touched);
        for (int i = 0; surface == SURFACE_WRITE_ONLY && i < width * height; i++) {
            if (touched.pixels[i]) {
                expected.pixels[i] = bitmap_get(&background, i % width, i / width);
            }
        }
        reference_apply(&expected, &background, &imprint);
        imprint_free(&imprint);

        shape_draw(&rig.display, shape);
        ck_assert_int_eq(glcd_flush(&rig.display), GLCD_OK);
        assert_screen(&rig, &expected);
        /* A frame takes the whole box of text or an image as touched, and turns whole blocks. */
        unsigned long sent = rig_count_data(&rig);
        if (plan.surface != SURFACE_FRAME ||
            (shape->kind < SHAPE_IMAGE && plan.degrees % 180 == 0)) {
            ck_assert_msg(sent == touched_bytes, "shape kind %d sent %lu bytes, and touched %lu",
                          shape->kind, sent, touched_bytes);
        }
    }
    bitmap_free(&expected);
    bitmap_free(&touched);
    rig_close(&rig);
}

START_TEST(each_shape_sends_just_the_bytes_it_touches)
{
    invent(_i);
    check_shape_by_shape(SURFACE_FRAME);
    check_shape_by_shape(SURFACE_READ_BACK);
    check_shape_by_shape(SURFACE_WRITE_ONLY);
}

static void draw_all(struct rig *rig, glcd_mode mode)
{
    for (int i = 0; i < SHAPES; i++) {
        struct shape shape = shapes[i];
        shape.mode = mode;
        if (shape.kind != SHAPE_CLEAR) {
            shape_draw(&rig->display, &shape);
        }
    }
    ck_assert_int_eq(glcd_flush(&rig->display), GLCD_OK);
}

START_TEST(xor_twice_is_the_identity_and_clear_restores_the_background)
{
    invent(_i);
    struct rig rig;
    open_surface(&rig, _i % 4 < 2 ? SURFACE_FRAME : SURFACE_READ_BACK);
    struct bitmap empty = rig_screen(&rig);
    draw_all(&rig, GLCD_OR);
    struct bitmap drawn = rig_screen(&rig);
    ck_assert(!bitmap_equal(&drawn, &empty));
    draw_all(&rig, GLCD_XOR);
    draw_all(&rig, GLCD_XOR);
    assert_screen(&rig, &drawn);
    draw_all(&rig, GLCD_CLEAR);
    assert_screen(&rig, &empty);
    bitmap_free(&empty);
    bitmap_free(&drawn);
    rig_close(&rig);
}

START_TEST(an_area_is_repainted_in_whole_bytes_and_nothing_else_is)
{
    invent(_i);
    struct scene scene = {shapes, 8};
    struct bitmap whole = reference_render(&scene, &background, width, height);
    int left = random_between(&generator, -9, width - 1);
    int top = random_between(&generator, -9, height - 1);
    int right = left + random_between(&generator, 10, 60);
    int bottom = top + random_between(&generator, 10, 40);
    int grain = plan.degrees % 180 ? 8 : 1;
    struct bitmap expected = bitmap_crop(&background, (struct rect){0, 0, width, height});
    for (int y = top & ~7; y < ((bottom + 7) & ~7); y++) {
        for (int x = left & -grain; x < ((right + grain - 1) & -grain); x++) {
            bitmap_set(&expected, x, y, bitmap_get(&whole, x, y));
        }
    }
    plan.strip_size = (size_t)random_between(&generator, GLCD_STRIP_MIN_SIZE, 150);
    for (enum surface surface = 0; surface < SURFACE_WRITE_ONLY; surface++) {
        struct rig rig;
        open_surface(&rig, surface);
        ck_assert_int_eq(glcd_render_area(&rig.display, (int16_t)left, (int16_t)top,
                                          (int16_t)(right - left), (int16_t)(bottom - top),
                                          scene_draw, &scene),
                         GLCD_OK);
        assert_screen(&rig, &expected);
        rig_close(&rig);
    }
    bitmap_free(&whole);
    bitmap_free(&expected);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "random scenes");
    tcase_add_checked_fixture(tests, NULL, forget);
    tcase_add_loop_test(tests, every_exact_surface_renders_the_same_scene, 0, SEEDS);
    tcase_add_loop_test(tests, each_shape_sends_just_the_bytes_it_touches, 0, SEEDS);
    tcase_add_loop_test(tests, xor_twice_is_the_identity_and_clear_restores_the_background, 0,
                        SEEDS);
    tcase_add_loop_test(tests, an_area_is_repainted_in_whole_bytes_and_nothing_else_is, 0, SEEDS);
    return suite;
}
