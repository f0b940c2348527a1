/* A set of Unicode code points. */
#ifndef FONT_CHARACTERS_CODE_SET_H
#define FONT_CHARACTERS_CODE_SET_H

#include <stdbool.h>
#include <stdint.h>

#include "support/buffer.h"

/* A zeroed set is empty. Codes past U+10FFFF are never in one. */
struct code_set {
    uint64_t *words;
    size_t count;
};

#define CODE_SET_END UINT32_MAX

void code_set_free(struct code_set *set);
void code_set_add(struct code_set *set, uint32_t code);
void code_set_add_range(struct code_set *set, uint32_t first, uint32_t last);
bool code_set_has(const struct code_set *set, uint32_t code);

/* The lowest member that is `code` or higher, or CODE_SET_END. */
uint32_t code_set_from(const struct code_set *set, uint32_t code);

#define FOR_EACH_CODE(code, set)                                                                   \
    for (uint32_t code = code_set_from(set, 0); (code) != CODE_SET_END;                            \
         (code) = code_set_from(set, (code) + 1))

/* The members in ascending order, in an array that the caller frees. */
uint32_t *code_set_list(const struct code_set *set);

/* Adds a list for a message, cut short if it is long: "U+00B0 '°', U+0410-U+044F and 12 more". */
void code_set_describe(const struct code_set *set, struct buffer *out);

#endif
