/* Cuts C and C++ into tokens. It never fails: what it does not know is punctuation. */
#ifndef CSOURCE_LEXER_H
#define CSOURCE_LEXER_H

#include <stdbool.h>
#include <stddef.h>

enum c_token_kind {
    C_END,
    C_NAME,
    C_NUMBER,    /* anything that starts with a digit */
    C_CHARACTER, /* with its prefix and quotes */
    C_STRING,    /* the same; an unclosed one stops at the end of its line */
    C_PUNCTUATION,
    C_COMMENT,
    C_DIRECTIVE,    /* the '#' that starts a line */
    C_DIRECTIVE_END /* always follows it, after the directive's tokens */
};

struct c_token {
    enum c_token_kind kind;
    const char *text; /* points into the source */
    size_t length;
    long line;
};

struct c_lexer {
    const char *next;
    long line;
    bool line_has_code;
    bool in_directive;
};

/* `text` is what text_decode gives. */
struct c_lexer c_lexer_start(const char *text);
struct c_token c_lexer_next(struct c_lexer *lexer);

bool c_token_is(const struct c_token *token, const char *text);

/* Whether the token is one of `words`, each of which has a space on both sides: " a b ". */
bool c_token_in(const struct c_token *token, const char *words);

/* The caller frees the text. */
char *c_token_copy(const struct c_token *token);

#endif
