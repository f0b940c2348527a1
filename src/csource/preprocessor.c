/* Takes comments and directives out of the tokens.
 *
 * The macros that an #if tests are mostly in other files. So outside an array every branch but
 * `#if 0` is read, to find all the arrays; inside one, the first branch that may be true. */
#include "csource/parser.h"

#include "support/memory.h"

bool c_parser_allows(struct c_parser *parser, size_t count, size_t limit, const char *things)
{
    if (count > limit && !parser->failed) {
        parser->failed = true;
        parser->diag->line = parser->lexer.line;
        diag_report_error(parser->diag, "copy the part that you need into a file of its own",
                          "the source is over the limit of %zu %s", limit, things);
    }
    return !parser->failed;
}

void c_parser_define(struct c_parser *parser, const struct c_token *name, int64_t value)
{
    struct c_constants *constants = &parser->source->constants;
    c_constants_define(constants, name, value);
    c_parser_allows(parser, constants->count, CSOURCE_CONSTANT_LIMIT, "constants");
}

static bool is_skipping(const struct c_parser *parser)
{
    size_t count = parser->conditional_count;
    return count > 0 && parser->conditionals[count - 1].is_skipping;
}

static void keep_comment(struct c_parser *parser, const struct c_token *token)
{
    struct csource *source = parser->source;
    if (is_skipping(parser) ||
        !c_parser_allows(parser, source->comment_count + 1, CSOURCE_COMMENT_LIMIT, "comments")) {
        return;
    }
    struct c_array *owner = parser->array;
    if (!owner && source->array_count > 0 && token->line == parser->last_array_line) {
        owner = &source->arrays[source->array_count - 1];
    }
    source->comments = reserve(source->comments, &parser->comment_capacity,
                               source->comment_count + 1, sizeof *source->comments);
    source->comments[source->comment_count++] =
        (struct c_comment){c_token_copy(token), token->line, owner ? owner->count : 0,
                           owner && owner->count > 0 && token->line == parser->value_line};
    if (owner) {
        owner->end_comment = source->comment_count;
    }
}

static void enter_branch(struct c_parser *parser, const struct c_phrase *line)
{
    static const struct c_constants none = {0};
    struct c_conditional *conditional = &parser->conditionals[parser->conditional_count - 1];
    int64_t value;
    bool is_known = c_token_in(&line->tokens[0], " if elif ") &&
                    c_evaluate(line->tokens + 1, line->count - 1,
                               parser->array ? &parser->source->constants : &none, &value);
    conditional->is_settled |= conditional->was_read && parser->array;
    conditional->is_skipping = conditional->is_settled || (is_known && !value);
    conditional->was_read |= !conditional->is_skipping;
    conditional->is_settled |= is_known && value;
}

static void follow_definition(struct c_parser *parser, const struct c_phrase *line)
{
    struct c_constants *constants = &parser->source->constants;
    const struct c_token *name = &line->tokens[1];
    int64_t value;
    if (c_token_is(&line->tokens[0], "undef")) {
        struct c_constant *constant = c_constants_find(constants, name->text, name->length);
        if (constant) {
            constant->is_undefined = true;
        }
    } else if (name->text[name->length] != '(' &&
               c_evaluate(line->tokens + 2, line->count - 2, constants, &value)) {
        c_parser_define(parser, name, value);
    }
}

static void follow_directive(struct c_parser *parser, const struct c_phrase *line)
{
    const struct c_token *word = &line->tokens[0];
    size_t *depth = &parser->conditional_count;
    if (c_token_in(word, " if ifdef ifndef ")) {
        if (c_parser_allows(parser, *depth + 1, CSOURCE_NESTING_LIMIT, "levels of #if")) {
            parser->conditionals[*depth] =
                (struct c_conditional){.is_settled = is_skipping(parser)};
            ++*depth;
            enter_branch(parser, line);
        }
    } else if (c_token_in(word, " elif else ") && *depth > 0) {
        enter_branch(parser, line);
    } else if (c_token_is(word, "endif") && *depth > 0) {
        --*depth;
    } else if (c_token_in(word, " define undef ") && line->count > 1 && !is_skipping(parser)) {
        follow_definition(parser, line);
    }
}

static void read_directive(struct c_parser *parser)
{
    struct c_phrase line;
    line.count = 0;
    for (struct c_token token; (token = c_lexer_next(&parser->lexer)).kind != C_DIRECTIVE_END;) {
        if (token.kind == C_COMMENT) {
            keep_comment(parser, &token);
        } else {
            c_phrase_add(&line, &token);
        }
    }
    if (line.count > C_PHRASE_LIMIT) {
        line.count = 1;
    }
    if (line.count > 0) {
        follow_directive(parser, &line);
    }
}

void c_parser_advance(struct c_parser *parser)
{
    while (!parser->failed) {
        parser->token = c_lexer_next(&parser->lexer);
        if (parser->token.kind == C_COMMENT) {
            keep_comment(parser, &parser->token);
        } else if (parser->token.kind == C_DIRECTIVE) {
            read_directive(parser);
        } else if (parser->token.kind == C_END || !is_skipping(parser)) {
            return;
        }
    }
    parser->token = (struct c_token){C_END, "", 0, parser->lexer.line};
}
