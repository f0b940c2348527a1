#include "font/characters/selection.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "font/characters/named_sets.h"
#include "support/memory.h"
#include "support/utf8.h"

#define BLANKS     " \t\r\n"
#define DIGITS     "0123456789"
#define HEX_DIGITS DIGITS "ABCDEFabcdef"
#define HOW_TO_WRITE                                                                               \
    "write codes as in 32-126,0xB0,U+0410-U+044F; --chars takes the characters themselves"

void selection_free(struct selection *selection)
{
    code_set_free(&selection->codes);
    code_set_free(&selection->targets);
    free(selection->remaps);
    *selection = (struct selection){0};
}

bool code_is_control(uint32_t code)
{
    return code < ' ' || (code >= 0x7F && code <= 0x9F);
}

bool selection_add_text(struct selection *selection, const char *text)
{
    const uint32_t byte_order_mark = 0xFEFF;
    while (*text) {
        uint32_t code = utf8_next(&text);
        if (code == UTF8_INVALID) {
            return false;
        }
        if (!code_is_control(code) && code != byte_order_mark) {
            code_set_add(&selection->codes, code);
        }
    }
    return true;
}

static bool is_made_of(const char *word, const char *characters)
{
    return *word && !word[strspn(word, characters)];
}

static bool starts_with(const char *word, const char *prefix)
{
    return strncasecmp(word, prefix, strlen(prefix)) == 0;
}

static bool parse_code(const char *word, bool is_hex, uint32_t *code, struct diag *diag)
{
    const char *digits = starts_with(word, "U+") || starts_with(word, "0x") ? word + 2 : word;
    is_hex = is_hex || digits != word;
    if (!*word) {
        return diag_error(diag, HOW_TO_WRITE, "a code is missing from a range");
    }
    if (!is_made_of(digits, is_hex ? HEX_DIGITS : DIGITS)) {
        return diag_error(diag, HOW_TO_WRITE, "'%s' is not a character's code", word);
    }
    if (!is_hex && digits[0] == '0' && digits[1]) {
        return diag_error(diag, "put U+ before hexadecimal, and no 0 before decimal",
                          "'%s' could be decimal or hexadecimal", word);
    }
    unsigned long value = strtoul(digits, NULL, is_hex ? 16 : 10);
    if (value > UNICODE_LAST) {
        return diag_error(diag, "give the code point, not its UTF-8 bytes",
                          "'%s' is past U+10FFFF, the last code of Unicode", word);
    }
    *code = (uint32_t)value;
    return true;
}

bool code_parse(const char *word, uint32_t *code, struct diag *diag)
{
    return parse_code(word, false, code, diag);
}

static char *trim(char *text)
{
    text += strspn(text, BLANKS);
    for (char *end = text + strlen(text); end > text && strchr(BLANKS, end[-1]); end--) {
        end[-1] = '\0';
    }
    return text;
}

/* Ends `text` at the separator, and returns what followed it; NULL if there is none. */
static char *cut_at(char *text, char separator)
{
    char *found = strchr(text, separator);
    if (!found) {
        return NULL;
    }
    *found = '\0';
    return found + 1;
}

static bool parse_span(char *text, struct remap *span, struct diag *diag)
{
    char *rest = cut_at(text, '-');
    const char *first = trim(text);
    const char *last = rest ? trim(rest) : first;
    if (strcmp(first, "0") == 0 && strcmp(last, "9") == 0) {
        return diag_error(diag, "write 'digits' for the digits, or 0x0-0x9 for these codes",
                          "the range 0-9 is of codes, and holds no digit");
    }
    /* In U+0410-044F, as CSS writes it, the prefix serves both ends. */
    if (!code_parse(first, &span->first, diag) ||
        !parse_code(last, starts_with(first, "U+"), &span->last, diag)) {
        return false;
    }
    if (span->first > span->last) {
        return diag_error(diag, "put the lower code first", "the range %s-%s is reversed", first,
                          last);
    }
    return true;
}

static bool add_remap(struct selection *selection, struct remap remap, struct diag *diag)
{
    uint32_t last_target = remap.target + (remap.last - remap.first);
    if (last_target > UNICODE_LAST) {
        return diag_error(diag, "choose a lower code after the '='",
                          "a range moved to U+%04X would end past U+10FFFF", remap.target);
    }
    uint32_t clash = code_set_from(&selection->targets, remap.target);
    if (clash <= last_target) {
        return diag_error(diag, "give each range codes of its own after the '='",
                          "two glyphs are moved to U+%04X", clash);
    }
    code_set_add_range(&selection->targets, remap.target, last_target);
    selection->remaps = reserve(selection->remaps, &selection->remap_capacity,
                                selection->remap_count + 1, sizeof remap);
    selection->remaps[selection->remap_count++] = remap;
    return true;
}

/* Not A-Z or B0, which are better answered as codes gone wrong. */
static bool is_name(const char *item)
{
    return !strchr(DIGITS, item[0]) && !strpbrk(item, "+=") && strcspn(item, "-") > 2 &&
           !is_made_of(item, HEX_DIGITS "-");
}

static bool add_item(struct selection *selection, char *item, struct diag *diag)
{
    if (strcasecmp(item, "all") == 0) {
        selection->all = true;
        return true;
    }
    if (is_name(item)) {
        return named_set_add(&selection->codes, item, diag);
    }
    char *target = cut_at(item, '=');
    struct remap span = {0};
    if (!parse_span(item, &span, diag)) {
        return false;
    }
    if (target) {
        return code_parse(trim(target), &span.target, diag) && add_remap(selection, span, diag);
    }
    code_set_add_range(&selection->codes, span.first, span.last);
    return true;
}

bool selection_add_ranges(struct selection *selection, const char *list, struct diag *diag)
{
    if (strpbrk(list, "'\"")) {
        return diag_error(diag, "leave them out; a range needs none, and --chars takes characters",
                          "the range %s has quotes in it", list);
    }
    char *items = copy_string(list);
    bool ok = true;
    for (char *item = items; ok && item;) {
        char *rest = cut_at(item, ',');
        ok = add_item(selection, trim(item), diag);
        item = rest;
    }
    free(items);
    return ok;
}
