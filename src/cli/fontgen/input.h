/* One FONT of the command line, opened: a face for FreeType to draw, or glyphs that were read. */
#ifndef CLI_FONTGEN_INPUT_H
#define CLI_FONTGEN_INPUT_H

#include "cli/fontgen/settings.h"

struct input {
    char *path;
    struct buffer content;
    struct face face;  /* its `ft` is NULL unless FreeType reads this file */
    struct font drawn; /* otherwise, all the glyphs */
};

/* How large to make an input's glyphs. */
struct sizing {
    int size;      /* an em in pixels, for FreeType's plain output; 0 to fit the rows */
    int rows;      /* or 0 */
    int baseline;  /* or 0 */
    bool optional; /* a bitmap font that lacks this size comes at its own */
};

/* Opens a file, or else an installed family. Call input_close after a failure too. */
bool input_open(struct input *input, const struct font_choice *choice, enum hinting hinting,
                struct diag *diag);
void input_close(struct input *input);

bool input_has(const struct input *input, uint32_t code);
void input_list_codes(const struct input *input, struct code_set *codes);
bool input_is_scalable(const struct input *input);

/* Fills and finishes an empty font with these glyphs, all of which the input has. Only once. */
bool input_take(struct input *input, const struct code_set *codes, const struct sizing *sizing,
                const struct settings *settings, struct font *font, struct diag *diag);

#endif
