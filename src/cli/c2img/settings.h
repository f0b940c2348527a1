/* The command line of glcd-c2img. */
#ifndef CLI_C2IMG_SETTINGS_H
#define CLI_C2IMG_SETTINGS_H

#include "cli/options.h"
#include "recover/guess.h"

enum format {
    FORMAT_PNG,
    FORMAT_BMP,
    FORMAT_TEXT
};

struct settings {
    struct common_options common;
    const char *input;
    enum format format;
    struct known given;
    bool list;
};

/* As options_parse. */
bool settings_parse(struct settings *settings, int argc, char **argv, struct diag *diag,
                    int *status);

#endif
