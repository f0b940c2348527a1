/* Decides which font gives each character, and reports those that none has. */
#ifndef CLI_FONTGEN_PICKER_H
#define CLI_FONTGEN_PICKER_H

#include "cli/fontgen/input.h"
#include "font/merge.h"

struct picker {
    struct selection named;  /* for any font; the fonts that name nothing are offered these */
    struct code_set wanted;  /* the same, and the defaults */
    struct code_set settled; /* has a glyph, or is kept for a picture or a moved glyph */
    bool uses_defaults;
    size_t font_count; /* that have been picked from */
};

/* What one font gives. A zeroed one is empty. */
struct picks {
    struct pick *items;
    size_t count;
    size_t capacity;
    struct code_set sources;
};

/* Fails if two glyphs are sent to one code. Call picker_free after a failure too. */
bool picker_start(struct picker *picker, const struct settings *settings, struct diag *diag);
void picker_free(struct picker *picker);

/* Call it for each font in order: the first that has a character gives it. */
void picker_pick(struct picker *picker, const struct font_choice *choice, const struct input *input,
                 struct picks *picks, struct diag *diag);
void picks_free(struct picks *picks);

/* Warns of the characters that are missing. If the font is `empty`, that is an error. */
bool picker_report(const struct picker *picker, bool empty, struct diag *diag);

#endif
