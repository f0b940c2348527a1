#include <stdlib.h>

#include "csource/csource.h"
#include "export/image_c.h"
#include "export/png.h"
#include "export/terminal.h"
#include "support/art.h"
#include "support/image_files.h"
#include "support/memory.h"
#include "support/random.h"
#include "support/test.h"

static struct sprite random_sprite(struct random *random, int frame_count)
{
    struct sprite sprite = {0};
    int width = random_between(random, 1, 40);
    int height = random_between(random, 1, 40);
    while (frame_count-- > 0) {
        sprite_add_frame(&sprite, (struct frame){.ink = random_bitmap(random, width, height)});
    }
    return sprite;
}

static struct image_data bare_data(const struct sprite *sprite, struct packing packing)
{
    struct image_data data;
    struct diag diag = {0};
    ck_assert(image_data_encode(sprite, (struct image_encoding){IMAGE_BARE, packing, false}, &data,
                                &diag));
    return data;
}

static struct buffer through_c(const struct image_data *data, struct image_c_style style)
{
    struct c_source c = {0};
    struct buffer header = {0};
    image_c_add(&c, "p", data, style);
    c_source_finish(&c, "p", &header, NULL);

    struct csource parsed = {0};
    struct diag diag = {0};
    struct buffer bytes = {0};
    ck_assert(csource_parse(buffer_text(&header), &parsed, &diag));
    c_array_add_bytes(&bytes, csource_array(&parsed, "p"));
    csource_free(&parsed);
    buffer_free(&header);
    return bytes;
}

START_TEST(every_packing_and_shape_of_array_survives_a_round_trip)
{
    struct random random = {(uint64_t)_i};
    struct packing packing = {(enum layout)(_i / 2), (enum bit_order)(_i % 2)};
    for (int round = 0; round < 24; round++) {
        struct sprite sprite = random_sprite(&random, round % 3 + 1);
        struct image_data data = bare_data(&sprite, packing);
        struct buffer bytes = through_c(&data, (struct image_c_style){.two_dimensions = round % 2});
        size_t frame_size = layout_size(packing.layout, data.width, data.height);
        ck_assert_uint_eq(bytes.size, frame_size * sprite.frame_count);
        for (size_t i = 0; i < sprite.frame_count; i++) {
            struct bitmap back =
                layout_unpack(bytes.bytes + i * frame_size, data.width, data.height, packing);
            ck_assert(bitmap_equal(&back, &sprite.frames[i].ink));
            bitmap_free(&back);
        }
        buffer_free(&bytes);
        image_data_free(&data);
        sprite_free(&sprite);
    }
}

START_TEST(xbm_and_png_survive_a_round_trip)
{
    struct random random = {7};
    for (int round = 0; round < 40; round++) {
        struct sprite sprite = random_sprite(&random, 1);
        struct image_data data = bare_data(&sprite, (struct packing){LAYOUT_ROWS, BIT_ORDER_LSB});
        struct buffer files[2] = {0};
        image_xbm_add(&files[0], "p", &data);
        png_add_bitmap(&files[1], &sprite.frames[0].ink);
        for (size_t i = 0; i < COUNT_OF(files); i++) {
            struct sprite back = converted(files[i], RECIPE_DEFAULT);
            ck_assert(bitmap_equal(&back.frames[0].ink, &sprite.frames[0].ink));
            sprite_free(&back);
        }
        image_data_free(&data);
        sprite_free(&sprite);
    }
}

START_TEST(the_terminal_shows_two_rows_a_line)
{
    struct bitmap bitmap = art_to_bitmap("##..\n#.#.\n.#..\n");
    struct buffer text = {0};
    terminal_add_bitmap(&text, &bitmap);
    ck_assert_str_eq(buffer_text(&text), "┌────┐\n│█▀▄ │\n│ ▀  │\n└────┘\n");
    buffer_free(&text);
    bitmap_free(&bitmap);
}

START_TEST(file_names_become_identifiers)
{
    static const char *const cases[][2] = {
        {"art/logo.png", "logo"},         {"a.bold.ttf", "a_bold"}, {"6x13.pcf.gz", "image_6x13"},
        {"my-logo (2).png", "my_logo_2"}, {"int.png", "int_image"}, {"new.png", "new_image"},
        {"clock.png", "clock_image"},     {"__a__b_.png", "a_b"},   {"ло.png", "u043B_u043E"},
        {"caf\xE9.png", "caf_u00E9"},     {"-", "image"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct diag diag = {0};
        char *name = c_identifier_from_path(cases[i][0], "image");
        ck_assert_str_eq(name, cases[i][1]);
        ck_assert(c_identifier_check(name, &diag));
        free(name);
    }
}

START_TEST(any_text_stays_inside_its_comment)
{
    static const char *const cases[][2] = {
        {"a*/b/*c", "/* a* /b/ *c */"},
        {"?\?/", "/* ? ?/ */"},
        {"a\\ \n/b", "/* a\\x5C\n * /b */"},
        {"\x1B[2J°", "/* \\x1B[2J° */"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct buffer comment = {0};
        c_add_comment(&comment, cases[i][0]);
        ck_assert_str_eq(buffer_text(&comment), cases[i][1]);
        buffer_free(&comment);
    }
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "image writers");
    tcase_add_loop_test(tests, every_packing_and_shape_of_array_survives_a_round_trip, 0, 6);
    tcase_add_test(tests, xbm_and_png_survive_a_round_trip);
    tcase_add_test(tests, the_terminal_shows_two_rows_a_line);
    tcase_add_test(tests, file_names_become_identifiers);
    tcase_add_test(tests, any_text_stays_inside_its_comment);
    return suite;
}
