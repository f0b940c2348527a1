#include "cli/fontgen/chars_from.h"

#include <stdlib.h>
#include <string.h>

#include "csource/strings.h"
#include "support/extension.h"
#include "support/file.h"
#include "support/memory.h"
#include "support/text.h"
#include "support/utf8.h"

enum {
    UNIT_ESCAPE_LENGTH = 6 /* a backslash, 'u' and four digits */
};

/* The UTF-16 unit that an escape spells, or 0 if `text` starts with none. */
static uint32_t escaped_unit(const char *text)
{
    char digits[5] = {0};
    if (strncmp(text, "\\u", 2) != 0 || strnlen(text + 2, 4) < 4) {
        return 0;
    }
    memcpy(digits, text + 2, 4);
    return strspn(digits, "0123456789ABCDEFabcdef") == 4 ? (uint32_t)strtoul(digits, NULL, 16) : 0;
}

/* Adds one character, or one escape as JSON and Java spell them, and returns what follows. */
static const char *add_unescaped(struct buffer *out, const char *text)
{
    uint32_t code = escaped_unit(text);
    if (code) {
        text += UNIT_ESCAPE_LENGTH;
        uint32_t low = escaped_unit(text);
        if (code >> 10 == 0xD800 >> 10 && low >> 10 == 0xDC00 >> 10) {
            code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
            text += UNIT_ESCAPE_LENGTH;
        }
    } else if (text[0] == '\\' && text[1]) {
        text++;
        code = utf8_next(&text);
        code = code < 0x80 && strchr("bfnrt", (int)code) ? '\n' : code;
    } else {
        code = utf8_next(&text);
    }
    bool is_half = code >= 0xD800 && code <= 0xDFFF;
    utf8_add(out, is_half ? '\n' : code);
    return text;
}

static void add_escaped_text(struct buffer *out, const char *text)
{
    while (*text) {
        text = add_unescaped(out, text);
    }
}

/* Values only: a string before a colon is a key, which no screen shows. */
static void add_json_strings(struct buffer *out, const char *text)
{
    while ((text = strchr(text, '"'))) {
        size_t start = out->size;
        for (text++; *text && *text != '"';) {
            text = add_unescaped(out, text);
        }
        text += *text == '"';
        if (text[strspn(text, " \t\n")] == ':') {
            buffer_truncate(out, start);
        }
    }
}

static const struct {
    const char *extensions;
    void (*add_shown)(struct buffer *out, const char *text);
} kinds[] = {
    {"c h cc cpp cxx c++ hh hpp hxx h++ ino inc inl ipp tpp po pot", csource_add_strings},
    {"json arb", add_json_strings},
    {"properties", add_escaped_text},
};

static void add_shown(struct buffer *out, const char *path, const char *text)
{
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (path_has_extension(path, kinds[i].extensions)) {
            kinds[i].add_shown(out, text);
            return;
        }
    }
    buffer_add_text(out, text);
}

bool chars_from_file(const char *path, struct selection *selection, struct diag *diag)
{
    struct buffer content = {0};
    struct buffer text = {0};
    bool ok = file_read(path, &content, diag) &&
              text_decode(content.bytes, content.size, TEXT_UNICODE_ONLY, &text, diag);
    if (ok) {
        buffer_truncate(&content, 0);
        add_shown(&content, path, buffer_text(&text));
        selection_add_text(selection, buffer_text(&content));
    }
    buffer_free(&content);
    buffer_free(&text);
    return ok;
}
