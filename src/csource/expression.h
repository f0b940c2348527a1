/* Whole-number constant expressions. */
#ifndef CSOURCE_EXPRESSION_H
#define CSOURCE_EXPRESSION_H

#include "csource/constants.h"

#define C_PHRASE_LIMIT 128

/* A short run of tokens. Those past the limit are counted and not kept. */
struct c_phrase {
    struct c_token tokens[C_PHRASE_LIMIT];
    size_t count;
};

void c_phrase_add(struct c_phrase *phrase, const struct c_token *token);

/* False unless all the tokens make one expression and every name in it is known. Casts are passed
 * over. */
bool c_evaluate(const struct c_token *tokens, size_t count, const struct c_constants *constants,
                int64_t *value);

/* 8, 16, 32 or 64 for a word that names an integer type of that width on every target, else 0. */
int c_type_bits(const struct c_token *word);

#endif
