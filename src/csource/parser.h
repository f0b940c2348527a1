/* What the stages of csource_parse share. */
#ifndef CSOURCE_PARSER_H
#define CSOURCE_PARSER_H

#include "csource/csource.h"
#include "csource/expression.h"

struct c_conditional {
    bool is_skipping;
    bool was_read;   /* an earlier branch, or this one */
    bool is_settled; /* no later branch may be read */
};

struct c_parser {
    struct c_lexer lexer;
    struct c_token token; /* never a comment or part of a directive */
    struct csource *source;
    struct diag *diag;
    bool failed; /* then every further token is the end */

    struct c_conditional conditionals[CSOURCE_NESTING_LIMIT];
    size_t conditional_count;

    struct c_array *array;            /* the one being filled, or NULL */
    long last_array_line;             /* where the one before ended */
    struct c_constants array_numbers; /* by name: their places in the source's list */
    size_t array_capacity;
    size_t comment_capacity;
    size_t value_capacity;
    size_t value_total;

    long value_line; /* the line of the last value, and how many it has */
    size_t values_on_line;
    bool lines_differ;
};

/* preprocessor.c */
void c_parser_advance(struct c_parser *parser);
void c_parser_define(struct c_parser *parser, const struct c_token *name, int64_t value);

/* False, after failing the parse, if `count` of `things` is past the limit. */
bool c_parser_allows(struct c_parser *parser, size_t count, size_t limit, const char *things);

/* initialiser.c */
bool c_parser_begin_array(struct c_parser *parser);
void c_parser_add_value(struct c_parser *parser, int64_t value, long line);
void c_parser_add_unknown(struct c_parser *parser, const struct c_token *token);
void c_parser_end_array(struct c_parser *parser);

/* Fills the array from the brace or string that is the current token, and stops on its end. */
void c_parser_read_initialiser(struct c_parser *parser);

/* calls.c */
void c_parser_read_call(struct c_parser *parser, const struct c_phrase *statement);

/* bare_numbers.c */
void c_parser_read_bare_numbers(struct c_parser *parser);

#endif
