/* The command line of glcd-img2c. */
#ifndef CLI_IMG2C_SETTINGS_H
#define CLI_IMG2C_SETTINGS_H

#include "cli/options.h"
#include "export/image_data.h"
#include "image/convert.h"

enum format {
    FORMAT_C,
    FORMAT_BIN,
    FORMAT_XBM,
    FORMAT_GFX,
    FORMAT_ARDUBOY
};

struct settings {
    struct common_options common;
    const char **inputs;
    size_t input_count;
    struct recipe recipe;
    int rotation; /* in quarter turns, clockwise */
    bool flip_x;
    bool flip_y;
    enum format format;
    struct image_encoding encoding;
    bool has_layout;
    bool has_bit_order;
    bool two_dimensions;
    bool pad;
    bool stats;
    const char *source;
    const char *depfile;
};

/* True if there is work to do; otherwise main returns *status. Free the settings either way. */
bool settings_parse(struct settings *settings, int argc, char **argv, struct diag *diag,
                    int *status);

/* Adds the options that shape the bytes, each after a space, in one order and one spelling. */
void settings_describe(struct buffer *out, const struct settings *settings);

void settings_free(struct settings *settings);

#endif
