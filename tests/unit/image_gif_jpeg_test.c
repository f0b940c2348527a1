#include <stdio.h>
#include <stdlib.h>

#include <gif_lib.h>
#include <jpeglib.h>

#include "support/art.h"
#include "support/image_files.h"
#include "support/memory.h"
#include "support/test.h"

enum {
    WHITE,
    BLACK,
    CLEAR,
    BLOCK = 8
};

struct gif_frame {
    struct rect area;
    const char *indices; /* as digits, in the order in which they are stored */
    int disposal;
    int centiseconds;
    bool interlaced;
};

static int add_gif_bytes(GifFileType *gif, const GifByteType *bytes, int count)
{
    buffer_add(gif->UserData, bytes, (size_t)count);
    return count;
}

static struct buffer gif_file(int width, int height, const struct gif_frame *frames, size_t count)
{
    static const GifColorType colours[4] = {[WHITE] = {255, 255, 255}};
    struct buffer file = {0};
    int error;
    GifFileType *gif = EGifOpen(&file, add_gif_bytes, &error);
    ColorMapObject *palette = GifMakeMapObject(4, colours);
    EGifSetGifVersion(gif, true);
    EGifPutScreenDesc(gif, width, height, 2, BLACK, palette);
    for (const struct gif_frame *frame = frames; frame < frames + count; frame++) {
        GraphicsControlBlock control = {frame->disposal, false, frame->centiseconds, CLEAR};
        GifByteType block[4];
        EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, (int)EGifGCBToExtension(&control, block),
                         block);
        EGifPutImageDesc(gif, frame->area.x, frame->area.y, frame->area.width, frame->area.height,
                         frame->interlaced, NULL);
        for (const char *index = frame->indices; *index; index++) {
            EGifPutPixel(gif, (GifPixelType)(*index - '0'));
        }
    }
    GifFreeMapObject(palette);
    EGifCloseFile(gif, &error);
    return file;
}

static const struct gif_frame animation[] = {
    {{0, 0, 4, 1}, "1102", DISPOSE_DO_NOT, 10, false},
    {{1, 0, 2, 1}, "01", DISPOSE_PREVIOUS, 25, false},
    {{0, 0, 1, 1}, "2", DISPOSE_BACKGROUND, 0, false},
    {{3, 0, 2, 2}, "1111", DISPOSAL_UNSPECIFIED, 3, false},
    {{9, 9, 1, 1}, "1", DISPOSE_PREVIOUS, 3, false},
};

START_TEST(gif_frames_follow_their_disposal_rules_and_keep_their_delays)
{
    static const char *const inks[] = {"##..\n", "#.#.\n", "##..\n", ".#.#\n", ".#.#\n"};
    static const char *const masks[] = {"###.\n", "###.\n", "###.\n", ".###\n", ".###\n"};
    struct recipe recipe = RECIPE_DEFAULT;
    recipe.rule.mask = true;
    struct sprite sprite = converted(gif_file(4, 1, animation, COUNT_OF(animation)), recipe);
    ck_assert_uint_eq(sprite.frame_count, COUNT_OF(animation));
    for (size_t i = 0; i < COUNT_OF(animation); i++) {
        assert_art(&sprite.frames[i].ink, inks[i]);
        assert_art(&sprite.frames[i].mask, masks[i]);
        ck_assert_int_eq(sprite.frames[i].delay_ms, animation[i].centiseconds * 10);
    }
    sprite_free(&sprite);
}

START_TEST(an_interlaced_gif_has_its_rows_put_in_order)
{
    /* Stored as rows 0, 4, 2, 1, 3. */
    struct gif_frame frame = {{0, 0, 2, 5}, "1110010011", .interlaced = true};
    assert_gives(gif_file(2, 5, &frame, 1), RECIPE_DEFAULT, "##\n..\n.#\n##\n#.\n");
}

START_TEST(a_small_gif_with_a_vast_screen_is_refused)
{
    assert_refused(gif_file(8000, 8000, animation, 1), RECIPE_DEFAULT, "for a GIF's frame");
    assert_refused(gif_file(4000, 4000, animation, 5), RECIPE_DEFAULT, "limit of 50 million");
}

struct jpeg_plan {
    J_COLOR_SPACE space;
    bool progressive;
    char orientation;
    bool big_endian;
};

static void add_exif(struct jpeg_compress_struct *jpeg, struct jpeg_plan plan)
{
    void (*add)(struct buffer *, uint32_t, int) =
        plan.big_endian ? buffer_add_big_endian : buffer_add_little_endian;
    struct buffer exif = {0};
    buffer_add(&exif, plan.big_endian ? "Exif\0\0MM" : "Exif\0\0II", 8);
    /* The magic number, where the entries are, and their count; a width, then the orientation. */
    const int fields[][2] = {{42, 2},
                             {8, 4},
                             {2, 2},
                             {0x100, 2},
                             {4, 2},
                             {1, 4},
                             {3, 4},
                             {0x112, 2},
                             {3, 2},
                             {1, 4},
                             {plan.orientation, 2},
                             {0, 2}};
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        add(&exif, (uint32_t)fields[i][0], fields[i][1]);
    }
    jpeg_write_marker(jpeg, JPEG_APP0 + 1, exif.bytes, (unsigned)exif.size);
    buffer_free(&exif);
}

/* Blocks of 8x8: "##." over "#..". Like Adobe's programs, it stores CMYK inverted. */
static struct buffer jpeg_file(struct jpeg_plan plan)
{
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    unsigned char *bytes = NULL;
    unsigned long size = 0;
    jpeg_create_compress(&jpeg);
    jpeg_mem_dest(&jpeg, &bytes, &size);
    jpeg.image_width = 3 * BLOCK;
    jpeg.image_height = 2 * BLOCK;
    jpeg.in_color_space = plan.space;
    jpeg.input_components = plan.space == JCS_GRAYSCALE ? 1 : 3 + (plan.space == JCS_CMYK);
    jpeg_set_defaults(&jpeg);
    if (plan.progressive) {
        jpeg_simple_progression(&jpeg);
    }
    jpeg_start_compress(&jpeg, TRUE);
    add_exif(&jpeg, plan);
    for (int y = 0; y < 2 * BLOCK; y++) {
        JSAMPLE row[3 * BLOCK * 4];
        memset(row, 255, sizeof row);
        memset(row, 0, (size_t)(2 - y / BLOCK) * BLOCK * (size_t)jpeg.input_components);
        jpeg_write_scanlines(&jpeg, (JSAMPROW[]){row}, 1);
    }
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    struct buffer file = {0};
    buffer_add(&file, bytes, size);
    free(bytes);
    return file;
}

START_TEST(jpegs_of_every_colour_space)
{
    static const J_COLOR_SPACE spaces[] = {JCS_GRAYSCALE, JCS_RGB, JCS_CMYK};
    struct recipe recipe = RECIPE_DEFAULT;
    recipe.fit = (struct size){3, 2};
    for (size_t i = 0; i < 2 * COUNT_OF(spaces); i++) {
        struct jpeg_plan plan = {spaces[i / 2], .progressive = i % 2};
        assert_gives(jpeg_file(plan), recipe, "##.\n#..\n");
    }
}

START_TEST(a_jpeg_is_turned_as_its_exif_says_before_it_is_cropped)
{
    static const char *const shown[] = {
        [1] = "##.\n#..\n",   [2] = ".##\n..#\n",   [3] = "..#\n.##\n",   [4] = "#..\n##.\n",
        [5] = "##\n#.\n..\n", [6] = "##\n.#\n..\n", [7] = "..\n.#\n##\n", [8] = "..\n#.\n##\n",
    };
    struct jpeg_plan plan = {JCS_RGB, .orientation = (char)_i, .big_endian = _i % 2};
    struct bitmap expected = art_to_bitmap(shown[_i]);
    struct recipe recipe = RECIPE_DEFAULT;
    recipe.fit = (struct size){expected.width, expected.height};
    assert_gives(jpeg_file(plan), recipe, shown[_i]);
    recipe.fit = (struct size){1, 1};
    for (int i = 0; i < 6; i++) {
        int x = i % expected.width;
        int y = i / expected.width;
        recipe.crop = (struct rect){x * BLOCK, y * BLOCK, BLOCK, BLOCK};
        assert_gives(jpeg_file(plan), recipe, bitmap_get(&expected, x, y) ? "#\n" : ".\n");
    }
    bitmap_free(&expected);
}

START_TEST(no_truncated_file_converts)
{
    assert_only_whole_converts(gif_file(4, 1, animation, COUNT_OF(animation)));
    assert_only_whole_converts(jpeg_file((struct jpeg_plan){JCS_RGB, .progressive = false}));
    assert_only_whole_converts(jpeg_file((struct jpeg_plan){JCS_RGB, .progressive = true}));
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "GIF and JPEG");
    tcase_add_test(tests, gif_frames_follow_their_disposal_rules_and_keep_their_delays);
    tcase_add_test(tests, an_interlaced_gif_has_its_rows_put_in_order);
    tcase_add_test(tests, a_small_gif_with_a_vast_screen_is_refused);
    tcase_add_test(tests, jpegs_of_every_colour_space);
    tcase_add_loop_test(tests, a_jpeg_is_turned_as_its_exif_says_before_it_is_cropped, 1, 9);
    tcase_add_test(tests, no_truncated_file_converts);
    return suite;
}
