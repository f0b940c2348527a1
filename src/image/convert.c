#include "image/convert.h"

#include <string.h>

#include "image/read/image_file.h"
#include "support/file.h"

enum {
    MOST_PIXEL_ART_SHADES = 32
};

static struct size frame_size(const struct reel *reel)
{
    return (struct size){reel->pictures[0].width, reel->pictures[0].height};
}

static bool read_reel(FILE *file, const struct recipe *recipe, struct reel *reel, struct diag *diag)
{
    struct read_request request = {.crop = recipe->crop};
    /* Cutting and trimming need the full size. Otherwise only the shrunken picture is held. */
    if (recipe->cell.width == 0 && !recipe->trim) {
        request.shrink_to = size_turned(recipe->fit, recipe->orientation);
    }
    return picture_check_size(recipe->fit, 1, diag) && image_file_read(file, request, reel, diag);
}

static bool cut_frames(struct reel *reel, struct size cell, struct diag *diag)
{
    struct size sheet = frame_size(reel);
    if (sheet.width % cell.width != 0 || sheet.height % cell.height != 0) {
        return diag_error(diag, "give the size of one frame, or --crop the sheet to whole frames",
                          "the %dx%d sheet does not divide into frames of %dx%d", sheet.width,
                          sheet.height, cell.width, cell.height);
    }
    size_t per_sheet = (size_t)(sheet.width / cell.width) * (size_t)(sheet.height / cell.height);
    if (!picture_check_size(cell, per_sheet * reel->count, diag)) {
        return false;
    }
    struct reel frames = {.has_content = reel->has_content};
    for (size_t i = 0; i < reel->count; i++) {
        for (int y = 0; y < sheet.height; y += cell.height) {
            for (int x = 0; x < sheet.width; x += cell.width) {
                struct rect area = {x, y, cell.width, cell.height};
                reel_add(&frames, picture_crop(&reel->pictures[i], area));
            }
        }
    }
    reel_free(reel);
    *reel = frames;
    return true;
}

static struct ink_rule rule_for(const struct reel *reel, const struct recipe *recipe)
{
    struct ink_rule rule = recipe->rule;
    if (recipe->finds_threshold) {
        rule.threshold = ink_find_threshold(reel, rule.invert);
    }
    return rule;
}

static bool has_clear_pixel(const struct reel *reel)
{
    for (size_t frame = 0; frame < reel->count; frame++) {
        const struct picture *picture = &reel->pictures[frame];
        for (size_t i = 0; i < picture_area(picture); i++) {
            if (picture->pixels[i].alpha < INK_LEAST_OPAQUE) {
                return true;
            }
        }
    }
    return false;
}

/* What to try for a picture that came out as all paper or all ink. */
static const char *advice_for(const struct reel *reel, const struct recipe *recipe)
{
    if (has_clear_pixel(reel)) {
        return recipe->rule.invert ? "for a dark shape on a clear ground, leave out --invert"
                                   : "for a light shape on a clear ground, try --invert";
    }
    return recipe->finds_threshold ? "try --dither floyd-steinberg"
                                   : "try --threshold auto, or --dither floyd-steinberg";
}

static bool trim(struct reel *reel, const struct recipe *recipe, struct diag *diag)
{
    struct rect bounds = ink_bounds(reel, rule_for(reel, recipe));
    if (bounds.width == 0) {
        return diag_error(diag, advice_for(reel, recipe),
                          "the picture is blank, so --trim would leave nothing");
    }
    for (size_t i = 0; i < reel->count; i++) {
        picture_replace(&reel->pictures[i], picture_crop(&reel->pictures[i], bounds));
    }
    return true;
}

static bool is_pixel_art(const struct reel *reel)
{
    bool seen[256] = {false};
    int shades = 0;
    for (size_t frame = 0; frame < reel->count; frame++) {
        const struct picture *picture = &reel->pictures[frame];
        for (size_t i = 0; i < picture_area(picture); i++) {
            int shade = pixel_on_white(picture->pixels[i]);
            shades += !seen[shade];
            seen[shade] = true;
        }
    }
    return shades <= MOST_PIXEL_ART_SHADES;
}

/* Pixel art grows by a whole factor only, so that all its pixels stay equal squares. */
static struct size size_in_box(const struct reel *reel, struct size box)
{
    struct size size = frame_size(reel);
    int across = box.width / size.width;
    int down = box.height / size.height;
    int factor = across < down ? across : down;
    if (factor >= 1 && is_pixel_art(reel)) {
        return (struct size){size.width * factor, size.height * factor};
    }
    return size_fitted(size, box);
}

static bool fit(struct reel *reel, struct size box, struct diag *diag)
{
    if (!picture_check_size(box, reel->count, diag)) {
        return false;
    }
    struct size size = size_in_box(reel, box);
    for (size_t i = 0; i < reel->count; i++) {
        picture_scale(&reel->pictures[i], size);
    }
    return true;
}

static bool reshape(struct reel *reel, const struct recipe *recipe, struct diag *diag)
{
    if ((recipe->cell.width > 0 && !cut_frames(reel, recipe->cell, diag)) ||
        (recipe->trim && !trim(reel, recipe, diag))) {
        return false;
    }
    for (size_t i = 0; i < reel->count; i++) {
        picture_turn(&reel->pictures[i], recipe->orientation);
    }
    return recipe->fit.width == 0 || fit(reel, recipe->fit, diag);
}

static bool has_pixel(const struct sprite *sprite, bool ink)
{
    for (size_t i = 0; i < sprite->frame_count; i++) {
        const struct bitmap *bitmap = &sprite->frames[i].ink;
        if (memchr(bitmap->pixels, ink, (size_t)bitmap->width * (size_t)bitmap->height)) {
            return true;
        }
    }
    return false;
}

static void centre(struct bitmap *bitmap, struct size box)
{
    if (bitmap->pixels && box.width > 0) {
        struct rect area = {(bitmap->width - box.width) / 2, (bitmap->height - box.height) / 2,
                            box.width, box.height};
        struct bitmap centred = bitmap_crop(bitmap, area);
        bitmap_free(bitmap);
        *bitmap = centred;
    }
}

static void report_losses(const struct reel *reel, const struct recipe *recipe,
                          const struct sprite *sprite, struct diag *diag)
{
    struct ink_rule rule = recipe->rule;
    bool is_usual_cut = !recipe->finds_threshold && rule.threshold == INK_USUAL_THRESHOLD &&
                        rule.dither == DITHER_NONE;
    bool has_ink = has_pixel(sprite, true);
    if (reel->has_content && (!has_ink || !has_pixel(sprite, false))) {
        diag_warning(diag, advice_for(reel, recipe), "the result is all %s, but the picture is not",
                     has_ink ? "ink" : "blank");
    } else if (is_usual_cut && ink_loses_shapes(reel, rule)) {
        diag_note(diag, "little of the picture shows in the result; try --threshold auto");
    }
    if (rule.mask && !recipe->trim && !has_clear_pixel(reel)) {
        diag_note(diag, "nothing is transparent, so the mask covers the whole picture");
    }
}

static void make_sprite(const struct reel *reel, const struct recipe *recipe, struct sprite *sprite,
                        struct diag *diag)
{
    struct ink_rule rule = rule_for(reel, recipe);
    for (size_t i = 0; i < reel->count; i++) {
        sprite_add_frame(sprite, ink_frame(&reel->pictures[i], rule));
    }
    report_losses(reel, recipe, sprite, diag);
    for (size_t i = 0; i < sprite->frame_count; i++) {
        centre(&sprite->frames[i].ink, recipe->fit);
        centre(&sprite->frames[i].mask, recipe->fit);
    }
}

bool image_convert(FILE *file, const struct recipe *recipe, struct sprite *sprite,
                   struct diag *diag)
{
    struct reel reel = {0};
    bool ok = read_reel(file, recipe, &reel, diag) && reshape(&reel, recipe, diag);
    if (ok) {
        make_sprite(&reel, recipe, sprite, diag);
    }
    reel_free(&reel);
    return ok;
}

bool image_read_bitmap(const char *path, struct bitmap *bitmap, struct diag *diag)
{
    struct sprite sprite = {0};
    FILE *file = file_open(path, diag);
    bool ok = file && image_convert(file, &RECIPE_DEFAULT, &sprite, diag);
    if (ok) {
        *bitmap = bitmap_copy(&sprite.frames[0].ink);
    }
    file_close(file);
    sprite_free(&sprite);
    return ok;
}
