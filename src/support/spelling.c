#include "support/spelling.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>
#include <strings.h>

enum {
    LONGEST_WORD = 40
};

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool same_letter(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Insertions, deletions, changes and swaps of neighbours each count as one slip. */
static size_t count_slips(const char *a, const char *b)
{
    size_t rows = strnlen(a, LONGEST_WORD);
    size_t columns = strnlen(b, LONGEST_WORD);
    size_t slips[LONGEST_WORD + 1][LONGEST_WORD + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                slips[i][j] = i + j;
                continue;
            }
            size_t best = slips[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]);
            best = smaller(best, smaller(slips[i - 1][j], slips[i][j - 1]) + 1);
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1])) {
                best = smaller(best, slips[i - 2][j - 2] + 1);
            }
            slips[i][j] = best;
        }
    }
    return slips[rows][columns];
}

const char *spelling_nearest(const char *typed, const char *const *words)
{
    size_t length = strlen(typed);
    size_t fewest = length / 3 + 2;
    const char *nearest = NULL;
    for (; *words; words++) {
        bool abbreviates = length > 1 && strncasecmp(typed, *words, length) == 0;
        size_t slips = smaller(count_slips(typed, *words), abbreviates ? 1 : SIZE_MAX);
        if (slips < fewest && slips < length) {
            fewest = slips;
            nearest = *words;
        }
    }
    return nearest;
}

void spelling_add_hint(struct buffer *hint, const char *typed, const char *const *words)
{
    const char *nearest = spelling_nearest(typed, words);
    if (nearest) {
        buffer_printf(hint, "did you mean '%s'? ", nearest);
    }
    buffer_add_text(hint, nearest ? "Choose from: " : "choose from: ");
    for (size_t i = 0; words[i]; i++) {
        buffer_printf(hint, "%s%s", i ? ", " : "", words[i]);
    }
}
