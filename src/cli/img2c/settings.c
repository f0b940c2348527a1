#include "cli/img2c/settings.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "cli/option_values.h"
#include "export/c_identifier.h"
#include "image/read/intake.h"
#include "support/extension.h"
#include "support/file.h"
#include "support/memory.h"

enum {
    OPTION_CROP = OPTION_FIRST_OF_TOOL,
    OPTION_FRAMES,
    OPTION_TRIM,
    OPTION_ROTATE,
    OPTION_FLIP,
    OPTION_FIT,
    OPTION_INVERT,
    OPTION_THRESHOLD,
    OPTION_DITHER,
    OPTION_MASK,
    OPTION_PAD,
    OPTION_COMPRESS,
    OPTION_LAYOUT,
    OPTION_BIT_ORDER,
    OPTION_2D,
    OPTION_SOURCE,
    OPTION_DEPFILE,
    OPTION_STATS
};

static const char *const format_names[] = {"c", "bin", "xbm", "gfx", "arduboy", NULL};
static const char *const rotation_names[] = {"0", "90", "180", "270", NULL};
static const char *const flip_names[] = {"horizontal", "vertical", NULL};

static const struct option_spec options[] = {
    {.help = "Shape, in this order"},
    {OPTION_CROP, "crop", "WxH+X+Y", "take the W by H pixels whose top left is at X, Y"},
    {OPTION_FRAMES, "frames", "WxH", "cut a sprite sheet into frames of this size"},
    {OPTION_TRIM, "trim", NULL, "cut off blank margins"},
    {OPTION_ROTATE, "rotate", "DEGREES", "turn clockwise by 90, 180 or 270"},
    {OPTION_FLIP, "flip", "DIRECTION", "mirror: horizontal or vertical"},
    {OPTION_FIT, "fit", "WxH", "scale in proportion, and centre in this size"},
    {.help = "Ink"},
    {OPTION_INVERT, "invert", NULL, "make light pixels the ink, not dark ones"},
    {OPTION_THRESHOLD, "threshold", "N|auto", "where light starts, 0 to 255 (default: 128)"},
    {OPTION_DITHER, "dither", "KIND", "show greys: floyd-steinberg, atkinson or bayer"},
    {OPTION_MASK, "mask", NULL, "add a mask made from the transparency"},
    {.help = "Bytes"},
    {OPTION_PAD, "pad", NULL, "allow a height that is not a multiple of 8"},
    {OPTION_COMPRESS, "compress", NULL, "compress for the glcd renderer, if that is smaller"},
    {OPTION_LAYOUT, "layout", "LAYOUT", "bare bytes in pages (default), columns or rows"},
    {OPTION_BIT_ORDER, "bit-order", "lsb|msb",
     "the bit of a byte's first pixel\n(default: msb for rows, otherwise lsb)"},
    {OPTION_2D, "2d", NULL, "write a two-dimensional array: [pages][width]"},
    {.help = "Builds"},
    {OPTION_SOURCE, "source", "FILE.c", "put the data in FILE.c; the header only declares it"},
    {OPTION_DEPFILE, "depfile", "FILE", "write the dependencies for make or ninja"},
    {OPTION_STATS, "stats", NULL, "tell what each image costs in flash"},
    {0},
};

static const struct option_synonym synonyms[] = {
    {"size", "fit"},      {"resize", "fit"},
    {"scale", "fit"},     {"width", "fit"},
    {"height", "fit"},    {"mirror", "flip"},
    {"negate", "invert"}, {"alpha", "mask"},
    {"rle", "compress"},  {0},
};

static bool take_crop(const char *value, struct rect *crop, struct diag *diag)
{
    int numbers[4] = {0};
    int count = 0;
    const char *next = value;
    for (char *end; count < 4 && isdigit((uint8_t)*next); next = end + 1) {
        long number = strtol(next, &end, 10);
        if (number > SOURCE_SIDE_LIMIT) {
            break;
        }
        numbers[count++] = (int)number;
        if (!*end && count % 2 == 0 && numbers[0] > 0 && numbers[1] > 0) {
            *crop = (struct rect){numbers[2], numbers[3], numbers[0], numbers[1]};
            return true;
        }
        if (tolower((uint8_t)*end) != (count == 1 ? 'x' : '+')) {
            break;
        }
    }
    return diag_error(diag, "give WIDTHxHEIGHT+LEFT+TOP, such as 64x32+10+0",
                      "--crop cannot be '%s'", value);
}

static bool take_threshold(const struct option_spec *option, const char *value,
                           struct recipe *recipe, struct diag *diag)
{
    struct diag silent = {0};
    recipe->finds_threshold = strcmp(value, "auto") == 0;
    return recipe->finds_threshold ||
           option_number(option, value, 0, 255, &recipe->rule.threshold, &silent) ||
           diag_error(diag, "give 'auto', or a whole number from 0 to 255",
                      "--threshold cannot be '%s'", value);
}

static bool take_size(const struct option_spec *option, const char *value, struct size *size,
                      struct diag *diag)
{
    return option_size(option, value, PICTURE_SIDE_LIMIT, &size->width, &size->height, diag);
}

static bool take_value(struct settings *settings, const struct option_spec *option,
                       const char *value, struct diag *diag)
{
    struct recipe *recipe = &settings->recipe;
    int index = 0;
    bool ok;
    switch (option->id) {
    case OPTION_CROP:
        return take_crop(value, &recipe->crop, diag);
    case OPTION_FRAMES:
        return take_size(option, value, &recipe->cell, diag);
    case OPTION_FIT:
        return take_size(option, value, &recipe->fit, diag);
    case OPTION_THRESHOLD:
        return take_threshold(option, value, recipe, diag);
    case OPTION_ROTATE:
        ok = option_choice(option, value + (*value == '-'), rotation_names, &index, diag);
        settings->rotation = *value == '-' ? (4 - index) % 4 : index;
        return ok;
    case OPTION_FLIP:
        ok = option_choice(option, value, flip_names, &index, diag);
        *(index == 0 ? &settings->flip_x : &settings->flip_y) = true;
        return ok;
    case OPTION_DITHER:
        ok = option_choice(option, value, dither_names, &index, diag);
        recipe->rule.dither = (enum dither)index;
        return ok;
    case OPTION_LAYOUT:
        ok = settings->has_layout = option_choice(option, value, layout_names, &index, diag);
        settings->encoding.packing.layout = (enum layout)index;
        return ok;
    case OPTION_BIT_ORDER:
        ok = settings->has_bit_order = option_choice(option, value, bit_order_names, &index, diag);
        settings->encoding.packing.bit_order = (enum bit_order)index;
        return ok;
    default:
        *(option->id == OPTION_SOURCE ? &settings->source : &settings->depfile) = value;
        return *value || diag_error(diag, "give a file name", "--%s is empty", option->name);
    }
}

static bool take(void *context, const struct option_spec *option, const char *value,
                 struct diag *diag)
{
    struct settings *settings = context;
    if (option->value) {
        return take_value(settings, option, value, diag);
    }
    if (option->id == OPTION_OPERAND) {
        settings->inputs[settings->input_count++] = value;
    }
    settings->recipe.trim |= option->id == OPTION_TRIM;
    settings->recipe.rule.invert |= option->id == OPTION_INVERT;
    settings->recipe.rule.mask |= option->id == OPTION_MASK;
    settings->encoding.compress |= option->id == OPTION_COMPRESS;
    settings->pad |= option->id == OPTION_PAD;
    settings->two_dimensions |= option->id == OPTION_2D;
    settings->stats |= option->id == OPTION_STATS;
    return true;
}

static const struct command command = {
    .program = "glcd-img2c",
    .operands = "IMAGE...",
    .summary = "Turns PNG, BMP, GIF, JPEG, PBM and XBM images into C arrays for monochrome\n"
               "displays. Dark pixels become ink; transparency is paper.",
    .name_help = "the array's name (default: from the file's name);\nfor several images, a prefix",
    .formats = format_names,
    .options = options,
    .synonyms = synonyms,
    .examples = "  glcd-img2c logo.png -o logo.h\n"
                "  glcd-img2c photo.jpg --fit 128x64 --dither atkinson --preview\n"
                "  glcd-img2c sheet.png --frames 16x16 --mask -o hero.h\n"
                "  glcd-img2c icons/*.png -o icons.h --source icons.c\n",
    .take = take,
};

static bool choose_format(struct settings *settings, struct diag *diag)
{
    const struct common_options *common = &settings->common;
    const char *extension = path_extension(common->output ? common->output : "");
    const char *wanted = common->format ? common->format : extension;
    for (int i = 0; format_names[i]; i++) {
        if (strcasecmp(wanted, format_names[i]) == 0) {
            settings->format = (enum format)i;
        }
    }
    return common->format || !common->output ||
           !path_has_extension(common->output, "png bmp gif jpg jpeg pbm") ||
           diag_error(diag, "name a .h or .bin file; --preview=FILE.png saves a picture",
                      "the output is an array, not a .%s picture", extension);
}

/* The option that asks for bare bytes, if any does. */
static const char *packing_option(const struct settings *settings)
{
    if (settings->has_layout || settings->has_bit_order) {
        return settings->has_layout ? "--layout" : "--bit-order";
    }
    return settings->two_dimensions ? "--2d" : NULL;
}

/* The first option that the format has no place for, if any. */
static const char *unsuited_option(const struct settings *settings)
{
    enum format format = settings->format;
    bool is_foreign = format != FORMAT_C && format != FORMAT_BIN;
    if (is_foreign && settings->encoding.compress) {
        return "--compress";
    }
    if (is_foreign && packing_option(settings)) {
        return packing_option(settings);
    }
    if (format == FORMAT_XBM && (settings->recipe.rule.mask || settings->recipe.cell.width > 0)) {
        return settings->recipe.rule.mask ? "--mask" : "--frames";
    }
    return settings->source && (format == FORMAT_BIN || format == FORMAT_XBM) ? "--source" : NULL;
}

static bool check_call(const struct settings *settings, struct diag *diag)
{
    const char *format = format_names[settings->format];
    if (settings->input_count == 0) {
        return diag_error(diag, "usage: glcd-img2c [OPTION]... IMAGE...  (--help tells more)",
                          "no image was named");
    }
    const char *last = settings->inputs[settings->input_count - 1];
    if (settings->input_count > 1 && !settings->common.output &&
        path_has_extension(last, "h hpp c bin") && access(last, F_OK) != 0) {
        return diag_error(diag, "to write it, put -o before its name",
                          "there is no file '%s' to read", last);
    }
    if (unsuited_option(settings)) {
        return diag_error(diag, "leave it out, or use -f c", "%s does not go with the format %s",
                          unsuited_option(settings), format);
    }
    if (settings->encoding.compress && packing_option(settings)) {
        return diag_error(diag, "leave out one of them: compressed data has a layout of its own",
                          "--compress does not go with %s", packing_option(settings));
    }
    if (settings->input_count > 1 &&
        (settings->format == FORMAT_BIN || settings->format == FORMAT_XBM)) {
        return diag_error(diag, "convert them one at a time, or use -f c",
                          "the format %s holds one image, but %zu were named", format,
                          settings->input_count);
    }
    if (settings->depfile && !settings->common.output) {
        return diag_error(diag, "name the output with -o", "--depfile needs an output file");
    }
    return !settings->common.name || c_identifier_check(settings->common.name, diag);
}

static void choose_encoding(struct settings *settings)
{
    struct image_encoding *encoding = &settings->encoding;
    if (settings->format == FORMAT_GFX || settings->format == FORMAT_XBM) {
        encoding->form = IMAGE_BARE;
        encoding->packing.layout = LAYOUT_ROWS;
        encoding->packing.bit_order =
            settings->format == FORMAT_GFX ? BIT_ORDER_MSB : BIT_ORDER_LSB;
    } else if (settings->format == FORMAT_ARDUBOY) {
        encoding->form = IMAGE_ARDUBOY;
    } else {
        encoding->form = packing_option(settings) ? IMAGE_BARE : IMAGE_SPRITE;
        if (!settings->has_bit_order) {
            encoding->packing.bit_order = layout_usual_bit_order(encoding->packing.layout);
        }
    }
}

static struct orientation orientation_of(const struct settings *settings)
{
    int turns = settings->rotation;
    return (struct orientation){
        .transpose = turns % 2 == 1,
        .flip_x = (turns == 1 || turns == 2) != settings->flip_x,
        .flip_y = (turns == 2 || turns == 3) != settings->flip_y,
    };
}

bool settings_parse(struct settings *settings, int argc, char **argv, struct diag *diag,
                    int *status)
{
    *settings = (struct settings){.inputs = allocate((size_t)argc, sizeof *settings->inputs),
                                  .recipe = RECIPE_DEFAULT};
    if (!options_parse(&command, argc, argv, &settings->common, settings, diag, status)) {
        return false;
    }
    if (!choose_format(settings, diag) || !check_call(settings, diag)) {
        *status = EXIT_WRONG_CALL;
        return false;
    }
    if (settings->source) {
        /* Data was asked for, so a preview is not alone. */
        settings->common.format = format_names[settings->format];
    }
    choose_encoding(settings);
    settings->recipe.orientation = orientation_of(settings);
    return true;
}

static void describe_shape(struct buffer *out, const struct settings *settings)
{
    const struct recipe *recipe = &settings->recipe;
    if (recipe->crop.width > 0) {
        buffer_printf(out, " --crop %dx%d+%d+%d", recipe->crop.width, recipe->crop.height,
                      recipe->crop.x, recipe->crop.y);
    }
    if (recipe->cell.width > 0) {
        buffer_printf(out, " --frames %dx%d", recipe->cell.width, recipe->cell.height);
    }
    buffer_add_text(out, recipe->trim ? " --trim" : "");
    if (settings->rotation > 0) {
        buffer_printf(out, " --rotate %s", rotation_names[settings->rotation]);
    }
    buffer_add_text(out, settings->flip_x ? " --flip horizontal" : "");
    buffer_add_text(out, settings->flip_y ? " --flip vertical" : "");
    if (recipe->fit.width > 0) {
        buffer_printf(out, " --fit %dx%d", recipe->fit.width, recipe->fit.height);
    }
}

void settings_describe(struct buffer *out, const struct settings *settings)
{
    struct ink_rule rule = settings->recipe.rule;
    struct packing packing = settings->encoding.packing;
    describe_shape(out, settings);
    buffer_add_text(out, rule.invert ? " --invert" : "");
    if (settings->recipe.finds_threshold) {
        buffer_add_text(out, " --threshold auto");
    } else if (rule.threshold != INK_USUAL_THRESHOLD) {
        buffer_printf(out, " --threshold %d", rule.threshold);
    }
    if (rule.dither != DITHER_NONE) {
        buffer_printf(out, " --dither %s", dither_names[rule.dither]);
    }
    buffer_add_text(out, rule.mask ? " --mask" : "");
    buffer_add_text(out, settings->pad ? " --pad" : "");
    buffer_add_text(out, settings->encoding.compress ? " --compress" : "");
    if (settings->has_layout) {
        buffer_printf(out, " --layout %s", layout_names[packing.layout]);
    }
    if (settings->has_bit_order) {
        buffer_printf(out, " --bit-order %s", bit_order_names[packing.bit_order]);
    }
    buffer_add_text(out, settings->two_dimensions ? " --2d" : "");
    if (settings->format != FORMAT_C) {
        buffer_printf(out, " --format %s", format_names[settings->format]);
    }
}

void settings_free(struct settings *settings)
{
    free((void *)settings->inputs);
}
