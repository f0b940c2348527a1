#include "cli/fontgen/settings.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "cli/fontgen/command.h"
#include "cli/option_values.h"
#include "export/c_identifier.h"
#include "support/character.h"
#include "support/extension.h"
#include "support/file.h"
#include "support/memory.h"

enum {
    MOST_EM = 1000,
    MOST_WEIGHT = 1000,
    MOST_SPACING = 64,
    MOST_COLUMNS = 1024
};

static void add_to_recipe(struct buffer *recipe, const struct option_spec *option,
                          const char *value)
{
    buffer_printf(recipe, *option->name ? " --%s" : "%s", option->name);
    if (!value) {
        return;
    }
    struct buffer word = {0};
    if (option->id == OPTION_GLYPH) {
        size_t length = strcspn(value, "=") + 1;
        buffer_add(&word, value, length);
        value += length;
    }
    bool is_path = option->id == OPTION_OPERAND || option->id == OPTION_CHARS_FROM ||
                   option->id == OPTION_GLYPH;
    buffer_add_text(&word, is_path ? path_base(value) : value);
    bool is_plain = !strpbrk(buffer_text(&word), " \t\n!\"#$&()*;<>?[\\]`{|}~");
    buffer_printf(recipe, is_plain ? " %s" : " '%s'", buffer_text(&word));
    buffer_free(&word);
}

static bool has_room(size_t count, size_t most, const char *what, struct diag *diag)
{
    return count < most ||
           diag_error(diag, "do the work in steps", "there are more than %zu %s", most, what);
}

static bool take_operand(struct settings *settings, const char *value, struct diag *diag)
{
    if (!has_room(settings->font_count, MOST_FONTS, "fonts", diag)) {
        return false;
    }
    settings->fonts[settings->font_count++].operand = value;
    return true;
}

static bool take_picture(struct settings *settings, const char *value, struct diag *diag)
{
    size_t length = strcspn(value, "=");
    if (!value[length] || !value[length + 1]) {
        return diag_error(diag, "give a code and a file: --glyph 0xE000=bell.png",
                          "--glyph cannot be '%s'", value);
    }
    struct picture_glyph picture = {.path = value + length + 1};
    char *code = copy_string(value);
    code[length] = '\0';
    bool is_character = !isdigit((unsigned char)*code) && character_parse(code, &picture.code);
    bool ok = (is_character || code_parse(code, &picture.code, diag)) &&
              has_room(settings->picture_count, MOST_PICTURES, "pictures", diag);
    free(code);
    if (ok) {
        settings->pictures[settings->picture_count++] = picture;
    }
    return ok;
}

static bool take_characters(struct settings *settings, struct font_choice *font,
                            const struct option_spec *option, const char *value, struct diag *diag)
{
    font->selects = true;
    if (!*value) {
        return diag_error(diag, "give it a value, or leave it out", "--%s is empty", option->name);
    }
    if (option->id == OPTION_RANGE) {
        return selection_add_ranges(&font->selection, value, diag);
    }
    if (option->id == OPTION_CHARS) {
        return selection_add_text(&font->selection, value) ||
               diag_error(diag, "set the terminal to UTF-8, or give the codes with --range",
                          "the text of --chars is not UTF-8");
    }
    if (!has_room(settings->text_file_count, MOST_TEXT_FILES, "--chars-from files", diag)) {
        return false;
    }
    settings->text_files[settings->text_file_count++] = (struct text_file){value, font};
    return true;
}

static bool take_hinting(struct settings *settings, const struct option_spec *option,
                         const char *value, struct diag *diag)
{
    static const char *const words[] = {"native", "auto", "light", "none", NULL};
    static const enum hinting kinds[] = {HINTING_NATIVE, HINTING_AUTO, HINTING_LIGHT, HINTING_NONE};
    int index = 0;
    bool ok = option_choice(option, value, words, &index, diag);
    settings->hinting = kinds[ok ? index : 0];
    return ok;
}

static bool take_panel(struct settings *settings, const struct option_spec *option,
                       const char *value, struct diag *diag)
{
    static const struct {
        const char *name;
        const glcd_panel *panel;
    } panels[] = {
        {"pcd8544", &glcd_pcd8544_84x48},         {"ssd1306", &glcd_ssd1306_128x64},
        {"ssd1306-128x32", &glcd_ssd1306_128x32}, {"sh1106", &glcd_sh1106_128x64},
        {"st7565r", &glcd_st7565r_dogm128},       {"ks0108", &glcd_ks0108_128x64},
        {"ks0108-192x64", &glcd_ks0108_192x64},   {"ks0108-240x64", &glcd_ks0108_240x64},
        {"ks0108-128x128", &glcd_ks0108_128x128},
    };
    const char *names[COUNT_OF(panels) + 1] = {0};
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        names[i] = panels[i].name;
    }
    int index = 0;
    bool ok = option_choice(option, value, names, &index, diag);
    settings->panel = panels[ok ? index : 0].panel;
    return ok;
}

/* The options that need no checking. */
static void take_plain(struct settings *settings, int id, const char *value)
{
    settings->mono |= id == OPTION_MONO;
    settings->equal_digits |= id == OPTION_EQUAL_DIGITS;
    settings->kern |= id == OPTION_KERN;
    settings->bold |= id == OPTION_BOLD;
    settings->compress |= id == OPTION_COMPRESS;
    settings->stats |= id == OPTION_STATS;
    settings->source = id == OPTION_SOURCE ? value : settings->source;
    settings->depfile = id == OPTION_DEPFILE ? value : settings->depfile;
    settings->sample = id == OPTION_SAMPLE ? value : settings->sample;
}

static bool take_value(struct settings *settings, const struct option_spec *option,
                       const char *value, struct diag *diag)
{
    struct font_choice *font =
        &settings->fonts[settings->font_count ? settings->font_count - 1 : 0];
    int rows = 0;
    switch (option->id) {
    case OPTION_OPERAND:
        return take_operand(settings, value, diag);
    case OPTION_SMALL:
        return option_rows(FONT_SMALL_ROWS, &settings->rows, diag);
    case OPTION_BIG:
        return option_rows(FONT_BIG_ROWS, &settings->rows, diag);
    case OPTION_HEIGHT:
        return option_number(option, value, 1, FONT_MOST_ROWS, &rows, diag) &&
               option_rows(rows, &settings->rows, diag);
    case OPTION_SIZE:
        return option_number(option, value, 1, MOST_EM, &font->size, diag);
    case OPTION_RANGE:
    case OPTION_CHARS:
    case OPTION_CHARS_FROM:
        return take_characters(settings, font, option, value, diag);
    case OPTION_GLYPH:
        return take_picture(settings, value, diag);
    case OPTION_FACE:
        return option_number(option, value, 0, FACE_LAST_INDEX, &font->face, diag);
    case OPTION_WEIGHT:
        return option_number(option, value, 1, MOST_WEIGHT, &font->weight, diag);
    case OPTION_SPACING:
        return option_number(option, value, -MOST_SPACING, MOST_SPACING, &settings->spacing, diag);
    case OPTION_HINTING:
        return take_hinting(settings, option, value, diag);
    case OPTION_PANEL:
        return take_panel(settings, option, value, diag);
    case OPTION_COLUMNS:
        return option_number(option, value, 1, MOST_COLUMNS, &settings->columns, diag);
    default:
        take_plain(settings, option->id, value);
        return true;
    }
}

static bool take(void *context, const struct option_spec *option, const char *value,
                 struct diag *diag)
{
    struct settings *settings = context;
    if (!take_value(settings, option, value, diag)) {
        return false;
    }
    if (option->id < OPTION_SOURCE) {
        add_to_recipe(&settings->recipe, option, value);
    }
    return true;
}

static bool choose_writer(struct settings *settings, struct diag *diag)
{
    const struct common_options *common = &settings->common;
    const char *path = common->output ? common->output : "";
    const struct font_writer *writer =
        common->format ? font_writer_named(common->format) : font_writer_for_path(path);
    if (!writer && path_has_extension(path, "ttf otf ttc woff pcf gz bmp gif jpg")) {
        return diag_error(diag, "name a .h, .bin or .txt file, or choose a format with -f",
                          "a .%s file cannot be written", path_extension(path));
    }
    settings->writer = writer ? writer : &font_writers[0];
    if (settings->writer != &font_writers[0]) {
        buffer_printf(&settings->recipe, " --format %s", settings->writer->name);
    }
    return true;
}

static bool suits_writer(const struct settings *settings, struct diag *diag)
{
    const struct font_writer *writer = settings->writer;
    const char *option = NULL;
    if (settings->compress && !(writer->traits & FONT_WRITER_COMPRESSES)) {
        option = "compress";
    } else if (settings->source && !(writer->traits & FONT_WRITER_SPLITS)) {
        option = "source";
    } else if (settings->columns && strcmp(writer->name, "table") != 0) {
        option = "columns";
    } else if (settings->kern && (writer->traits & FONT_WRITER_MONOSPACED)) {
        option = "kern";
    }
    return !option || diag_error(diag, "leave it out, or choose another format with -f",
                                 "--%s does not go with the format '%s'", option, writer->name);
}

static bool check_together(struct settings *settings, struct diag *diag)
{
    struct common_options *common = &settings->common;
    if (settings->font_count == 0 && (settings->picture_count == 0 || settings->fonts[0].selects)) {
        return diag_error(diag, "usage: glcd-fontgen [OPTION]... FONT...; --help tells more",
                          "no font was given");
    }
    if (settings->depfile && !common->output) {
        return diag_error(diag, "name the output with -o", "--depfile needs an output file");
    }
    if (settings->kern && settings->mono) {
        return diag_error(diag, "leave one of them out", "--kern would undo --mono");
    }
    if ((common->name && !c_identifier_check(common->name, diag)) ||
        !choose_writer(settings, diag)) {
        return false;
    }
    settings->mono |= (settings->writer->traits & FONT_WRITER_MONOSPACED) != 0;
    common->preview |= settings->sample || settings->panel;
    return suits_writer(settings, diag);
}

bool settings_parse(struct settings *settings, int argc, char **argv, struct diag *diag,
                    int *status)
{
    struct command command = fontgen_command;
    command.formats = font_writer_names();
    command.take = take;
    bool has_work = options_parse(&command, argc, argv, &settings->common, settings, diag, status);
    if (has_work && !check_together(settings, diag)) {
        *status = EXIT_WRONG_CALL;
        return false;
    }
    return has_work;
}

void settings_free(struct settings *settings)
{
    for (size_t i = 0; i < MOST_FONTS; i++) {
        selection_free(&settings->fonts[i].selection);
    }
    buffer_free(&settings->recipe);
}
