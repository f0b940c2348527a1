/* Numbers, or a string of escapes, with no declaration around them; perhaps with a line of prose
 * before and after. */
#include "csource/parser.h"

#include <string.h>

#include "csource/literal.h"
#include "support/memory.h"

static bool is_separator(const struct c_token *token)
{
    return c_token_in(token, " , { } [ ] ; . db DB ");
}

/* 16 for a dump such as "00 3C FF", 2 for rows such as "00111100", and 0 for C's own numbers. */
static int base_of_dump(struct c_lexer lexer)
{
    bool is_hex = true;
    bool is_binary = true;
    bool could_be_decimal = true;
    for (struct c_token token; (is_hex || is_binary) && (token = c_lexer_next(&lexer)).length;) {
        int64_t value;
        if (token.kind == C_COMMENT || (token.kind == C_PUNCTUATION && is_separator(&token))) {
            continue;
        }
        is_hex &= token.length == 2 && c_digits_value(token.text, 2, 16, &value);
        is_binary &= token.length == 8 && c_digits_value(token.text, 8, 2, &value);
        could_be_decimal &= *token.text != '0' && c_digits_value(token.text, 2, 10, &value);
    }
    if (is_binary) {
        return 2;
    }
    return is_hex && !could_be_decimal ? 16 : 0;
}

static bool value_of(const struct c_token *token, int base, int64_t *value)
{
    return base ? c_digits_value(token->text, token->length, base, value)
                : c_literal_value(token, value);
}

/* Whether a comma or another number follows, as it would not in prose. */
static bool list_goes_on(struct c_lexer lexer, int base)
{
    struct c_token next = c_lexer_next(&lexer);
    int64_t value;
    return c_token_is(&next, ",") || value_of(&next, base, &value);
}

static bool begin_list(struct c_parser *parser)
{
    if (!c_parser_begin_array(parser)) {
        return false;
    }
    parser->array->name = copy_string("");
    parser->array->declaration = copy_string(" ");
    return true;
}

static bool starts_with_escape(const struct c_token *token)
{
    return token->kind == C_STRING && token->length > 3 && strncmp(token->text, "\"\\", 2) == 0 &&
           strchr("x0123", token->text[2]);
}

void c_parser_read_bare_numbers(struct c_parser *parser)
{
    int base = base_of_dump(parser->lexer);
    const struct c_token *token = &parser->token;
    struct c_token stray = {.kind = C_END}; /* ends the list, unless more of it follows */
    bool is_negative = false;
    for (c_parser_advance(parser); token->kind != C_END; c_parser_advance(parser)) {
        if (!parser->array && starts_with_escape(token) && begin_list(parser)) {
            c_parser_read_initialiser(parser);
            parser->array->is_cut_short = false;
            break;
        }
        int64_t value;
        bool is_number = value_of(token, base, &value);
        bool goes_on = (is_number || token->kind == C_NUMBER) && list_goes_on(parser->lexer, base);
        if (!parser->array && (!goes_on || !begin_list(parser))) {
            is_negative = c_token_is(token, "-") && *parser->lexer.next != ' ';
            continue;
        }
        if (goes_on && (stray.kind != C_END || !is_number)) {
            c_parser_add_unknown(parser, stray.kind != C_END ? &stray : token);
        } else if (is_number && stray.kind == C_END) {
            c_parser_add_value(parser, is_negative ? (int64_t)(0 - (uint64_t)value) : value,
                               token->line);
        } else if (stray.kind == C_END && !is_separator(token) && !c_token_is(token, "-")) {
            stray = *token;
        }
        is_negative = c_token_is(token, "-");
    }
    if (parser->array) {
        if (stray.kind == C_NUMBER) {
            c_parser_add_unknown(parser, &stray);
        }
        c_parser_end_array(parser);
    }
}
