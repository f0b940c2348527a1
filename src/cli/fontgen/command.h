/* The options of glcd-fontgen, as --help shows them. */
#ifndef CLI_FONTGEN_COMMAND_H
#define CLI_FONTGEN_COMMAND_H

#include "cli/options.h"

enum fontgen_option {
    OPTION_SMALL = OPTION_FIRST_OF_TOOL,
    OPTION_BIG,
    OPTION_HEIGHT,
    OPTION_SIZE,
    OPTION_RANGE,
    OPTION_CHARS,
    OPTION_CHARS_FROM,
    OPTION_GLYPH,
    OPTION_FACE,
    OPTION_WEIGHT,
    OPTION_MONO,
    OPTION_EQUAL_DIGITS,
    OPTION_SPACING,
    OPTION_KERN,
    OPTION_BOLD,
    OPTION_HINTING,
    OPTION_COMPRESS,
    OPTION_COLUMNS,

    /* These leave the font's bytes as they are. */
    OPTION_SOURCE,
    OPTION_DEPFILE,
    OPTION_STATS,
    OPTION_SAMPLE,
    OPTION_PANEL
};

/* All but `formats` and `take`. */
extern const struct command fontgen_command;

#endif
