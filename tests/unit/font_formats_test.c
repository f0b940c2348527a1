/* Other libraries' font formats, written and read. */
#include <stdlib.h>

#include "csource/csource.h"
#include "export/font_writers.h"
#include "font/glyph_box.h"
#include "import/read.h"
#include "support/art.h"
#include "support/memory.h"
#include "support/random.h"
#include "support/test.h"

#define TALL "#.\n##\n..\n.#\n..\n..\n..\n..\n.#\n#.\n"
#define BAR  "#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n"
#define EFF  "###\n#..\n##.\n#..\n"

static struct font font;
static struct font read_back;
static struct buffer file;
static struct buffer bytes;
static struct diag diag;

static void clean_up(void)
{
    font_free(&font);
    font_free(&read_back);
    buffer_free(&file);
    buffer_free(&bytes);
    diag = (struct diag){0};
}

static void add(uint32_t code, int advance, int top, const char *art)
{
    font_add_glyph(&font, (struct glyph){code, advance, 0, top, art_to_bitmap(art)});
}

static bool write_as(const char *format, int height, int baseline)
{
    font.height = height;
    font.baseline = baseline;
    font_finish(&font);
    struct font_output output = {.name = "f", .origin = "a test", .file = &file};
    return font_writer_named(format)->write(&font, &output, &diag);
}

static bool read_file(int face)
{
    return font_read(&(struct font_input){file.bytes, file.size, face}, &read_back, &diag);
}

static void load_array(const char *name)
{
    struct csource source;
    ck_assert(csource_parse(buffer_text(&file), &source, &diag));
    c_array_add_bytes(&bytes, csource_array(&source, name));
    csource_free(&source);
}

static void assert_array(const char *name, const char *hex)
{
    load_array(name);
    struct buffer text = {0};
    for (size_t i = 0; i < bytes.size; i++) {
        buffer_printf(&text, i ? " %02X" : "%02X", bytes.bytes[i]);
    }
    ck_assert_str_eq(buffer_text(&text), hex);
    buffer_free(&text);
}

static void assert_glyph(uint32_t code, const char *art)
{
    const struct glyph *glyph = font_find(&read_back, code);
    ck_assert_msg(glyph, "there is no U+%04X", code);
    struct bitmap picture = glyph_picture(glyph, glyph_box(glyph, read_back.height));
    assert_art(&picture, art);
    bitmap_free(&picture);
}

START_TEST(gfx_matches_the_worked_example)
{
    add('F', 4, 0, EFF);
    ck_assert(write_as("gfx", 5, 4));
    assert_array("fBitmaps", "F3 40");
    assert_contains(buffer_text(&file), "{0, 3, 4, 4, 0, -3}");
    assert_contains(buffer_text(&file), "fGlyphs, 0x46, 0x46, 5}");
}

START_TEST(u8g2_matches_the_worked_example)
{
    add('F', 4, 0, EFF);
    add(0x2026, 6, 3, "#.#.#\n");
    ck_assert(write_as("u8g2", 5, 4));
    assert_array("f", "02 00 02 02 03 03 01 01 04 05 04 00 00 00 00 00 00 00 00 00 00 00 09 "
                      "46 07 E3 CC 88 2A 02 00 00 00 04 FF FF 20 26 06 CD 4E 2A 00 00");
}

static const struct {
    const char *format;
    int advance;
    bool has_bar;
    const char *hex;
} tall_examples[] = {
    {"u8x8", 3, false, "41 41 01 02 03 0A 00 00 00 00 00 00 02 01 00 00 00 00 00 00"},
    {"glcdfc", 3, false, "00 00 02 0A 41 01 03 0A 02 01"},
    {"glcdfc", 2, false, "00 01 02 0A 41 01 03 0A 02 01"},
    {"glcdfc", 3, true, "00 0E 02 0A 41 02 02 01 03 0A 80 40 FF C0"},
};

START_TEST(cell_formats_match_the_worked_examples)
{
    add('A', tall_examples[_i].advance, 0, TALL);
    if (tall_examples[_i].has_bar) {
        add('B', 2, 0, BAR);
    }
    ck_assert(write_as(tall_examples[_i].format, 10, 10));
    assert_array("f", tall_examples[_i].hex);
    ck_assert_uint_eq(diag.warnings, 0);
}

/* The library's own search, from its description. Returns the record's position, or 0. */
static size_t u8g2_look_up(const uint8_t *data, unsigned code)
{
#define NUMBER(at) ((size_t)data[at] << 8 | data[(at) + 1])
    if (code < 256) {
        size_t at = 23 + (code >= 'a' ? NUMBER(19) : code >= 'A' ? NUMBER(17) : 0);
        while (data[at + 1] != 0 && data[at] != code) {
            at += data[at + 1];
        }
        return data[at + 1] ? at : 0;
    }
    size_t at = 23 + NUMBER(21);
    size_t entry = at;
    do {
        at += NUMBER(entry);
        entry += 4;
    } while (NUMBER(entry - 2) < code);
    while (NUMBER(at) != 0 && NUMBER(at) != code) {
        at += data[at + 2];
    }
    return NUMBER(at) ? at : 0;
}

START_TEST(u8g2_finds_every_glyph_through_its_tables)
{
    for (uint32_t code = 33; code < 1200; code += 2) {
        add(code, 4, 0, EFF);
    }
    ck_assert(write_as("u8g2", 5, 4));
    load_array("f");
    for (uint32_t code = 32; code < 1300; code++) {
        ck_assert_int_eq(u8g2_look_up(bytes.bytes, code) > 0, font_find(&font, code) != NULL);
    }
}

enum trait {
    BEARINGS = 1,
    ONE_ADVANCE = 2,
    TILES = 4,
    KEEPS_LINE = 8
};

static const struct {
    const char *format;
    int largest_step; /* between codes */
    unsigned traits;
} formats[] = {
    {"bdf", 30000, BEARINGS | KEEPS_LINE},
    {"png", 30000, BEARINGS | KEEPS_LINE},
    {"gfx", 6, BEARINGS},
    {"u8g2", 2000, BEARINGS},
    {"u8x8", 6, ONE_ADVANCE | TILES},
    {"glcdfc", 6, 0},
    {"glcdfc", 6, ONE_ADVANCE},
    {"table", 6, ONE_ADVANCE},
    {"table", 30000, ONE_ADVANCE},
};

static void add_random_glyphs(struct random *random, int largest_step, unsigned traits, int height)
{
    int common = traits & TILES ? 8 * random_between(random, 1, 3) : random_between(random, 2, 20);
    int code = random_between(random, 33, 60); /* a gap at 32 would come back as a space */
    for (int count = random_between(random, 1, 30); count > 0; count--) {
        int advance = traits & ONE_ADVANCE ? common : random_between(random, 2, 20);
        int width = random_between(random, 1, traits & BEARINGS ? 24 : advance - 1);
        int rows = random_between(random, 1, height);
        struct glyph glyph = {(uint32_t)code, advance, 0, random_between(random, 0, height - rows),
                              random_bitmap(random, width, rows)};
        glyph.ink.pixels[0] = 1;
        glyph.left = traits & BEARINGS ? random_between(random, -5, 5) : 0;
        font_add_glyph(&font, glyph);
        code += random_between(random, 1, random_between(random, 0, 1) ? largest_step : 2);
    }
}

START_TEST(random_fonts_come_back_the_same)
{
    unsigned traits = formats[_i].traits;
    struct random random = {(uint64_t)_i};
    for (int round = 0; round < 25; round++) {
        int height = traits & TILES ? 8 * (1 + round % 3) : random_between(&random, 1, 26);
        add_random_glyphs(&random, formats[_i].largest_step, traits, height);
        ck_assert_msg(write_as(formats[_i].format, height, random_between(&random, 0, height)) &&
                          read_file(0),
                      "%s", diag.message);
        ck_assert_uint_eq(diag.warnings, 0);
        ck_assert_uint_eq(read_back.glyph_count, font.glyph_count);
        int shift = traits & BEARINGS ? read_back.baseline - font.baseline : 0;
        ck_assert(!(traits & KEEPS_LINE) || shift == 0);
        ck_assert(traits == BEARINGS || read_back.height == font.height);
        for (size_t i = 0; i < font.glyph_count; i++) {
            const struct glyph *before = &font.glyphs[i];
            const struct glyph *after = &read_back.glyphs[i];
            ck_assert_uint_eq(after->code, before->code);
            ck_assert_int_eq(after->advance, before->advance);
            ck_assert_int_eq(after->left, before->left);
            ck_assert_int_eq(after->top, before->top + shift);
            ck_assert(bitmap_equal(&after->ink, &before->ink));
        }
        clean_up();
    }
}

/* Glyphs of random ink, which do not compress. */
static const struct {
    const char *format;
    uint32_t first;
    int count;
    int width;
    int height;
    const char *message;
} excesses[] = {
    {"gfx", 0x100, 1, 4, 4, "the font has U+0100, and a GFXfont holds codes up to 255"},
    {"gfx", 'A', 1, 256, 8, "the width of U+0041 A is 256, and a GFXfont holds 0 to 255"},
    {"gfx", 'A', 1, 8, 130, "the ascent of U+0041 A is 130"},
    {"gfx", 0, 130, 64, 64, "U+0080 would start at byte 65536"},
    {"u8g2", 0x1F314, 1, 4, 4, "u8g2 holds codes up to 65535"},
    {"u8g2", 'A', 1, 128, 8, "u8g2 holds 0 to 127"},
    {"u8g2", 'A', 1, 64, 64, "U+0041 does not compress to the 254 bytes"},
    {"u8x8", 0, 128, 64, 64, "take 65540 bytes, and u8x8 holds up to 65535"},
    {"glcdfc", 0, 256, 4, 4, "256 consecutive codes, and GLCDFontCreator holds up to 255"},
    {"glcdfc", 'A', 1, 256, 8, "holds 0 to 255"},
    {"glcdfc", 'A', 1, 8, 256, "the line has 256 rows"},
    {"glcdfc", 0, 128, 64, 64, "needs 65542 bytes"},
};

START_TEST(what_a_format_cannot_hold_is_an_error)
{
    struct random random = {1};
    for (int i = 0; i < excesses[_i].count; i++) {
        struct bitmap ink = bitmap_new(excesses[_i].width, excesses[_i].height);
        for (int k = 0; k < ink.width * ink.height; k++) {
            ink.pixels[k] = (uint8_t)random_between(&random, 0, 1);
        }
        ink.pixels[0] = ink.pixels[ink.width * ink.height - 1] = 1;
        font_add_glyph(&font,
                       (struct glyph){excesses[_i].first + (uint32_t)i, ink.width, 0, 0, ink});
    }
    ck_assert(!write_as(excesses[_i].format, excesses[_i].height, excesses[_i].height));
    assert_contains(diag.message, excesses[_i].message);
}

START_TEST(a_checkerboard_is_exact_in_u8g2)
{
    struct bitmap ink = bitmap_new(64, 16);
    for (int i = 0; i < 64 * 16; i++) {
        ink.pixels[i] = (i + i / 64) % 2 == 1;
    }
    font_add_glyph(&font, (struct glyph){'A', 65, 0, 0, ink});
    ck_assert(write_as("u8g2", 16, 16) && read_file(0));
    ck_assert(bitmap_equal(&read_back.glyphs[0].ink, &ink));
}

START_TEST(overhanging_ink_is_kept_with_a_warning)
{
    add('i', 2, 0, "#\n#\n");
    font_add_glyph(&font, (struct glyph){'j', 3, -2, 0, art_to_bitmap("..#\n##.\n")});
    ck_assert(write_as("glcdfc", 2, 2) && read_file(0));
    assert_contains(diag.message, "these advance further: U+006A");
    assert_glyph('j', "..#..\n##...\n");
}

/* Each has an L of 3 by 5 pixels, at the top left of its cell. */
static const char *const sources_with_l[] = {
    "char f[][3] = {{0x1F, 0x04, 0x1B}, // K\n{0x1F, 0x10, 0x10}}; // L",
    "char f[] = {\n// 75\n0x1F, 0x04, 0x1B,\n// 76\n0x1F, 0x10, 0x10};",
    "char f[][3] = {{0x1F, 0x10, 0x10}, /* 4c */ \n{0x1F, 0x02, 0x1F} /* 4d */};",
    "char f[][3] = {{0x1F, 0x11, 0x1F}, // '0'\n{0x1F, 0x10, 0x10}}; // 'L'",
    "char f[][3] = {{0xF8, 0x08, 0x08}}; // U+004C",
    "char f[][8] = {{0x80, 0x80, 0x80, 0x80, 0xE0}}; // U+004C (L)",
    "char f[][8] = {{1, 1, 1, 1, 7}}; // U+004C",
    "uint16_t f[][8] = {{0x8000, 0x8000, 0x8000, 0x8000, 0xE000}}; // L",
    ("//GLCD FontSize : 4 x 10\nconst unsigned short f[] = {\n"
     "3, 0x1F, 0, 0x04, 0, 0x1B, 0, 0, 0, // Code for char K\n"
     "3, 0x1F, 0, 0x10, 0, 0x10, 0, 0, 0 // Code for char L\n};"),
    ("//GLCD FontSize : 3 x 10\nchar f[] = {\n0x1F, 0, 0x04, 0, 0x1B, 0, // Code for char K\n"
     "0x1F, 0, 0x10, 0, 0x10, 0 // Code for char L\n};"),
    "const uint8_t f[] = {0, 0, 3, 5, 76, 1, 0x1F, 0x10, 0x10};",
    "GLCDFONTDECL(f) = {0, 0, 3, 4 /* rows, yet it has 5 */, 'L', 1, 0x1F, 0x10, 0x10};",
    "const uint8_t f[] = {0x1E, 0x6C, 3, 5, 76, 1, 3, 0xF8, 0x80, 0x80};",
    "const uint8_t f[] = \"LL\\1\\1\\37\\20\\20\\0\\0\\0\\0\\0\";",
    "const uint8_t f[10] U8X8_FONT_SECTION(\"f\") = \"LL\\37\\20\\20\\0\\0\\0\\0\";",
    ("const uint8_t b[] = {0x92, 0x4E}; const GFXglyph g[] = {{0, 3, 5, 4, 0, -4}};\n"
     "const GFXfont f PROGMEM = {(uint8_t *)b, (GFXglyph *)g, 'L', 'L', 6};"),
};

START_TEST(a_font_in_c_is_recognised_by_its_content)
{
    buffer_add_text(&file, sources_with_l[_i]);
    ck_assert_msg(read_file(0), "%s", diag.message);
    const struct glyph *glyph = font_find(&read_back, 'L');
    ck_assert_ptr_nonnull(glyph);
    assert_art(&glyph->ink, "#..\n#..\n#..\n#..\n###\n");
    ck_assert_int_eq(glyph->top, 0);
    ck_assert_int_eq(read_back.baseline, 5);
}

START_TEST(mikro_matches_the_worked_example)
{
    buffer_add_text(&file, "char Tall3x10[] = {2, 3, 2, 0x0A, 1, 0, 0}; // Code for char A");
    ck_assert(read_file(0));
    assert_glyph('A', "#..\n##.\n...\n.#.\n...\n...\n...\n...\n.#.\n#..\n");
}

START_TEST(a_table_with_no_comments_starts_where_its_space_is)
{
    int first = _i ? 0 : ' ';
    buffer_printf(&file, "char font[%d * 5] = {", 128 - first);
    for (int code = first; code < 128; code++) {
        buffer_add_text(&file, code == ' '   ? "0,0,0,0,0,"
                               : code == 'L' ? "127,64,64,64,64,"
                                             : "127,127,127,127,127,");
    }
    buffer_add_text(&file, "};");
    ck_assert(read_file(0));
    assert_glyph('L', "#.....\n#.....\n#.....\n#.....\n#.....\n#.....\n#####.\n......\n");
    ck_assert_uint_eq(read_back.glyph_count, (size_t)(128 - first));
}

START_TEST(the_face_chooses_among_several_fonts)
{
    buffer_add_text(&file, "char a[] = {0, 1, 1, 1, 65, 1, 1}, b[] = {0, 1, 1, 1, 66, 1, 1};");
    ck_assert(!read_file(2));
    assert_contains(diag.message, "there is no face 2, only: 0 a, 1 b");
    ck_assert(read_file(1));
    assert_glyph('B', "#\n");
}

static const char *const damaged[][2] = {
    {"GLCDFONTDECL(f) = {0, 0, 5, 7, 32, 96, 1, 2};", "is not as long as its header says"},
    {"char f[] U8X8_FONT_SECTION(\"f\") = \"AB\\1\\1\\1\";", "is not as long as its header says"},
    {"char f[] U8G2_FONT_SECTION(\"f\") = {2,0,2,2,3,3,1,1,4,5,4,0,0,0,0,0,0,0,0,0,0,0,9,70,7,1};",
     "the u8g2 font 'f' is cut short"},
    {"char b[] = {1}; GFXglyph g[] = {{0, 3, 5, 4, 0, 0}}; GFXfont f = {b, g, 1, 1, 6};",
     "has a glyph that lies outside its bitmaps"},
    {"GFXfont f = {b, g, 1, 1, 6};", "points to an array that is not in this file"},
    {"extern const unsigned char f[500];", "no array in this source is a font"},
};

START_TEST(a_damaged_font_is_an_error)
{
    buffer_add_text(&file, damaged[_i][0]);
    ck_assert(!read_file(0));
    assert_contains(diag.message, damaged[_i][1]);
}

START_TEST(the_notice_is_carried_as_text)
{
    add('F', 4, 0, EFF);
    font.copyright = copy_string("(c) \"Them\" 2020");
    ck_assert(write_as("u8g2", 5, 4) && read_file(0));
    ck_assert_str_eq(read_back.copyright, font.copyright);
    font.copyright[3] = '\n';
    ck_assert(write_as("bdf", 5, 4));
    assert_contains(buffer_text(&file), "\nCOPYRIGHT \"(c) \"\"Them\"\" 2020\"\n");
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "font formats");
    tcase_add_checked_fixture(tests, NULL, clean_up);
    tcase_add_test(tests, gfx_matches_the_worked_example);
    tcase_add_test(tests, u8g2_matches_the_worked_example);
    tcase_add_loop_test(tests, cell_formats_match_the_worked_examples, 0, COUNT_OF(tall_examples));
    tcase_add_test(tests, u8g2_finds_every_glyph_through_its_tables);
    tcase_add_loop_test(tests, random_fonts_come_back_the_same, 0, COUNT_OF(formats));
    tcase_add_loop_test(tests, what_a_format_cannot_hold_is_an_error, 0, COUNT_OF(excesses));
    tcase_add_test(tests, a_checkerboard_is_exact_in_u8g2);
    tcase_add_test(tests, overhanging_ink_is_kept_with_a_warning);
    tcase_add_loop_test(tests, a_font_in_c_is_recognised_by_its_content, 0,
                        COUNT_OF(sources_with_l));
    tcase_add_test(tests, mikro_matches_the_worked_example);
    tcase_add_loop_test(tests, a_table_with_no_comments_starts_where_its_space_is, 0, 2);
    tcase_add_test(tests, the_face_chooses_among_several_fonts);
    tcase_add_loop_test(tests, a_damaged_font_is_an_error, 0, COUNT_OF(damaged));
    tcase_add_test(tests, the_notice_is_carried_as_text);
    return suite;
}
