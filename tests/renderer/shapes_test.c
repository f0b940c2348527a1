/* What shapes look like, as text art: this pins down the reference renderer too. */
#include <glcd/format.h>

#include "support/art.h"
#include "support/memory.h"
#include "support/reference.h"
#include "support/rig.h"
#include "support/test.h"

static const struct {
    struct shape shape;
    const char *art;
} pictures[] = {
    {{SHAPE_LINE, .values = {7, 2, 0, 0}},
     "##......\n"
     "..####..\n"
     "......##\n"},
    {{SHAPE_RECT, .values = {1, 0, 4, 3}},
     ".####\n"
     ".#..#\n"
     ".####\n"},
    {{SHAPE_ROUNDED_RECT, .values = {0, 0, 9, 6, 2}},
     ".#######.\n"
     "#.......#\n"
     "#.......#\n"
     "#.......#\n"
     "#.......#\n"
     ".#######.\n"},
    {{SHAPE_CIRCLE, .values = {3, 3, 3}},
     "..###..\n"
     ".#...#.\n"
     "#.....#\n"
     "#.....#\n"
     "#.....#\n"
     ".#...#.\n"
     "..###..\n"},
    {{SHAPE_ELLIPSE, {5, 2, 5, 2}, .filled = true},
     "..#######..\n"
     "###########\n"
     "###########\n"
     "###########\n"
     "..#######..\n"},
    {{SHAPE_ARC, .values = {3, 3, 3, -90, 0}},
     "..##\n"
     ".#..\n"
     "#...\n"
     "#...\n"},
    {{SHAPE_TRIANGLE, .values = {3, 0, 6, 3, 0, 3}},
     "...#...\n"
     "..#.#..\n"
     ".#...#.\n"
     "#######\n"},
    {{SHAPE_NEEDLE, .values = {0, 4, 1, 6, 45}},
     "....#\n"
     "...#.\n"
     "..#..\n"
     ".#...\n"},
    {{SHAPE_HBAR, .values = {1, 0, 6, 2, 4}},
     ".####\n"
     ".####\n"},
    {{SHAPE_VBAR, .values = {0, 0, 2, 4, 3}},
     "..\n"
     "##\n"
     "##\n"
     "##\n"},
};

static void render(struct rig *rig, const struct shape *shapes, size_t count)
{
    struct scene scene = {shapes, count};
    ck_assert_int_eq(glcd_render(&rig->display, scene_draw, &scene), GLCD_OK);
}

START_TEST(shapes_look_as_drawn_also_in_xor)
{
    struct shape shape = pictures[_i].shape;
    for (enum surface surface = 0; surface < SURFACES; surface++) {
        struct rig rig;
        rig_open(&rig, (struct rig_plan){.surface = surface});
        for (shape.mode = GLCD_OR; shape.mode <= GLCD_XOR; shape.mode++) {
            render(&rig, &shape, 1);
            assert_corner(&rig, pictures[_i].art);
        }
        rig_close(&rig);
    }
}

struct solid_image {
    struct sprite model;
    struct buffer bytes;
};

static struct shape solid_image(struct solid_image *image, int x, int y, int width, int height)
{
    struct frame frame = {.ink = bitmap_new(width, height)};
    memset(frame.ink.pixels, 1, (size_t)width * (size_t)height);
    *image = (struct solid_image){0};
    sprite_add_frame(&image->model, frame);
    bitmap_add_pages(&image->bytes, &frame.ink);
    return (struct shape){SHAPE_IMAGE,
                          {(int16_t)x, (int16_t)y},
                          .sprite = &image->model,
                          .asset = image->bytes.bytes};
}

static void solid_image_free(struct solid_image *image)
{
    sprite_free(&image->model);
    buffer_free(&image->bytes);
}

START_TEST(an_image_straddles_pages)
{
    static const uint8_t nine_rows[] = {0xFF, 0x01};
    struct rig rig;
    rig_open(&rig, (struct rig_plan){.surface = SURFACE_FRAME});
    glcd_draw_image(&rig.display, 0, 1, 1, 9, nine_rows, GLCD_OR);
    glcd_draw_image(&rig.display, 1, 7, 1, 9, nine_rows, GLCD_OR);
    ck_assert_mem_eq(rig.buffer, "\xFE\x80", 2);
    ck_assert_mem_eq(rig.buffer + 128, "\x03\xFF", 2);
    rig_close(&rig);
}

START_TEST(a_sprite_blanks_just_its_mask)
{
    /* 3x3: a dot, and a cross for its mask. */
    static const uint8_t sprite[] = {
        1, GLCD_KIND_SPRITE, 3, 0, 3, 0, 1, 0, GLCD_SPRITE_HAS_MASK, 0, 2, 0, 2, 7, 2};
    struct rig rig;
    rig_open(&rig, (struct rig_plan){.surface = _i ? SURFACE_FRAME : SURFACE_READ_BACK});
    glcd_fill_rect(&rig.display, 0, 6, 18, 3, GLCD_OR);
    glcd_draw_sprite(&rig.display, 14, 6, sprite, 0, GLCD_COPY);
    glcd_flush(&rig.display);
    assert_corner(&rig, "..................\n"
                        "..................\n"
                        "..................\n"
                        "..................\n"
                        "..................\n"
                        "..................\n"
                        "###############.##\n"
                        "##############.#.#\n"
                        "###############.##\n");
    rig_close(&rig);
}

/* Each height and offset has a column of its own, over stripes. */
START_TEST(images_of_every_height_land_at_every_offset)
{
    struct bitmap stripes = bitmap_new(128, 64);
    for (int i = 0; i < 128 * 64; i++) {
        stripes.pixels[i] = i / 128 % 3 == 0;
    }
    struct solid_image images[17 * 9];
    struct shape shapes[COUNT_OF(images)];
    for (int i = 0; i < (int)COUNT_OF(images); i++) {
        shapes[i] = solid_image(&images[i], i % 128, i / 128 * 32 + i % 9, 1, 1 + i / 9);
        shapes[i].mode = (glcd_mode)(_i / SURFACES);
    }
    struct scene scene = {shapes, COUNT_OF(shapes)};
    struct bitmap expected = reference_render(&scene, &stripes, 128, 64);
    struct rig rig;
    rig_open(&rig, (struct rig_plan){.surface = (enum surface)(_i % SURFACES)});
    rig_set_background(&rig, &stripes);
    render(&rig, shapes, COUNT_OF(shapes));
    assert_screen(&rig, &expected);
    rig_close(&rig);
    for (size_t i = 0; i < COUNT_OF(images); i++) {
        solid_image_free(&images[i]);
    }
    bitmap_free(&stripes);
    bitmap_free(&expected);
}

static int count_pixels_of_square_at(enum surface surface, int x, int y)
{
    struct solid_image image;
    struct shape shape = solid_image(&image, x, y, 16, 16);
    struct rig rig;
    rig_open(&rig, (struct rig_plan){.surface = surface});
    render(&rig, &shape, 1);
    int count = 0;
    for (const char *art = glcd_sim_art(rig.sim); *art; art++) {
        count += *art == '#';
    }
    rig_close(&rig);
    solid_image_free(&image);
    return count;
}

START_TEST(nothing_wraps_round_the_edges)
{
    ck_assert_int_eq(count_pixels_of_square_at((enum surface)_i, -3, -3), 169);
    ck_assert_int_eq(count_pixels_of_square_at((enum surface)_i, 120, 60), 32);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "shapes");
    tcase_add_loop_test(tests, shapes_look_as_drawn_also_in_xor, 0, COUNT_OF(pictures));
    tcase_add_test(tests, an_image_straddles_pages);
    tcase_add_loop_test(tests, a_sprite_blanks_just_its_mask, 0, 2);
    tcase_add_loop_test(tests, images_of_every_height_land_at_every_offset, 0,
                        SURFACES * (GLCD_COPY + 1));
    tcase_add_loop_test(tests, nothing_wraps_round_the_edges, 0, SURFACES);
    return suite;
}
