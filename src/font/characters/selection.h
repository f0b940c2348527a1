/* The characters that are wanted from a font, and the ranges that name them. */
#ifndef FONT_CHARACTERS_SELECTION_H
#define FONT_CHARACTERS_SELECTION_H

#include "font/characters/code_set.h"
#include "support/diag.h"

/* The font's glyphs `first` to `last` become the characters from `target` on. */
struct remap {
    uint32_t first;
    uint32_t last;
    uint32_t target;
};

/* A zeroed selection is empty. */
struct selection {
    struct code_set codes;
    bool all; /* and whatever else the font has */
    struct remap *remaps;
    size_t remap_count;
    size_t remap_capacity;
    struct code_set targets; /* of the remaps; no two share one */
};

void selection_free(struct selection *selection);

/* Adds a list such as "32-126,0xB0,U+0410-U+044F,greek,0xF240-0xF244=0xE000". */
bool selection_add_ranges(struct selection *selection, const char *list, struct diag *diag);

/* Adds the characters of UTF-8 text, but no controls. False, with no message, if it is malformed.
 */
bool selection_add_text(struct selection *selection, const char *text);

/* Reads one code as a range spells it: 176, 0xB0 or U+00B0. */
bool code_parse(const char *word, uint32_t *code, struct diag *diag);

bool code_is_control(uint32_t code);

#endif
