/* What glcd_validate refuses. That all it accepts can be drawn is for tests/fuzz/asset_fuzz.c. */
#include <glcd/validate.h>

#include <stdlib.h>

#include "support/memory.h"
#include "support/test.h"

struct sample {
    size_t size;
    uint8_t bytes[80];
};

/* clang-format off */
static const struct sample cell_font = {19, {
    1, 1, 4, 4, 2, 3,
    1, 'A', 0, 0x0F, 0x01,        /* 6 */
    1, 'C', 0, 0x0F, 0x09,        /* 11 */
    0, 0x0F, 0x0F}};

static const struct sample plain_font = {44, {
    1, 2, 4, 4, 0, 2, 0, 2, 0,
    0, 0, 0, 0, 0xFF,             /* 9: pairs */
    1, 0, 0, 0, 0xFF,
    2, 1, 0,                      /* 19 */
    'A', 0, 0, 0, 0,              /* 22: ranges */
    0xFF, 0xFF, 0xFF, 2, 0,
    38, 0, 38, 0, 38, 0,          /* 32: offsets */
    2, 1, 4, 0, 0, 0x0F}};        /* 38 */

static const struct sample compressed_font = {60, {
    1, 3, 4, 4, 0, 2, 0, 0, 0,
    'A', 1, 1, 44, 0, 0, 17, 0,   /* 9 */
    1, 1, 0, 32, 0,               /* 17 */
    0, 0, 1, 0x0F,                /* 22: book */
    2, 1, 2,  2, 1, 0,  2, 1, 1,  /* 26: metrics */
    2, 1, 0,  2, 1, 4,
    'A', 0, 0, 0, 0,              /* 41: ranges */
    0xFF, 0xFF, 0xFF, 2, 0,
    0, 9,                         /* 51: places */
    49, 0, 0, 4, 4,               /* 53: index */
    0, 0}};

static const struct sample plain_sprite = {15, {
    1, 4, 2, 0, 8, 0, 1, 0, 3,
    100, 0, 0x01, 0x02, 0x03, 0x03}};

static const struct sample compressed_sprite = {21, {
    1, 5, 32, 0, 8, 0, 1, 0, 0,
    1, 8, 0,                      /* 9 */
    0, 0, 2, 0x80, 0xB5,          /* 12: book */
    0,                            /* 17: index */
    0x00, 0x8B, 0x80}};
/* clang-format on */

static const struct sample *const samples[] = {&cell_font, &plain_font, &compressed_font,
                                               &plain_sprite, &compressed_sprite};

static const struct {
    const struct sample *sample;
    size_t position;
    uint8_t value;
    const char *fault;
} damages[] = {
    {&plain_sprite, 1, 6, "an unknown kind"},
    {&cell_font, 2, 9, "a cell of 9 rows"},
    {&cell_font, 5, 1, "columns beyond the advance"},
    {&cell_font, 5, 17, "an advance of 17"},
    {&cell_font, 6, 0, "no ranges"},
    {&cell_font, 12, 'A', "ranges that overlap"},
    {&plain_font, 2, 0, "a line of no rows"},
    {&plain_font, 9, 1, "a pair that comes twice"},
    {&plain_font, 14, 2, "a pair with the stand-in"},
    {&plain_font, 19, 4, "offsets of 4 bytes"},
    {&plain_font, 24, 0x11, "a code past U+10FFFF"},
    {&plain_font, 30, 3, "ranges with more glyphs than the font"},
    {&plain_font, 36, 40, "a stand-in that runs off the end"},
    {&plain_font, 42, 1, "ink below the line"},
    {&compressed_font, 10, 3, "a quick range with more glyphs than the font"},
    {&compressed_font, 14, 1, "an index outside the asset"},
    {&compressed_font, 17, 2, "an unknown sort of range"},
    {&compressed_font, 37, 5, "a top below the bottom"},
    {&compressed_font, 40, 5, "a bottom below the line"},
    {&compressed_font, 52, 0, "places that do not ascend"},
    {&compressed_font, 57, 9, "a glyph that runs off the end"},
    {&plain_sprite, 2, 0, "no width"},
    {&plain_sprite, 6, 0, "no frames"},
    {&plain_sprite, 6, 2, "a frame that is not there"},
    {&plain_sprite, 8, 7, "an unknown flag"},
    {&compressed_sprite, 9, 0, "offsets of no bytes"},
    {&compressed_sprite, 13, 1, "a table outside the asset"},
    {&compressed_sprite, 17, 1, "a tile that runs off the end"},
};

/* On the heap and no larger than `size`, so that ASan guards its end. */
static glcd_status validate(const uint8_t *bytes, size_t size)
{
    uint8_t *copy = memcpy(allocate(size, 1), bytes, size);
    glcd_status status = glcd_validate(copy, (uint32_t)size);
    free(copy);
    return status;
}

START_TEST(an_asset_needs_all_its_bytes_and_may_have_more)
{
    const struct sample *sample = samples[_i];
    for (size_t size = 0; size <= sizeof sample->bytes; size++) {
        ck_assert_int_eq(validate(sample->bytes, size),
                         size < sample->size ? GLCD_ERROR_ASSET : GLCD_OK);
    }
}

START_TEST(damage_is_refused)
{
    struct sample sample = *damages[_i].sample;
    sample.bytes[damages[_i].position] = damages[_i].value;
    ck_assert_msg(validate(sample.bytes, sample.size) == GLCD_ERROR_ASSET, "%s passed",
                  damages[_i].fault);
}

START_TEST(another_version_and_no_asset_are_told_apart)
{
    ck_assert_int_eq(validate((const uint8_t *)"\2\1", 2), GLCD_ERROR_VERSION);
    ck_assert_int_eq(glcd_validate(GLCD_NO_ASSET, 100), GLCD_ERROR_ASSET);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "asset validation");
    tcase_add_loop_test(tests, an_asset_needs_all_its_bytes_and_may_have_more, 0,
                        COUNT_OF(samples));
    tcase_add_loop_test(tests, damage_is_refused, 0, COUNT_OF(damages));
    tcase_add_test(tests, another_version_and_no_asset_are_told_apart);
    return suite;
}
