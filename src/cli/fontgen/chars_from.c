#include "cli/fontgen/chars_from.h"

#include <stdlib.h>
#include <string.h>

#include "csource/strings.h"
#include "support/extension.h"
#include "support/file.h"
#include "support/lines.h"
#include "support/memory.h"
#include "support/text.h"
#include "support/utf8.h"

enum {
    UNIT_ESCAPE_LENGTH = 6 /* a backslash, 'u' and four digits */
};

static bool is_surrogate(unsigned long code)
{
    return code >= 0xD800 && code <= 0xDFFF;
}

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
    utf8_add(out, is_surrogate(code) ? '\n' : code);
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

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* No screen shows a context, or the header: the translation of the empty string. */
static void add_gettext_strings(struct buffer *out, const char *text)
{
    struct buffer shown = {0};
    char *copy = copy_string(text);
    char *rest = copy;
    bool is_shown = true;
    const char *previous = "";
    for (const char *line; (line = cut_line(&rest)); previous = line) {
        if (starts_with(line, "msg")) {
            is_shown = !starts_with(line, "msgctxt") && strcmp(previous, "msgid \"\"") != 0;
        }
        if (is_shown && *line != '#') {
            buffer_printf(&shown, "%s\n", line);
        }
    }
    csource_add_strings(out, buffer_text(&shown));
    free(copy);
    buffer_free(&shown);
}

/* The character that "&#176;" or "&#xB0;" stands for, or 0 if `text` starts with neither. */
static uint32_t referenced_code(const char *text, const char **after)
{
    if (!starts_with(text, "&#")) {
        return 0;
    }
    bool is_hex = text[2] == 'x';
    char *end;
    unsigned long code = strtoul(text + 2 + is_hex, &end, is_hex ? 16 : 10);
    *after = end + 1;
    return *end == ';' && code <= UNICODE_LAST && !is_surrogate(code) ? (uint32_t)code : 0;
}

/* The markup counts too, because attributes may hold text. It costs only some ASCII. */
static void add_xml_text(struct buffer *out, const char *text)
{
    static const char *const entities[][2] = {{"&quot;", "\""}, {"&apos;", "'"}};
    for (size_t i = 0; i < COUNT_OF(entities); i++) {
        buffer_add_text(out, strstr(text, entities[i][0]) ? entities[i][1] : "");
    }
    while (*text) {
        const char *after = NULL;
        uint32_t code = referenced_code(text, &after);
        if (code) {
            utf8_add(out, code);
            text = after;
        } else {
            buffer_add_byte(out, (uint8_t)*text++);
        }
    }
}

static const struct {
    const char *extensions;
    void (*add_shown)(struct buffer *out, const char *text);
} kinds[] = {
    {"c h cc cpp cxx c++ hh hpp hxx h++ ino inc inl ipp tpp", csource_add_strings},
    {"po pot", add_gettext_strings},
    {"json arb", add_json_strings},
    {"properties", add_escaped_text},
    {"xml ts xlf xliff resx", add_xml_text},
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

static bool add_file(const char *path, struct selection *selection, struct diag *diag)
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

static bool has_chosen(const struct settings *settings)
{
    for (size_t i = 0; i < settings->font_count; i++) {
        const struct selection *selection = &settings->fonts[i].selection;
        if (selection->all || selection->codes.count > 0 || selection->remap_count > 0) {
            return true;
        }
    }
    return false;
}

static bool refuse_text_files(const struct settings *settings, struct diag *diag)
{
    diag_about(diag, settings->text_file_count == 1 ? settings->text_files[0].path : NULL);
    return diag_error(diag, "name a file that holds the texts; of C only the string literals count",
                      "--chars-from found no characters");
}

bool chars_from_files(const struct settings *settings, struct diag *diag)
{
    for (size_t i = 0; i < settings->text_file_count; i++) {
        const struct text_file *file = &settings->text_files[i];
        if (!add_file(file->path, &file->font->selection, diag)) {
            return false;
        }
    }
    return settings->text_file_count == 0 || has_chosen(settings) ||
           refuse_text_files(settings, diag);
}
