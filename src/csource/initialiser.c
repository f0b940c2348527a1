/* Fills an array from what follows its '='. */
#include "csource/parser.h"

#include "csource/literal.h"
#include "support/memory.h"

bool c_parser_begin_array(struct c_parser *parser)
{
    struct csource *source = parser->source;
    size_t count = source->array_count;
    if (!c_parser_allows(parser, count + 1, CSOURCE_ARRAY_LIMIT, "arrays")) {
        return false;
    }
    source->arrays =
        reserve(source->arrays, &parser->array_capacity, count + 1, sizeof *source->arrays);
    parser->array = &source->arrays[source->array_count++];
    *parser->array = (struct c_array){
        .line = parser->token.line,
        .first_comment = count > 0 ? source->arrays[count - 1].end_comment : 0,
        .first_inner_comment = source->comment_count,
        .end_comment = source->comment_count,
    };
    parser->value_capacity = 0;
    parser->values_on_line = 0;
    parser->lines_differ = false;
    return true;
}

void c_parser_end_array(struct c_parser *parser)
{
    if (parser->lines_differ || parser->values_on_line > parser->array->line_length) {
        parser->array->line_length = 0;
    }
    parser->last_array_line = parser->token.line;
    parser->array = NULL;
}

void c_parser_add_value(struct c_parser *parser, int64_t value, long line)
{
    struct c_array *array = parser->array;
    if (!c_parser_allows(parser, ++parser->value_total, CSOURCE_VALUE_LIMIT, "values")) {
        return;
    }
    if (line != parser->value_line && parser->values_on_line > 0) {
        parser->lines_differ |= array->line_length && array->line_length != parser->values_on_line;
        array->line_length = parser->values_on_line;
        parser->values_on_line = 0;
    }
    parser->value_line = line;
    parser->values_on_line++;
    array->values = reserve(array->values, &parser->value_capacity, array->count + 1, sizeof value);
    array->values[array->count++] = value;
}

void c_parser_add_unknown(struct c_parser *parser, const struct c_token *token)
{
    struct c_array *array = parser->array;
    if (array->unknown_count < COUNT_OF(array->unknowns)) {
        array->unknowns[array->unknown_count++] =
            (struct c_unknown){c_token_copy(token), token->line, array->count};
    }
    c_parser_add_value(parser, 0, token->line);
}

static void fill_to(struct c_parser *parser, size_t count)
{
    while (parser->array->count < count && !parser->failed) {
        c_parser_add_value(parser, 0, parser->value_line);
    }
}

/* How many values an element inside `depth` braces stands for; 0 if that is not known. */
static size_t element_span(const struct c_array *array, size_t depth)
{
    size_t span = depth <= array->dimension_count;
    for (size_t i = depth; i < array->dimension_count; i++) {
        span *= array->dimensions[i];
        span = span > CSOURCE_VALUE_LIMIT ? 0 : span;
    }
    return span;
}

static void read_strings(struct c_parser *parser)
{
    struct buffer bytes = {0};
    parser->array->is_string |= parser->array->count == 0;
    for (; parser->token.kind == C_STRING; c_parser_advance(parser)) {
        buffer_truncate(&bytes, 0);
        c_string_add_bytes(&bytes, &parser->token, false);
        for (size_t i = 0; i < bytes.size && !parser->failed; i++) {
            c_parser_add_value(parser, bytes.bytes[i], parser->token.line);
        }
    }
    buffer_free(&bytes);
}

static bool is_sign(const struct c_token *token, char sign)
{
    return token->length == 1 && token->text[0] == sign;
}

static bool ends_initialiser(const struct c_token *token)
{
    return token->kind == C_END || is_sign(token, ';');
}

/* `[index] =` moves on to that element; `.member =` is taken to be in order. */
static void follow_designator(struct c_parser *parser, const struct c_phrase *phrase, size_t start,
                              size_t depth)
{
    if (phrase->count < 3 || !is_sign(&phrase->tokens[0], '[')) {
        return;
    }
    size_t span = element_span(parser->array, depth);
    int64_t index;
    if (c_evaluate(phrase->tokens + 1, phrase->count - 2, &parser->source->constants, &index) &&
        index >= 0 && index < CSOURCE_VALUE_LIMIT && span > 0 &&
        start + (size_t)index * span >= parser->array->count) {
        fill_to(parser, start + (size_t)index * span);
    } else {
        c_parser_add_unknown(parser, &phrase->tokens[1]);
    }
}

/* Reads up to the next comma or brace, or past a designator. */
static void read_scalar(struct c_parser *parser, size_t start, size_t depth)
{
    struct c_phrase phrase;
    phrase.count = 0;
    struct c_token culprit = parser->token;
    long parentheses = 0;
    for (const struct c_token *token = &parser->token;
         !ends_initialiser(token) && !is_sign(token, '{') && !is_sign(token, '}') &&
         (parentheses > 0 || !is_sign(token, ','));
         c_parser_advance(parser)) {
        if (is_sign(token, '=')) {
            if (phrase.count <= C_PHRASE_LIMIT) {
                follow_designator(parser, &phrase, start, depth);
            }
            c_parser_advance(parser);
            return;
        }
        parentheses += is_sign(token, '(') - is_sign(token, ')');
        culprit = token->kind == C_NAME || culprit.kind != C_NAME ? *token : culprit;
        c_phrase_add(&phrase, token);
    }
    int64_t value;
    if (c_evaluate(phrase.tokens, phrase.count, &parser->source->constants, &value)) {
        c_parser_add_value(parser, value, culprit.line);
    } else if (!is_sign(&parser->token, '{')) { /* before a brace it is a compound literal's type */
        c_parser_add_unknown(parser, &culprit);
    }
}

static void read_braces(struct c_parser *parser, size_t depth);

static void read_row(struct c_parser *parser, size_t depth)
{
    struct c_array *array = parser->array;
    size_t start = array->count;
    if (parser->token.kind == C_STRING) {
        read_strings(parser);
    } else {
        read_braces(parser, depth + 1);
        if (!array->is_cut_short) {
            c_parser_advance(parser);
        }
    }
    if (depth < array->dimension_count) {
        fill_to(parser, start + element_span(array, depth));
    }
    if (depth == 1) {
        size_t length = array->count - start;
        array->row_length = start == 0 || length == array->row_length ? length : 0;
    }
}

static void read_braces(struct c_parser *parser, size_t depth)
{
    size_t start = parser->array->count;
    c_parser_allows(parser, depth, CSOURCE_NESTING_LIMIT, "levels of braces");
    c_parser_advance(parser);
    while (!is_sign(&parser->token, '}')) {
        if (ends_initialiser(&parser->token)) {
            parser->array->is_cut_short = true;
            return;
        }
        if (is_sign(&parser->token, ',')) {
            c_parser_advance(parser);
        } else if (is_sign(&parser->token, '{') || parser->token.kind == C_STRING) {
            read_row(parser, depth);
        } else {
            read_scalar(parser, start, depth);
        }
    }
}

void c_parser_read_initialiser(struct c_parser *parser)
{
    if (parser->token.kind == C_STRING) {
        read_strings(parser);
        parser->array->is_cut_short = parser->token.kind == C_END;
    } else {
        read_braces(parser, 1);
    }
}
