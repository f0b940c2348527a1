#include "csource/literal.h"

#include <ctype.h>
#include <string.h>

#include "support/utf8.h"

static int digit_value(char c)
{
    if (isdigit((unsigned char)c)) {
        return c - '0';
    }
    return isxdigit((unsigned char)c) ? tolower((unsigned char)c) - 'a' + 10 : 16;
}

bool c_digits_value(const char *digits, size_t length, int base, int64_t *value)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < length; i++) {
        int digit = digit_value(digits[i]);
        if (digits[i] != '\'' && (digit >= base || __builtin_mul_overflow(sum, base, &sum) ||
                                  __builtin_add_overflow(sum, digit, &sum))) {
            return false;
        }
    }
    *value = (int64_t)sum;
    return length > 0;
}

static bool number_value(const char *text, size_t length, int64_t *value)
{
    while (strchr("uUlL", text[length - 1])) {
        length--;
    }
    if (tolower((unsigned char)text[length - 1]) == 'h') {
        return c_digits_value(text, length - 1, 16, value);
    }
    if (text[0] != '0' || length == 1) {
        return c_digits_value(text, length, 10, value);
    }
    switch (tolower((unsigned char)text[1])) {
    case 'x':
        return c_digits_value(text + 2, length - 2, 16, value);
    case 0xC3: /* the x made into a times sign */
        return c_digits_value(text + 3, length - 3, 16, value);
    case 'b':
        return c_digits_value(text + 2, length - 2, 2, value);
    default:
        return c_digits_value(text, length, 8, value);
    }
}

static bool spelt_value(const char *name, size_t length, int64_t *value)
{
    if (tolower((unsigned char)*name) == 'b') {
        return c_digits_value(name + 1, length - 1, 2, value);
    }
    if (length != 8 || strspn(name, "X_") != length) {
        return false;
    }
    *value = 0;
    for (size_t i = 0; i < length; i++) {
        *value = *value * 2 + (name[i] == 'X');
    }
    return true;
}

static uint32_t take_digits(const char **at, const char *end, int base, int most)
{
    bool braced = *at < end && **at == '{';
    uint32_t value = 0;
    for (*at += braced; *at < end && digit_value(**at) < base && (braced || most-- > 0); ++*at) {
        value = value * (uint32_t)base + (uint32_t)digit_value(**at);
    }
    *at += braced && *at < end && **at == '}';
    return value;
}

/* A UTF-16 string may spell a character as two escapes. */
static uint32_t join_surrogates(uint32_t high, const char **at, const char *end)
{
    if (high < 0xD800 || high > 0xDBFF || end - *at < 2 || **at != '\\') {
        return high;
    }
    const char *after = *at + 2;
    uint32_t low = take_digits(&after, end, 16, 4) - 0xDC00;
    if (low >= 0x400) {
        return high;
    }
    *at = after;
    return 0x10000 + ((high - 0xD800) << 10) + low;
}

/* Steps over the escape whose backslash is just before *at. */
static void add_escape(struct buffer *bytes, const char **at, const char *end, bool wide)
{
    static const char letters[] = "abefnrtv";
    static const char controls[] = "\a\b\x1B\f\n\r\t\v";
    char letter = *(*at)++;
    uint32_t code;
    if (letter == 'x') {
        code = take_digits(at, end, 16, 8);
    } else if (letter == 'u' || letter == 'U') {
        code = take_digits(at, end, 16, letter == 'u' ? 4 : 8);
        wide = true;
    } else if (digit_value(letter) < 8) {
        --*at;
        code = take_digits(at, end, 8, 3);
    } else {
        const char *named = strchr(letters, letter);
        if (letter != '\n') {
            buffer_add_byte(bytes, (uint8_t)(named ? controls[named - letters] : letter));
        }
        return;
    }
    if (wide) {
        code = join_surrogates(code, at, end);
        utf8_add(bytes, code <= UNICODE_LAST && code >> 11 != 0xD800 >> 11 ? code : 0xFFFD);
    } else {
        buffer_add_byte(bytes, code);
    }
}

static void add_raw(struct buffer *bytes, const char *quote, const char *end)
{
    const char *body = strchr(quote, '(') + 1;
    size_t closing = (size_t)(body - quote);
    size_t rest = (size_t)(end - body);
    buffer_add(bytes, body, rest >= closing && end[-1] == '"' ? rest - closing : rest);
}

void c_string_add_bytes(struct buffer *bytes, const struct c_token *token, bool wide)
{
    const char *quote = token->text + strcspn(token->text, "\"'");
    const char *end = token->text + token->length;
    if (quote > token->text && quote[-1] == 'R') {
        add_raw(bytes, quote, end);
        return;
    }
    for (const char *at = quote + 1; at < end && *at != *quote;) {
        char c = *at++;
        if (c == '\\' && at < end) {
            add_escape(bytes, &at, end, wide);
        } else {
            buffer_add_byte(bytes, (uint8_t)c);
        }
    }
}

bool c_literal_is_wide(const struct c_token *token)
{
    return strchr("LuU", token->text[0]) && token->text[1] != '8';
}

static bool character_value(const struct c_token *token, int64_t *value)
{
    struct buffer bytes = {0};
    c_string_add_bytes(&bytes, token, true);
    const char *after = buffer_text(&bytes);
    *value = utf8_next(&after);
    bool is_one = (size_t)(after - buffer_text(&bytes)) == bytes.size;
    buffer_free(&bytes);
    return is_one;
}

bool c_literal_value(const struct c_token *token, int64_t *value)
{
    switch (token->kind) {
    case C_NUMBER:
        return number_value(token->text, token->length, value);
    case C_NAME:
        return spelt_value(token->text, token->length, value);
    case C_CHARACTER:
        return character_value(token, value);
    default:
        return false;
    }
}
