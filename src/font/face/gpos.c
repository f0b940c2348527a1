#include "font/face/gpos.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

/* Names ending in _AT are byte positions, from the OpenType specification. */
enum {
    FEATURE_LIST_AT = 6,
    LOOKUP_LIST_AT = 8,
    KERN_TAG = 0x6B65726E,

    LOOKUP_PAIRS = 2,
    LOOKUP_EXTENSION = 9,

    PAIRS_BY_GLYPH = 1,
    PAIRS_BY_CLASS = 2,
    COVERAGE_AT = 2,
    LEFT_FIELDS_AT = 4, /* a mask of the 16-bit fields that each pair has for its left glyph */
    RIGHT_FIELDS_AT = 6,
    PAIR_SETS_AT = 10,
    LEFT_CLASSES_AT = 8,
    RIGHT_CLASSES_AT = 10,
    RIGHT_CLASS_COUNT_AT = 14,
    CLASS_PAIRS_AT = 16,
    FIELD_X_ADVANCE = 0x04,

    RANGE_SIZE = 6,  /* first glyph, last glyph, value */
    MOST_READ = 4096 /* of any list's entries while looking for subtables, to bound the work */
};

static size_t list_length(struct sfnt data, size_t at)
{
    return sfnt_u16(data, at) < MOST_READ ? sfnt_u16(data, at) : MOST_READ;
}

static void add_lookup(struct gpos *gpos, struct sfnt lookup, unsigned number)
{
    for (size_t i = 0; i < list_length(lookup, 4) && gpos->count < GPOS_MOST_SUBTABLES; i++) {
        unsigned type = sfnt_u16(lookup, 0);
        struct sfnt data = sfnt_follow(lookup, 6 + 2 * i);
        if (type == LOOKUP_EXTENSION) {
            type = sfnt_u16(data, 2);
            data = sfnt_from(data, sfnt_u32(data, 4));
        }
        if (type != LOOKUP_PAIRS) {
            return;
        }
        if (sfnt_u16(data, LEFT_FIELDS_AT) & FIELD_X_ADVANCE) {
            gpos->subtables[gpos->count++] = (struct gpos_subtable){data, number};
        }
    }
}

void gpos_read(struct gpos *gpos, struct sfnt table)
{
    struct sfnt features = sfnt_follow(table, FEATURE_LIST_AT);
    struct sfnt lookups = sfnt_follow(table, LOOKUP_LIST_AT);
    bool kerns[MOST_READ] = {false};
    for (size_t i = 0; i < list_length(features, 0); i++) {
        if (sfnt_u32(features, 2 + 6 * i) == KERN_TAG) {
            struct sfnt feature = sfnt_follow(features, 6 + 6 * i);
            for (size_t j = 0; j < list_length(feature, 2); j++) {
                kerns[sfnt_u16(feature, 4 + 2 * j) % MOST_READ] = true;
            }
        }
    }
    gpos->count = 0;
    for (unsigned i = 0; i < list_length(lookups, 0); i++) {
        if (kerns[i]) {
            add_lookup(gpos, sfnt_follow(lookups, 2 + 2 * i), i);
        }
    }
}

/* In a count and that many ascending records, finds the last one that starts with `glyph` or less.
 * Returns its position, or 0. */
static size_t find_record(struct sfnt data, size_t count_at, size_t record_size, unsigned glyph)
{
    size_t low = 0;
    size_t high = sfnt_u16(data, count_at);
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (sfnt_u16(data, count_at + 2 + middle * record_size) <= glyph) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low > 0 ? count_at + 2 + (low - 1) * record_size : 0;
}

static size_t find_range(struct sfnt data, unsigned glyph)
{
    size_t at = find_record(data, 2, RANGE_SIZE, glyph);
    return at && glyph <= sfnt_u16(data, at + 2) ? at : 0;
}

static bool find_in_coverage(struct sfnt coverage, unsigned glyph, size_t *index)
{
    if (sfnt_u16(coverage, 0) == 1) {
        size_t at = find_record(coverage, 2, 2, glyph);
        *index = (at - 4) / 2;
        return at && sfnt_u16(coverage, at) == glyph;
    }
    size_t at = find_range(coverage, glyph);
    *index = sfnt_u16(coverage, at + 4) + glyph - sfnt_u16(coverage, at);
    return at != 0;
}

static size_t class_of(struct sfnt classes, unsigned glyph)
{
    if (sfnt_u16(classes, 0) == 1) {
        unsigned index = glyph - sfnt_u16(classes, 2);
        return index < sfnt_u16(classes, 4) ? sfnt_u16(classes, 6 + 2 * (size_t)index) : 0;
    }
    size_t at = find_range(classes, glyph);
    return at ? sfnt_u16(classes, at + 4) : 0;
}

static size_t size_of_fields(unsigned mask)
{
    return 2 * (size_t)__builtin_popcount(mask);
}

/* Whether the subtable, which covers `left` at `index`, has the last word on this pair. */
static bool find_pair(struct sfnt data, unsigned left, size_t index, unsigned right, int *amount)
{
    unsigned fields = sfnt_u16(data, LEFT_FIELDS_AT);
    size_t size = size_of_fields(fields) + size_of_fields(sfnt_u16(data, RIGHT_FIELDS_AT));
    size_t advance_at = size_of_fields(fields & (FIELD_X_ADVANCE - 1));
    if (sfnt_u16(data, 0) == PAIRS_BY_GLYPH) {
        struct sfnt set = sfnt_follow(data, PAIR_SETS_AT + 2 * index);
        size_t at = find_record(set, 0, 2 + size, right);
        *amount = (int16_t)sfnt_u16(set, at + 2 + advance_at);
        return at && sfnt_u16(set, at) == right;
    }
    size_t cell =
        class_of(sfnt_follow(data, LEFT_CLASSES_AT), left) * sfnt_u16(data, RIGHT_CLASS_COUNT_AT) +
        class_of(sfnt_follow(data, RIGHT_CLASSES_AT), right);
    *amount = (int16_t)sfnt_u16(data, CLASS_PAIRS_AT + cell * size + advance_at);
    return sfnt_u16(data, 0) == PAIRS_BY_CLASS;
}

/* Within a lookup, the first subtable that knows a pair settles it. Lookups for different scripts
 * often repeat each other, so they are not added up: the first that kerns the pair wins. */
void gpos_kern_row(const struct gpos *gpos, unsigned left, const unsigned *rights, size_t count,
                   int *amounts)
{
    unsigned *settled_by = allocate(count, sizeof *settled_by); /* 1 + the lookup's number */
    memset(amounts, 0, count * sizeof *amounts);
    for (const struct gpos_subtable *subtable = gpos->subtables;
         subtable < gpos->subtables + gpos->count; subtable++) {
        size_t index;
        if (!find_in_coverage(sfnt_follow(subtable->data, COVERAGE_AT), left, &index)) {
            continue;
        }
        for (size_t i = 0; i < count; i++) {
            int amount;
            if (amounts[i] == 0 && settled_by[i] != subtable->lookup + 1 &&
                find_pair(subtable->data, left, index, rights[i], &amount)) {
                amounts[i] = amount;
                settled_by[i] = subtable->lookup + 1;
            }
        }
    }
    free(settled_by);
}
