/* Wrapped text is the lines that measuring ever longer runs of it gives, each drawn by the
 * reference renderer. A test's number in Check's output is its seed. */
#include "support/memory.h"
#include "support/random_scene.h"
#include "support/reference.h"
#include "support/rig.h"
#include "support/test.h"

#ifndef SEEDS
#define SEEDS 60
#endif

enum {
    LENGTH = 40
};

static struct shape style; /* its clip rectangle is the box */
static char text[LENGTH + 1];
static const char *rest;

static void draw_wrapped(glcd_display *display, void *context)
{
    (void)context;
    rest = shape_draw_wrapped(display, &style);
}

static int width_of(const char *line, size_t length)
{
    int width = 0;
    for (size_t i = 0; i < length; i++) {
        width += font_find(style.font, (uint8_t)line[i])->advance;
        width += i ? font_kerning(style.font, (uint8_t)line[i - 1], (uint8_t)line[i]) : 0;
    }
    return width * style.values[3];
}

/* Copies the first line without its last spaces, and returns the start of the next. */
static const char *take_line(char *line, const char *start)
{
    size_t end = strcspn(start, "\n");
    size_t length = 1;
    while (length < end &&
           (start[length] == ' ' || width_of(start, length + 1) <= style.clip.width)) {
        length++;
    }
    size_t space = length < end ? length : 0;
    while (space > 0 && start[space] != ' ') {
        space--;
    }
    length = length >= end ? end : space > strspn(start, " ") ? space : length;
    const char *next = start + length + strspn(start + length, " ");
    while (length > 0 && start[length - 1] == ' ') {
        length--;
    }
    *stpncpy(line, start, length) = '\0';
    return next + (*next == '\n');
}

START_TEST(any_text_fills_any_box_on_every_exact_surface)
{
    struct random random = {(uint64_t)_i};
    struct stock stock;
    stock_fill(&stock, &random);
    for (int i = 0; i < LENGTH; i++) {
        text[i] = "\n    !!##aabbcc"[random_between(&random, 0, 14)];
    }
    int font = _i / SURFACE_WRITE_ONLY % STOCK_FONTS;
    style = (struct shape){SHAPE_TEXT, .clipped = true, .text = text, .font = &stock.fonts[font],
                           .asset = stock.font_assets[font].bytes};
    style.mode = (glcd_mode)random_between(&random, GLCD_OR, GLCD_COPY);
    style.values[2] = (int16_t)random_between(&random, GLCD_LEFT, GLCD_RIGHT);
    style.values[3] = (int16_t)(random_between(&random, 0, 3) ? 1 : 2);
    struct rect *box = &style.clip;
    box->x = random_between(&random, -20, 60);
    box->y = random_between(&random, -20, 30);
    box->width = random_between(&random, 1, 100);
    box->height = random_between(&random, 1, 100);

    char lines[LENGTH][LENGTH + 1];
    struct shape shapes[LENGTH];
    struct scene scene = {shapes, 0};
    const char *next = text;
    int pitch = style.font->height * style.values[3];
    for (int y = 0; *next && y + pitch <= box->height; y += pitch, scene.count++) {
        next = take_line(lines[scene.count], next);
        struct shape *shape = &shapes[scene.count];
        *shape = style;
        shape->text = lines[scene.count];
        shape->values[0] = (int16_t)(box->x + box->width * style.values[2] / GLCD_RIGHT);
        shape->values[1] = (int16_t)(box->y + y);
    }
    struct bitmap background = random_bitmap(&random, 128, 64);
    struct bitmap expected = reference_render(&scene, &background, 128, 64);

    struct rig rig;
    rig_open(&rig, (struct rig_plan){(enum surface)(_i % SURFACE_WRITE_ONLY), .strip_size = 40});
    rig_set_background(&rig, &background);
    ck_assert_int_eq(glcd_render(&rig.display, draw_wrapped, NULL), GLCD_OK);
    assert_screen(&rig, &expected);
    ck_assert_ptr_eq(rest, next);
    rig_close(&rig);
    bitmap_free(&expected);
    bitmap_free(&background);
    stock_free(&stock);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "word wrap");
    tcase_add_loop_test(tests, any_text_fills_any_box_on_every_exact_surface, 0, SEEDS);
    return suite;
}
