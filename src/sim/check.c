/* Comparing the glass with a saved picture. */
#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "sim/model.h"

enum {
    CONTEXT_COLUMNS = 12, /* shown around the pixels that differ */
    CONTEXT_ROWS = 4
};

struct comparison {
    const glcd_sim *sim;
    char problem[MESSAGE_SIZE]; /* why there is no picture to compare with */
    uint8_t grey[MAX_WIDTH * MAX_HEIGHT];
    int differences;
    struct span columns; /* around the differences */
    struct span rows;
};

static bool load(struct comparison *comparison, const char *path)
{
    static const png_color paper = {0xFF, 0xFF, 0xFF};
    const glcd_sim_module *module = &comparison->sim->module;
    png_image image = {.version = PNG_IMAGE_VERSION};
    if (png_image_begin_read_from_file(&image, path)) {
        if (image.width != (png_uint_32)module->width ||
            image.height != (png_uint_32)module->height) {
            snprintf(comparison->problem, MESSAGE_SIZE,
                     "the picture is %ux%u, but the glass is %dx%d", image.width, image.height,
                     module->width, module->height);
            png_image_free(&image);
            return false;
        }
        image.format = PNG_FORMAT_GRAY;
        if (png_image_finish_read(&image, &paper, comparison->grey, 0, NULL)) {
            return true;
        }
    }
    snprintf(comparison->problem, MESSAGE_SIZE, "cannot read the picture: %s", image.message);
    return false;
}

static bool is_expected(const struct comparison *comparison, int x, int y)
{
    return comparison->grey[y * comparison->sim->module.width + x] < 128;
}

static void include(struct span *span, int position)
{
    span->first = position < span->first ? position : span->first;
    span->last = position > span->last ? position : span->last;
}

static bool is_same(struct comparison *comparison)
{
    const glcd_sim *sim = comparison->sim;
    comparison->columns = (struct span){MAX_WIDTH, 0};
    comparison->rows = (struct span){MAX_HEIGHT, 0};
    for (int y = 0; y < sim->module.height; y++) {
        for (int x = 0; x < sim->module.width; x++) {
            if (glcd_sim_pixel(sim, x, y) != is_expected(comparison, x, y)) {
                comparison->differences++;
                include(&comparison->columns, x);
                include(&comparison->rows, y);
            }
        }
    }
    return comparison->differences == 0;
}

static struct span widened(struct span span, int by, int size)
{
    return (struct span){span.first > by ? span.first - by : 0,
                         span.last + by < size ? span.last + by : size - 1};
}

static void show_difference(const struct comparison *comparison, FILE *report)
{
    static const char marks[2][2] = {{'.', 'o'}, {'+', '#'}};
    const glcd_sim *sim = comparison->sim;
    struct span columns = widened(comparison->columns, CONTEXT_COLUMNS, sim->module.width);
    struct span rows = widened(comparison->rows, CONTEXT_ROWS, sim->module.height);
    fprintf(report, "%d %s, in x = %d to %d, y = %d to %d\n", comparison->differences,
            comparison->differences == 1 ? "pixel differs" : "pixels differ",
            comparison->columns.first, comparison->columns.last, comparison->rows.first,
            comparison->rows.last);
    fprintf(report, "+ is on but should be off; o is off but should be on\n    x = %d\n",
            columns.first);
    for (int y = rows.first; y <= rows.last; y++) {
        fprintf(report, "%3d ", y);
        for (int x = columns.first; x <= columns.last; x++) {
            fputc(marks[glcd_sim_pixel(sim, x, y)][is_expected(comparison, x, y)], report);
        }
        fputc('\n', report);
    }
}

static bool refresh_is_wanted(void)
{
    const char *setting = getenv("GLCD_SIM_REFRESH");
    return setting != NULL && strcmp(setting, "1") == 0;
}

static bool refresh(const glcd_sim *sim, const char *path, FILE *report)
{
    if (!glcd_sim_save_png(sim, path, 1)) {
        fprintf(report, "%s: cannot write the picture: %s\n", path, strerror(errno));
        return false;
    }
    fprintf(report, "%s: refreshed\n", path);
    return true;
}

bool glcd_sim_check(const glcd_sim *sim, const char *path, FILE *report)
{
    const char *error = glcd_sim_error(sim);
    if (error != NULL) {
        fprintf(report, "%s: %s\n", path, error);
        return false;
    }
    struct comparison comparison = {.sim = sim};
    bool loaded = load(&comparison, path);
    if (loaded && is_same(&comparison)) {
        return true;
    }
    if (refresh_is_wanted()) {
        return refresh(sim, path, report);
    }
    fprintf(report, "%s: ", path);
    if (loaded) {
        show_difference(&comparison, report);
    } else {
        fprintf(report, "%s\n", comparison.problem);
    }
    fputs("If the screen is right, run again with GLCD_SIM_REFRESH=1 to save it.\n", report);
    return false;
}
