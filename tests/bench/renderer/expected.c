#include "expected.h"

#include "support/reference.h"

static struct bitmap hatching(void)
{
    struct bitmap bitmap = bitmap_new(SCREEN_WIDTH, SCREEN_HEIGHT);
    for (int y = 0; y < SCREEN_HEIGHT; y++) {
        for (int x = 0; x < SCREEN_WIDTH; x++) {
            bitmap_set(&bitmap, x, y, (x + y) % 8 == 0);
        }
    }
    return bitmap;
}

static struct bitmap ball(void)
{
    struct bitmap bitmap = bitmap_new(16, 16);
    for (int y = 0; y < 16; y++) {
        for (int x = 0; x < 16; x++) {
            bitmap_set(&bitmap, x, y, (x - 7.5) * (x - 7.5) + (y - 7.5) * (y - 7.5) <= 56);
        }
    }
    return bitmap;
}

static struct shape text(const struct font *font, int x, int y, int anchor, const char *string)
{
    return (struct shape){
        SHAPE_TEXT, {(int16_t)x, (int16_t)y, (int16_t)anchor}, .font = font, .text = string};
}

static size_t dashboard(struct shape *shapes, const struct bench_fonts *fonts, const char *value)
{
    size_t count = 0;
    shapes[count++] = text(&fonts->cell, 2, 2, GLCD_TOP, "Boiler room");
    shapes[count++] = text(&fonts->sans, 4, 34, GLCD_BASELINE, value);
    shapes[count++] = (struct shape){SHAPE_RECT, .values = {2, 50, 70, 10}};
    shapes[count++] = (struct shape){SHAPE_RECT, {4, 52, 41, 6}, .filled = true};
    shapes[count++] = (struct shape){SHAPE_CIRCLE, .values = {102, 36, 22}};
    shapes[count++] = (struct shape){SHAPE_LINE, .values = {102, 36, 115, 20}};
    return count;
}

/* Shape i of a workload that repeats one. */
static struct shape repeated(int workload, int i, const struct bench_fonts *fonts,
                             const struct sprite *image)
{
    switch (workload) {
    case 5:
        return (struct shape){
            SHAPE_IMAGE, {(int16_t)(29 * i % 112), (int16_t)(11 * i % 48)}, .sprite = image};
    case 6:
        return (struct shape){SHAPE_LINE,
                              .values = {(int16_t)(4 * i), 0, (int16_t)(127 - 4 * i), 63}};
    case 8:
    case 9:
        return text(&fonts->sans, 0, 15 + 20 * i, GLCD_BASELINE, "Boiler 23.5 C");
    default:
        return text(&fonts->cell, 0, 8 * i + (workload == 2 ? 3 : 0), GLCD_TOP,
                    "The quick brown fox 1");
    }
}

struct bitmap expected_picture(int workload, const struct bench_fonts *fonts)
{
    static const int repeats[LAST_WORKLOAD + 1] = {1, 8, 7, 0, 0, 16, 32, 0, 3, 3};
    struct sprite image = {0};
    sprite_add_frame(&image, (struct frame){.ink = ball()});
    struct shape shapes[32];
    struct scene scene = {shapes, 0};
    for (int i = 0; i < repeats[workload]; i++) {
        shapes[scene.count++] = repeated(workload, i, fonts, &image);
    }
    if (workload == 3 || workload == 4) {
        scene.count = dashboard(shapes, fonts, workload == 3 ? "23.5 C" : "23.6 C");
    }
    struct bitmap background = repeats[workload] ? (struct bitmap){0} : hatching();
    struct bitmap picture = reference_render(&scene, &background, SCREEN_WIDTH, SCREEN_HEIGHT);
    bitmap_free(&background);
    sprite_free(&image);
    return picture;
}
