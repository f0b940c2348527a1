#include "image/read/intake.h"

#include <stdlib.h>

#include "support/memory.h"

static bool check_source(struct source_info info, struct diag *diag)
{
    static const char hint[] = "make a smaller copy of it first";
    long long width = info.width;
    long long height = info.height;
    if (width < 1 || height < 1 || info.frame_count < 1) {
        return diag_error(diag, "export it again", "the image has no pixels (%lldx%lld)", width,
                          height);
    }
    if (width > SOURCE_SIDE_LIMIT || height > SOURCE_SIDE_LIMIT) {
        return diag_error(diag, hint, "%lldx%lld is over the limit of %d pixels a side for a file",
                          width, height, SOURCE_SIDE_LIMIT);
    }
    long long pixels = width * height * (long long)info.frame_count;
    if (pixels > SOURCE_PIXEL_LIMIT) {
        return diag_error(diag, hint,
                          "%lld pixels at %lldx%lld are over the limit of %d million for a file",
                          pixels, width, height, SOURCE_PIXEL_LIMIT / 1000000);
    }
    if (info.held_as && width * height > PICTURE_PIXEL_LIMIT) {
        return diag_error(diag, hint, "%lldx%lld is over the limit of %d million pixels for %s",
                          width, height, PICTURE_PIXEL_LIMIT / 1000000, info.held_as);
    }
    return true;
}

/* Where a rectangle of the picture as shown lies in the stored rows. */
static struct rect stored_area(struct rect area, struct size shown, struct orientation orientation)
{
    area.x = orientation.flip_x ? shown.width - area.x - area.width : area.x;
    area.y = orientation.flip_y ? shown.height - area.y - area.height : area.y;
    return orientation.transpose ? (struct rect){area.y, area.x, area.height, area.width} : area;
}

bool intake_begin(struct intake *intake, struct source_info info)
{
    if (!check_source(info, intake->diag)) {
        return false;
    }
    intake->source = (struct size){(int)info.width, (int)info.height};
    struct size shown = size_turned(intake->source, info.orientation);
    struct rect crop = intake->request.crop;
    if (crop.width == 0) {
        crop = (struct rect){0, 0, shown.width, shown.height};
    } else if (crop.x + crop.width > shown.width || crop.y + crop.height > shown.height) {
        return diag_error(intake->diag, "give WIDTHxHEIGHT+LEFT+TOP, all inside the image",
                          "--crop %dx%d+%d+%d reaches outside the image, which is %dx%d",
                          crop.width, crop.height, crop.x, crop.y, shown.width, shown.height);
    }
    struct size result = {crop.width, crop.height};
    struct size box = intake->request.shrink_to;
    if (box.width > 0 && (result.width > box.width || result.height > box.height)) {
        result = size_fitted(result, box);
    }
    if (!picture_check_size(result, info.frame_count, intake->diag)) {
        return false;
    }
    intake->orientation = info.orientation;
    intake->area = stored_area(crop, shown, info.orientation);
    intake->result = size_turned(result, info.orientation);
    intake->row = allocate((size_t)info.width, sizeof *intake->row);
    return true;
}

/* Done here, because shrinking can average all detail away. */
static void look_for_content(struct intake *intake, const struct pixel *row)
{
    struct reel *reel = intake->reel;
    if (reel->count == 0 && intake->y == intake->area.y) {
        intake->first_pixel = row[0];
    }
    for (int x = 0; x < intake->area.width && !reel->has_content; x++) {
        reel->has_content =
            row[x].light != intake->first_pixel.light || row[x].alpha != intake->first_pixel.alpha;
    }
}

void intake_add_row(struct intake *intake, const struct pixel *row)
{
    struct rect area = intake->area;
    if (intake->y == 0) {
        intake->scaler = scaler_new((struct size){area.width, area.height}, intake->result);
    }
    if (intake->y >= area.y && intake->y < area.y + area.height) {
        look_for_content(intake, row + area.x);
        scaler_add_row(&intake->scaler, row + area.x);
    }
    if (++intake->y == intake->source.height) {
        struct picture picture = scaler_finish(&intake->scaler);
        picture.delay_ms = intake->delay_ms;
        picture_turn(&picture, intake->orientation);
        reel_add(intake->reel, picture);
        intake->y = 0;
    }
}

void intake_add_picture(struct intake *intake, const struct picture *picture)
{
    for (int y = 0; y < picture->height; y++) {
        intake_add_row(intake, picture_row(picture, y));
    }
}

bool intake_damaged(struct intake *intake, const char *format_name, const char *cause)
{
    return diag_error(intake->diag, "export it again, or fetch a fresh copy",
                      "cannot read this %s: %s", format_name, cause);
}

bool intake_cut_short(struct intake *intake, const char *format_name)
{
    return intake_damaged(intake, format_name, "the file is truncated");
}

void intake_free(struct intake *intake)
{
    struct picture unfinished = scaler_finish(&intake->scaler);
    picture_free(&unfinished);
    free(intake->row);
    intake->row = NULL;
}
