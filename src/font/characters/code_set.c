#include "font/characters/code_set.h"

#include <stdlib.h>

#include "support/memory.h"
#include "support/utf8.h"

enum {
    WORD_COUNT = (UNICODE_LAST + 1) / 64,
    RUNS_DESCRIBED = 12
};

void code_set_free(struct code_set *set)
{
    free(set->words);
    *set = (struct code_set){0};
}

void code_set_add(struct code_set *set, uint32_t code)
{
    code_set_add_range(set, code, code);
}

void code_set_add_range(struct code_set *set, uint32_t first, uint32_t last)
{
    if (!set->words) {
        set->words = allocate(WORD_COUNT, sizeof *set->words);
    }
    for (uint32_t word = first / 64; word <= last / 64 && word < WORD_COUNT; word++) {
        uint64_t added = ~set->words[word];
        if (word == first / 64) {
            added &= UINT64_MAX << first % 64;
        }
        if (word == last / 64) {
            added &= UINT64_MAX >> (63 - last % 64);
        }
        set->words[word] |= added;
        set->count += (size_t)__builtin_popcountll(added);
    }
}

bool code_set_has(const struct code_set *set, uint32_t code)
{
    return set->words && code <= UNICODE_LAST && (set->words[code / 64] >> code % 64 & 1);
}

uint32_t code_set_from(const struct code_set *set, uint32_t code)
{
    uint64_t mask = UINT64_MAX << code % 64;
    for (uint32_t word = code / 64; set->words && word < WORD_COUNT; word++) {
        if (set->words[word] & mask) {
            return word * 64 + (uint32_t)__builtin_ctzll(set->words[word] & mask);
        }
        mask = UINT64_MAX;
    }
    return CODE_SET_END;
}

uint32_t *code_set_list(const struct code_set *set)
{
    uint32_t *list = allocate(set->count, sizeof *list);
    size_t count = 0;
    FOR_EACH_CODE (code, set) {
        list[count++] = code;
    }
    return list;
}

/* Describes the run that starts at `first`, and returns its last code. */
static uint32_t describe_run(const struct code_set *set, uint32_t first, struct buffer *out)
{
    uint32_t last = first;
    while (code_set_has(set, last + 1)) {
        last++;
    }
    buffer_printf(out, "U+%04X", first);
    if (last - first >= 2) {
        buffer_printf(out, "-U+%04X", last);
        return last;
    }
    if (unicode_is_printable(first)) {
        buffer_add_text(out, " '");
        utf8_add(out, first);
        buffer_add_text(out, "'");
    }
    return first;
}

void code_set_describe(const struct code_set *set, struct buffer *out)
{
    size_t left = set->count;
    uint32_t next = 0;
    for (int run = 0; run < RUNS_DESCRIBED && left > 0; run++) {
        buffer_add_text(out, run > 0 ? ", " : "");
        uint32_t first = code_set_from(set, next);
        next = describe_run(set, first, out) + 1;
        left -= next - first;
    }
    if (left > 0) {
        buffer_printf(out, " and %zu more", left);
    }
}
