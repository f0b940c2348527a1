/* The glass as a PNG. */
#include <errno.h>
#include <limits.h>
#include <png.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "sim/model.h"
#include "sim/palette.h"

enum {
    MAX_SCALE = 16,
    BEZEL = 2, /* these two in pixels of the glass */
    MARGIN = 3
};

enum shade {
    OFF,
    ON,
    GAP,
    SHADOW,
    RIM,
    OUTSIDE,
    SHADES
};

struct picture {
    png_image image;
    uint8_t colours[SHADES][4];
    uint8_t *shades;
};

/* Whether x, y is in the picture's outline, with its round corners, moved in by `inset`. */
static bool is_inside(const png_image *image, int x, int y, int inset, int radius)
{
    int right = (int)image->width - 1 - x;
    int bottom = (int)image->height - 1 - y;
    int dx = inset + radius - (x < right ? x : right);
    int dy = inset + radius - (y < bottom ? y : bottom);
    dx = dx < 0 ? 0 : dx;
    dy = dy < 0 ? 0 : dy;
    return dx * dx + dy * dy <= radius * radius + radius / 2;
}

static enum shade enlarged_shade(const glcd_sim *sim, const png_image *image, int scale, int x,
                                 int y)
{
    if (!is_inside(image, x, y, BEZEL * scale, 2 * scale)) {
        return is_inside(image, x, y, 0, (BEZEL + 2) * scale) ? RIM : OUTSIDE;
    }
    int column = x / scale - BEZEL - MARGIN;
    int row = y / scale - BEZEL - MARGIN;
    if (column < 0 || column >= sim->module.width || row < 0 || row >= sim->module.height) {
        return GAP;
    }
    bool in_gap = scale > 2 && (x % scale == scale - 1 || y % scale == scale - 1);
    if (glcd_sim_pixel(sim, column, row)) {
        return in_gap ? SHADOW : ON;
    }
    return in_gap ? GAP : OFF;
}

static void choose_colours(struct picture *picture, struct palette palette)
{
    const uint32_t rgb[SHADES] = {palette.off, palette.on, palette.gap, palette.shadow,
                                  palette.bezel};
    for (int shade = 0; shade < SHADES; shade++) {
        uint8_t *colour = picture->colours[shade];
        colour[0] = (uint8_t)(rgb[shade] >> 16);
        colour[1] = (uint8_t)(rgb[shade] >> 8);
        colour[2] = (uint8_t)rgb[shade];
        colour[3] = shade == OUTSIDE ? 0x00 : 0xFF;
    }
}

static bool paint(const glcd_sim *sim, int scale, struct picture *picture)
{
    bool plain = scale == 1;
    int border = plain ? 0 : 2 * (BEZEL + MARGIN);
    int width = (sim->module.width + border) * scale;
    int height = (sim->module.height + border) * scale;
    picture->image = (png_image){
        .version = PNG_IMAGE_VERSION,
        .width = (png_uint_32)width,
        .height = (png_uint_32)height,
        .format = PNG_FORMAT_RGBA_COLORMAP,
        .colormap_entries = plain ? 2 : SHADES,
    };
    choose_colours(picture,
                   plain ? (struct palette){.off = 0xFFFFFF} : palette_of(sim->module.controller));
    picture->shades = malloc((size_t)width * (size_t)height);
    for (int y = 0; y < height && picture->shades; y++) {
        for (int x = 0; x < width; x++) {
            picture->shades[y * width + x] =
                (uint8_t)(plain ? glcd_sim_pixel(sim, x, y)
                                : enlarged_shade(sim, &picture->image, scale, x, y));
        }
    }
    return picture->shades != NULL;
}

static bool write_and_close(struct picture *picture, FILE *file)
{
    if (file == NULL) {
        return false;
    }
    bool written =
        png_image_write_to_stdio(&picture->image, file, 0, picture->shades, 0, picture->colours);
    return fclose(file) == 0 && written;
}

/* A file is written beside its place and then renamed, so that a failure loses nothing. */
static bool replace_file(struct picture *picture, const char *path)
{
    struct stat existing;
    if (stat(path, &existing) == 0 && !S_ISREG(existing.st_mode)) {
        return write_and_close(picture, fopen(path, "wb"));
    }
    char resolved[PATH_MAX];
    const char *target = realpath(path, resolved) ? resolved : path;
    char staged[PATH_MAX + 32];
    snprintf(staged, sizeof staged, "%s.%ld.tmp", target, (long)getpid());
    if (write_and_close(picture, fopen(staged, "wb")) && rename(staged, target) == 0) {
        return true;
    }
    int cause = errno;
    remove(staged);
    errno = cause;
    return false;
}

bool glcd_sim_save_png(const glcd_sim *sim, const char *path, int scale)
{
    if (scale < 1 || scale > MAX_SCALE || sim->chip_count == 0) {
        errno = EINVAL;
        return false;
    }
    struct picture picture;
    bool saved = paint(sim, scale, &picture) && replace_file(&picture, path);
    free(picture.shades);
    return saved;
}
