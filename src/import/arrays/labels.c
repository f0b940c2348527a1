#include "import/arrays/labels.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "csource/notes.h"
#include "support/memory.h"
#include "support/utf8.h"

#define NONE   UINT32_MAX
#define BLANKS " \t\n"

enum {
    FIRST_CODES = 256
};

/* A comment such as "41 A" has several readings. Each votes for the table's first code. */
struct poll {
    struct label *labels; /* for now the character that a comment shows, or NONE */
    size_t row_count;
    size_t votes[FIRST_CODES];
    size_t last_voter[FIRST_CODES]; /* its row, from 1 */
    size_t voter_count;
    size_t last_row; /* that voted, from 1 */
};

size_t labels_spacing(const struct import *import)
{
    const struct c_array *array = import->array;
    size_t spacing = 0;
    size_t lead = 0;
    size_t previous = 0;
    for (size_t i = array->first_inner_comment; i < array->end_comment; i++) {
        size_t step = import->source->comments[i].values_before - previous;
        previous += step;
        if (step > 0) {
            spacing = lead == 0 ? step : spacing;
            lead = step == spacing ? lead + 1 : lead - 1;
        }
    }
    return lead * spacing * 2 >= array->count && spacing < array->count ? spacing : 0;
}

static void vote(struct poll *poll, size_t row, unsigned long code)
{
    poll->voter_count += poll->last_row != row + 1;
    poll->last_row = row + 1;
    if (code >= row && code - row < FIRST_CODES && poll->last_voter[code - row] != row + 1) {
        poll->last_voter[code - row] = row + 1;
        poll->votes[code - row]++;
    }
}

/* The character of a word such as A, 'A', "A", (A) or ASCII='A'; otherwise NONE. */
static uint32_t shown_character(const char *word, const char *end)
{
    const char *after = word;
    uint32_t code = utf8_next(&after);
    if (after == end) {
        return code;
    }
    for (const char *open = word; open + 1 < end; open++) {
        after = open + 1;
        code = utf8_next(&after);
        if (after < end &&
            (*open == '(' ? *after == ')' : strchr("'\"", *open) && *after == *open)) {
            return code;
        }
    }
    return NONE;
}

static void read_word(struct poll *poll, size_t row, const char *word, const char *end)
{
    struct label *label = &poll->labels[row];
    uint32_t shown = shown_character(word, end);
    if (shown != NONE) {
        vote(poll, row, shown);
        label->code = label->is_stated ? label->code : shown;
        return;
    }
    char *after;
    if (strncmp(word, "U+", 2) == 0 && isxdigit((unsigned char)word[2])) {
        unsigned long code = strtoul(word + 2, &after, 16);
        *label = code <= UNICODE_LAST ? (struct label){(uint32_t)code, true} : *label;
        vote(poll, row, code);
        return;
    }
    word += strspn(word, "([#$");
    for (int base = 10; base <= 16 && isxdigit((unsigned char)*word); base += 6) {
        unsigned long code = strtoul(word, &after, base);
        /* A number that only counts the rows says nothing of codes. */
        if (after - word > 1 && !isalnum((unsigned char)*after) && code != row) {
            vote(poll, row, code);
        }
    }
}

static void read_comment(struct poll *poll, size_t row, const char *comment)
{
    const char *end = comment + strlen(comment);
    end -= comment[1] == '*' && end - comment >= 4 && strcmp(end - 2, "*/") == 0 ? 2 : 0;
    for (const char *word = comment + 2; (word += strspn(word, BLANKS)) < end;) {
        /* ' ' is one word. */
        bool is_space = strncmp(word, "' '", 3) == 0 || strncmp(word, "\" \"", 3) == 0;
        const char *word_end = word + (is_space ? 3 : strcspn(word, BLANKS));
        read_word(poll, row, word, word_end < end ? word_end : end);
        word = word_end;
    }
}

static void read_comments(struct poll *poll, const struct import *import, size_t stride)
{
    for (size_t i = import->array->first_inner_comment; i < import->array->end_comment; i++) {
        const struct c_comment *comment = &import->source->comments[i];
        size_t row = (comment->values_before - comment->is_trailing) / stride;
        if (row < poll->row_count) {
            read_comment(poll, row, comment->text);
        }
    }
}

static bool is_blank(const struct import *import, size_t row, size_t stride, size_t skipped)
{
    for (size_t i = skipped; i < stride; i++) {
        if (import->array->values[row * stride + i]) {
            return false;
        }
    }
    return true;
}

static uint32_t guess_first(const struct import *import, size_t stride, size_t skipped)
{
    size_t count = import->array->count / stride;
    uint32_t first = ' ';
    if (count >= 127 && is_blank(import, ' ', stride, skipped)) {
        first = 0;
    } else if (!is_blank(import, 0, stride, skipped)) {
        first = count <= 16 ? '0' : count == 26 ? 'A' : count == 94 ? '!' : ' ';
    }
    diag_note(import->diag, "no comment gives the codes of '%s'; assumed that it starts at U+%04X",
              import->array->name, first);
    return first;
}

/* NONE unless two thirds of the rows that voted agree. */
static uint32_t elected_first(const struct poll *poll)
{
    uint32_t first = 0;
    for (uint32_t code = 1; code < FIRST_CODES; code++) {
        first = poll->votes[code] > poll->votes[first] ? code : first;
    }
    size_t votes = poll->votes[first];
    return 3 * votes >= 2 * poll->voter_count && 3 * votes >= poll->row_count ? first : NONE;
}

struct label *labels_read(const struct import *import, size_t stride, size_t skipped)
{
    struct poll poll = {.row_count = import->array->count / stride};
    struct label *labels = poll.labels = allocate(poll.row_count, sizeof *labels);
    for (size_t row = 0; row < poll.row_count; row++) {
        labels[row].code = NONE;
    }
    read_comments(&poll, import, stride);
    size_t shown_count = 0;
    bool any_is_stated = false;
    for (size_t row = 0; row < poll.row_count; row++) {
        shown_count += labels[row].code != NONE;
        any_is_stated |= labels[row].is_stated;
    }

    int declared = c_array_macro(import->source, import->array, "_FIRST", UNICODE_LAST);
    uint32_t first = declared >= 0 ? (uint32_t)declared : elected_first(&poll);
    bool is_scattered = first == NONE && (any_is_stated || 2 * shown_count > poll.row_count);
    if (first == NONE) {
        first = is_scattered ? ' ' : guess_first(import, stride, skipped);
    }
    bool has_all_ascii = first <= ' ' && first + poll.row_count > '~';
    for (size_t row = 0; row < poll.row_count; row++) {
        /* A character past ASCII is believed, since its place is that of some code page. But in a
         * whole table of ASCII it is an editor's doing: many copies label the backslash as yen. */
        uint32_t shown = labels[row].code;
        bool is_believed = shown > 0x7F && !(has_all_ascii && first + row <= '~');
        if (shown == NONE || !(labels[row].is_stated || is_scattered || is_believed)) {
            uint32_t code = is_scattered && row ? labels[row - 1].code + 1 : first + (uint32_t)row;
            labels[row].code = code < UNICODE_LAST ? code : UNICODE_LAST;
        }
    }
    return labels;
}
