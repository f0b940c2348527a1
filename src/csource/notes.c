#include "csource/notes.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"

#define DIGITS "0123456789"

static int take_side(const char **text)
{
    size_t length = strspn(*text, DIGITS);
    long side = length > 0 && length <= 5 ? strtol(*text, NULL, 10) : 0;
    *text += length;
    return side <= INT16_MAX ? (int)side : 0;
}

bool c_note_next_size(const char **text, int *width, int *height)
{
    while (*(*text += strcspn(*text, DIGITS))) {
        int first = take_side(text);
        const char *sign = *text + strspn(*text, " \t");
        size_t length = strncmp(sign, "×", strlen("×")) == 0 ? strlen("×") : strspn(sign, "xX*");
        if (length == 0) {
            continue;
        }
        *text = sign + length + strspn(sign + length, " \t");
        int second = take_side(text);
        if (first > 0 && second > 0) {
            *width = first;
            *height = second;
            return true;
        }
    }
    return false;
}

const char *c_note_find(const char *text, const char *words)
{
    for (size_t length = strlen(words); *text; text++) {
        if (strncasecmp(text, words, length) == 0) {
            return text;
        }
    }
    return NULL;
}

const char *c_array_note(const struct csource *source, const struct c_array *array,
                         const char *words)
{
    const char *last = NULL;
    for (size_t i = array->first_comment;
         i < array->end_comment && source->comments[i].values_before == 0; i++) {
        const char *found = c_note_find(source->comments[i].text, words);
        last = found ? found + strlen(words) : last;
    }
    return last;
}

int c_array_macro(const struct csource *source, const struct c_array *array, const char *suffix,
                  int most)
{
    char *upper = copy_string(array->name);
    for (char *letter = upper; *letter; letter++) {
        *letter = (char)toupper((unsigned char)*letter);
    }
    int64_t value = -1;
    csource_constant(source, upper, suffix, &value);
    free(upper);
    return value >= 0 && value <= most ? (int)value : -1;
}
