#include "csource/lexer.h"

#include <ctype.h>
#include <string.h>

#include "support/memory.h"

#define LONGEST_CHARACTER 16
#define LONGEST_DELIMITER 16

/* What web pages do to code. */
#define NO_BREAK_SPACE   "\xC2\xA0"
#define ZERO_WIDTH_SPACE "\xE2\x80\x8B"
#define TIMES_SIGN       "\xC3\x97"

static bool starts_with(const char *text, const char *start)
{
    return *text == *start && strncmp(text, start, strlen(start)) == 0;
}

static bool is_name_part(char c)
{
    return isalnum((unsigned char)c) || c == '_';
}

struct c_lexer c_lexer_start(const char *text)
{
    return (struct c_lexer){.next = text, .line = 1};
}

static void skip_space(struct c_lexer *lexer)
{
    for (;;) {
        const char *at = lexer->next;
        if (*at == '\n' && !lexer->in_directive) {
            lexer->next++;
            lexer->line++;
            lexer->line_has_code = false;
        } else if (*at == '\\' && at[1 + strspn(at + 1, " \t")] == '\n') {
            lexer->next = strchr(at, '\n') + 1;
            lexer->line++;
        } else if (*at != '\n' && isspace((unsigned char)*at)) {
            lexer->next++;
        } else if (starts_with(at, NO_BREAK_SPACE)) {
            lexer->next += strlen(NO_BREAK_SPACE);
        } else if (starts_with(at, ZERO_WIDTH_SPACE)) {
            lexer->next += strlen(ZERO_WIDTH_SPACE);
        } else {
            return;
        }
    }
}

/* A backslash does not continue a line comment here: in font tables it names a glyph, and the
 * author meant the next line to count. */
static const char *end_of_comment(const char *at)
{
    if (at[1] == '/') {
        return at + strcspn(at, "\n");
    }
    for (at += 2; *at; at++) {
        if (starts_with(at, "*/")) {
            return at + 2;
        }
    }
    return at;
}

static const char *end_of_number(const char *at)
{
    if (*at == '0' && starts_with(at + 1, TIMES_SIGN)) {
        at += 1 + strlen(TIMES_SIGN);
    }
    while (is_name_part(*at) || *at == '.' || (*at == '\'' && isxdigit((unsigned char)at[1]))) {
        at++;
    }
    return at;
}

/* Where the quote that matches *at is, or else where the search stopped. */
static const char *closing_quote(const char *at, size_t longest)
{
    size_t i = 1;
    while (i < longest && at[i] && at[i] != *at && at[i] != '\n') {
        i += at[i] == '\\' && at[i + 1] ? 2 : 1;
    }
    return at + i;
}

/* NULL if no raw string opens at this quote. */
static const char *end_of_raw_string(const char *quote)
{
    const char *delimiter = quote + 1;
    size_t length = strcspn(delimiter, "(\" \n");
    if (length > LONGEST_DELIMITER || delimiter[length] != '(') {
        return NULL;
    }
    const char *at = delimiter + length;
    for (; *at; at++) {
        if (*at == ')' && strncmp(at + 1, delimiter, length) == 0 && at[length + 1] == '"') {
            return at + length + 2;
        }
    }
    return at;
}

/* `token` holds the name before the quote, which may be empty. NULL if this is no literal. */
static const char *end_of_literal(struct c_token *token)
{
    const char *quote = token->text + token->length;
    if (*quote == '"' && c_token_in(token, " R LR uR UR u8R ")) {
        token->kind = C_STRING;
        return end_of_raw_string(quote);
    }
    if (token->length > 0 && !c_token_in(token, " L u U u8 ")) {
        return NULL;
    }
    bool is_string = *quote == '"';
    token->kind = is_string ? C_STRING : C_CHARACTER;
    const char *end = closing_quote(quote, is_string ? (size_t)-1 : LONGEST_CHARACTER);
    if (*end == *quote) {
        return end + 1;
    }
    return is_string ? end : NULL;
}

static const char *end_of_punctuation(const char *at)
{
    struct c_token pair = {.text = at, .length = 2};
    if (*at != ',' && at[1] && c_token_in(&pair, " << >> <= >= == != && || += -= |= &= ^= ")) {
        return at + 2;
    }
    do {
        at++;
    } while ((*at & 0xC0) == 0x80);
    return at;
}

static const char *scan(struct c_token *token)
{
    const char *at = token->text;
    if (starts_with(at, "//") || starts_with(at, "/*")) {
        token->kind = C_COMMENT;
        return end_of_comment(at);
    }
    if (isdigit((unsigned char)*at)) {
        token->kind = C_NUMBER;
        return end_of_number(at);
    }
    while (is_name_part(*at)) {
        at++;
    }
    token->length = (size_t)(at - token->text);
    const char *end = *at == '"' || *at == '\'' ? end_of_literal(token) : NULL;
    if (end) {
        return end;
    }
    token->kind = token->length > 0 ? C_NAME : C_PUNCTUATION;
    return token->length > 0 ? at : end_of_punctuation(at);
}

struct c_token c_lexer_next(struct c_lexer *lexer)
{
    skip_space(lexer);
    struct c_token token = {C_END, lexer->next, 0, lexer->line};
    if (*token.text == '\0' || *token.text == '\n') {
        token.kind = lexer->in_directive ? C_DIRECTIVE_END : C_END;
        lexer->in_directive = false;
        return token;
    }
    for (const char *end = scan(&token); lexer->next < end; lexer->next++) {
        lexer->line += *lexer->next == '\n';
    }
    token.length = (size_t)(lexer->next - token.text);
    if (*token.text == '#' && !lexer->line_has_code) {
        token.kind = C_DIRECTIVE;
        lexer->in_directive = true;
    }
    lexer->line_has_code |= token.kind != C_COMMENT;
    return token;
}

bool c_token_is(const struct c_token *token, const char *text)
{
    return token->length == strlen(text) && memcmp(token->text, text, token->length) == 0;
}

bool c_token_in(const struct c_token *token, const char *words)
{
    for (const char *word = words + 1; *word;) {
        size_t length = strcspn(word, " ");
        if (length == token->length && memcmp(word, token->text, length) == 0) {
            return true;
        }
        word += length + 1;
    }
    return false;
}

char *c_token_copy(const struct c_token *token)
{
    return memcpy(allocate(token->length + 1, 1), token->text, token->length);
}
