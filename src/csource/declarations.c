/* Finds what is initialised, and under which name. */
#include <string.h>

#include "csource/parser.h"

#define ATTRIBUTES " const static PROGMEM U8X8_PROGMEM FLASH code __code __flash "

/* The name before the first bracket; else the last plain name; else, as in GLCDFONTDECL(name), the
 * last one in parentheses. NULL if there is none. */
static const struct c_token *declared_name(const struct c_phrase *phrase)
{
    const struct c_token *plain = NULL;
    const struct c_token *enclosed = NULL;
    long parentheses = 0;
    for (size_t i = 0; i < phrase->count; i++) {
        const struct c_token *token = &phrase->tokens[i];
        if (parentheses == 0 && plain && c_token_is(token, "[")) {
            break;
        }
        parentheses += c_token_is(token, "(") - c_token_is(token, ")");
        bool is_call = i + 1 < phrase->count && c_token_is(token + 1, "(");
        bool is_indexed = i + 1 < phrase->count && c_token_is(token + 1, "[");
        if (token->kind == C_NAME && !is_call &&
            (is_indexed || (!c_token_in(token, ATTRIBUTES) && !c_type_bits(token)))) {
            *(parentheses > 0 ? &enclosed : &plain) = token;
        }
    }
    return plain ? plain : enclosed;
}

static void read_dimensions(struct c_parser *parser, const struct c_token *token,
                            const struct c_token *end)
{
    struct c_array *array = parser->array;
    while (token < end && c_token_is(token, "[") &&
           array->dimension_count < CSOURCE_DIMENSION_LIMIT) {
        const struct c_token *first = ++token;
        while (token < end && !c_token_is(token, "]")) {
            token++;
        }
        int64_t value;
        bool is_known =
            c_evaluate(first, (size_t)(token - first), &parser->source->constants, &value) &&
            value > 0 && value <= CSOURCE_VALUE_LIMIT;
        array->dimensions[array->dimension_count++] = is_known ? (size_t)value : 0;
        token += token < end;
    }
}

static void read_array(struct c_parser *parser, const struct c_phrase *phrase,
                       const struct c_token *name)
{
    if (!c_parser_begin_array(parser)) {
        return;
    }
    struct c_array *array = parser->array;
    struct buffer declaration = {0};
    buffer_add_byte(&declaration, ' ');
    for (const struct c_token *token = phrase->tokens; token < phrase->tokens + phrase->count;
         token++) {
        buffer_add(&declaration, token->text, token->length);
        buffer_add_byte(&declaration, ' ');
        if (token < name && c_type_bits(token)) {
            array->element_bits = c_type_bits(token);
        }
    }
    array->declaration = (char *)declaration.bytes;
    array->name = c_token_copy(name);
    array->line = name->line;
    c_constants_define(&parser->array_numbers, name, array - parser->source->arrays);
    read_dimensions(parser, name + 1, phrase->tokens + phrase->count);
    c_parser_read_initialiser(parser);
    c_parser_end_array(parser);
}

static void read_constant(struct c_parser *parser, const struct c_token *name)
{
    struct c_phrase phrase;
    phrase.count = 0;
    for (; parser->token.kind != C_END && !c_token_in(&parser->token, " , ; { } ");
         c_parser_advance(parser)) {
        c_phrase_add(&phrase, &parser->token);
    }
    int64_t value;
    if (c_evaluate(phrase.tokens, phrase.count, &parser->source->constants, &value)) {
        c_parser_define(parser, name, value);
    }
}

/* C++ needs no '=': `uint8_t logo[] PROGMEM {`. */
static bool declares_array(const struct c_phrase *phrase)
{
    size_t count = phrase->count;
    while (count > 0 && phrase->tokens[count - 1].kind == C_NAME) {
        count--;
    }
    return count > 2 && c_token_is(&phrase->tokens[count - 1], "]");
}

/* Stops on the first token that is not part of what follows `phrase`. */
static void read_definition(struct c_parser *parser, const struct c_phrase *phrase)
{
    const struct c_token *name = declared_name(phrase);
    if (!name) {
        return;
    }
    if (parser->token.kind == C_STRING || c_token_is(&parser->token, "{")) {
        read_array(parser, phrase, name);
    } else if (!declares_array(phrase)) {
        read_constant(parser, name);
    }
}

static void read_declarations(struct c_parser *parser)
{
    struct c_phrase phrase;
    phrase.count = 0;
    const struct c_token *token = &parser->token;
    for (c_parser_advance(parser); token->kind != C_END; c_parser_advance(parser)) {
        bool assigns = c_token_is(token, "=");
        if (assigns) {
            c_parser_advance(parser);
        }
        if (assigns || (c_token_is(token, "{") && declares_array(&phrase))) {
            read_definition(parser, &phrase);
        } else if (c_token_is(token, ";")) {
            c_parser_read_call(parser, &phrase);
        }
        if (assigns || c_token_in(token, " ; { } ")) {
            phrase.count = 0;
            continue;
        }
        if (phrase.count == C_PHRASE_LIMIT) { /* prose: only its end can matter */
            phrase.count /= 2;
            memmove(phrase.tokens, phrase.tokens + phrase.count, phrase.count * sizeof *token);
        }
        c_phrase_add(&phrase, token);
    }
}

bool csource_parse(const char *text, struct csource *source, struct diag *diag)
{
    const struct c_parser fresh = {.lexer = c_lexer_start(text), .source = source, .diag = diag};
    struct c_parser parser = fresh;
    *source = (struct csource){0};
    read_declarations(&parser);
    c_constants_free(&parser.array_numbers);
    if (!parser.failed && source->array_count == 0) {
        csource_free(source);
        parser = fresh;
        c_parser_read_bare_numbers(&parser);
    }
    return !parser.failed;
}
