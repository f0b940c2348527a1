/* What the command line asks of glcd-fontgen. */
#ifndef CLI_FONTGEN_SETTINGS_H
#define CLI_FONTGEN_SETTINGS_H

#include <glcd/panel.h>

#include "cli/options.h"
#include "export/font_writers.h"
#include "font/characters/selection.h"
#include "font/face.h"

enum {
    MOST_FONTS = 64,
    MOST_TEXT_FILES = 4096,
    MOST_PICTURES = 4096
};

/* A FONT, with the options that follow it. Those before the first belong to the first. */
struct font_choice {
    const char *operand;
    struct selection selection;
    bool selects; /* it has --range, --chars or --chars-from */
    int size;     /* 0 where not given, like most numbers here */
    int face;
    int weight;
};

struct text_file {
    const char *path;
    struct font_choice *font;
};

struct picture_glyph {
    uint32_t code;
    const char *path;
};

struct settings {
    struct common_options common;
    struct font_choice fonts[MOST_FONTS];
    size_t font_count;
    struct text_file text_files[MOST_TEXT_FILES];
    size_t text_file_count;
    struct picture_glyph pictures[MOST_PICTURES];
    size_t picture_count;

    int rows;
    bool mono;
    bool equal_digits;
    bool bold;
    bool kern;
    int spacing;
    enum hinting hinting;

    const struct font_writer *writer;
    bool compress;
    int columns;
    const char *source;
    const char *depfile;
    bool stats;
    const char *sample;
    const glcd_panel *panel;

    struct buffer recipe; /* the arguments that shape the font, without any folder */
};

/* Fills zeroed settings. True if there is work to do; otherwise main returns *status. */
bool settings_parse(struct settings *settings, int argc, char **argv, struct diag *diag,
                    int *status);
void settings_free(struct settings *settings);

#endif
