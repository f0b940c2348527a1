/* Finds the calls that draw an array, since they often give its size. */
#include "csource/parser.h"

#include <stdlib.h>

#include "csource/notes.h"
#include "support/memory.h"

/* The numbers in others, such as transmit(bus, logo, 1024, 5), would pass for a size too. */
static bool is_for_drawing(const struct c_token *function)
{
    static const char *const words[] = {"draw", "bitmap", "bmp",  "xbm",  "image",
                                        "img",  "pic",    "icon", "blit", "show"};
    char *name = c_token_copy(function);
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        found |= c_note_find(name, words[i]) != NULL;
    }
    free(name);
    return found;
}

/* The '(' that the phrase's last token closes, if a name stands before it; otherwise NULL. */
static const struct c_token *opening_of(const struct c_phrase *phrase)
{
    long depth = 0;
    for (size_t i = phrase->count; i-- > 1;) {
        const struct c_token *token = &phrase->tokens[i];
        depth += c_token_is(token, ")") - c_token_is(token, "(");
        if (depth <= 0) {
            return c_token_is(token, "(") && token[-1].kind == C_NAME ? token : NULL;
        }
    }
    return NULL;
}

static const struct c_token *end_of_argument(const struct c_token *token, const struct c_token *end)
{
    for (long depth = 0; token < end && (depth > 0 || !c_token_is(token, ",")); token++) {
        depth += c_token_is(token, "(") - c_token_is(token, ")");
    }
    return token;
}

/* The first array that an argument names, as in `(uint8_t *)logo` or `&walk[frame]`; or NULL. */
static struct c_array *array_in(const struct c_parser *parser, const struct c_token *token,
                                const struct c_token *end)
{
    for (; token < end; token++) {
        const struct c_constant *number =
            c_constants_find(&parser->array_numbers, token->text, token->length);
        if (number) {
            return &parser->source->arrays[number->value];
        }
    }
    return NULL;
}

static size_t count_numbers(const struct c_call *call)
{
    size_t count = 0;
    for (size_t i = 0; i < CSOURCE_ARGUMENT_LIMIT; i++) {
        count += call->arguments[i] > 0;
    }
    return count;
}

void c_parser_read_call(struct c_parser *parser, const struct c_phrase *statement)
{
    const struct c_token *opening = opening_of(statement);
    if (!opening || !is_for_drawing(opening - 1)) {
        return;
    }
    const struct c_token *closing = &statement->tokens[statement->count - 1];
    struct c_array *arrays[CSOURCE_ARGUMENT_LIMIT] = {0};
    struct c_call call = {0};
    const struct c_token *first = opening + 1;
    for (size_t i = 0; first < closing && i < CSOURCE_ARGUMENT_LIMIT; i++) {
        const struct c_token *end = end_of_argument(first, closing);
        int64_t value;
        if (c_evaluate(first, (size_t)(end - first), &parser->source->constants, &value)) {
            call.arguments[i] = value > 0 && value <= INT16_MAX ? (int)value : 0;
        } else {
            arrays[i] = array_in(parser, first, end);
        }
        first = end + 1;
    }
    for (; call.place < CSOURCE_ARGUMENT_LIMIT; call.place++) {
        struct c_array *array = arrays[call.place];
        if (array && count_numbers(&call) > count_numbers(&array->call)) {
            free(array->call.function);
            array->call = call;
            array->call.function = c_token_copy(opening - 1);
        }
    }
}
