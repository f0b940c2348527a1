#include "cli/c2img/settings.h"

#include <strings.h>

#include "cli/option_values.h"
#include "image/picture.h"
#include "support/file.h"

enum {
    OPTION_SIZE = OPTION_FIRST_OF_TOOL,
    OPTION_LAYOUT,
    OPTION_BIT_ORDER,
    OPTION_LIST
};

static const char *const format_names[] = {"png", "bmp", "text", NULL};

static const struct option_spec options[] = {
    {.help = "What is left out is taken from the source, or else guessed"},
    {OPTION_SIZE, "size", "WxH", "the size of the picture, or of each frame"},
    {OPTION_LAYOUT, "layout", "LAYOUT", "the order of the bytes: pages, columns or rows"},
    {OPTION_BIT_ORDER, "bit-order", "lsb|msb", "the bit of a byte's first pixel"},
    {.help = "Several arrays"},
    {OPTION_LIST, "list", NULL, "list the arrays, and what each seems to hold"},
    {0},
};

static const struct option_synonym synonyms[] = {
    {"width", "size"}, {"height", "size"}, {"array", "name"}, {0}};

static bool take(void *context, const struct option_spec *option, const char *value,
                 struct diag *diag)
{
    struct settings *settings = context;
    struct known *given = &settings->given;
    int index = 0;
    switch (option->id) {
    case OPTION_SIZE:
        return option_size(option, value, PICTURE_SIDE_LIMIT, &given->width, &given->height, diag);
    case OPTION_LAYOUT:
        given->has_layout = option_choice(option, value, layout_names, &index, diag);
        given->packing.layout = (enum layout)index;
        return given->has_layout;
    case OPTION_BIT_ORDER:
        given->has_bit_order = option_choice(option, value, bit_order_names, &index, diag);
        given->packing.bit_order = (enum bit_order)index;
        return given->has_bit_order;
    case OPTION_LIST:
        settings->list = true;
        return true;
    default:
        if (settings->input) {
            return diag_error(diag, "name the output with -o",
                              "one source is read at a time, but '%s' is a second", value);
        }
        settings->input = value;
        return true;
    }
}

static const struct command command = {
    .program = "glcd-c2img",
    .operands = "SOURCE",
    .summary = "Turns an array in C source, pasted numbers or a .bin file back into a picture:\n"
               "on the terminal, or as a PNG or BMP.",
    .name_help =
        "the array to read (default: all of them on\nthe terminal, the largest for a file)",
    .formats = format_names,
    .options = options,
    .synonyms = synonyms,
    .examples = "  glcd-c2img logo.h\n"
                "  glcd-c2img firmware.c --list\n"
                "  glcd-c2img firmware.c --name splash -o splash.png\n"
                "  glcd-c2img - --size 84x48 --layout pages    (then paste, and press Ctrl-D)\n",
    .take = take,
};

static bool choose_format(struct settings *settings, struct diag *diag)
{
    const struct common_options *common = &settings->common;
    const char *wanted = common->output ? path_extension(common->output) : "text";
    wanted = common->format ? common->format : wanted;
    if (settings->list) {
        settings->format = FORMAT_TEXT;
        return (!common->format && !common->preview) ||
               diag_error(diag, "leave out one of them", "--list does not go with %s",
                          common->format ? "--format" : "--preview");
    }
    for (int i = 0; format_names[i]; i++) {
        if (strcasecmp(wanted, format_names[i]) == 0) {
            settings->format = (enum format)i;
            return true;
        }
    }
    settings->format = *wanted ? FORMAT_TEXT : FORMAT_PNG;
    return !*wanted || strcasecmp(wanted, "txt") == 0 ||
           diag_error(diag, "name a .png, .bmp or .txt file, or choose the format with -f",
                      "cannot write a .%s file", wanted);
}

bool settings_parse(struct settings *settings, int argc, char **argv, struct diag *diag,
                    int *status)
{
    *settings = (struct settings){0};
    if (!options_parse(&command, argc, argv, &settings->common, settings, diag, status)) {
        return false;
    }
    *status = EXIT_WRONG_CALL;
    if (!settings->input) {
        return diag_error(diag, "usage: glcd-c2img [OPTION]... SOURCE  (- is standard input)",
                          "no source was named");
    }
    return choose_format(settings, diag);
}
