#include "support/lines.h"

#include <string.h>

#define BLANKS " \t"

char *cut_line(char **text)
{
    if (!**text) {
        return NULL;
    }
    char *line = *text + strspn(*text, BLANKS);
    char *end = line + strcspn(line, "\n");
    *text = *end ? end + 1 : end;
    while (end > line && strchr(BLANKS, end[-1])) {
        end--;
    }
    *end = '\0';
    return line;
}

char *cut_word(char **line)
{
    char *word = *line;
    char *end = word + strcspn(word, BLANKS);
    *line = end + strspn(end, BLANKS);
    *end = '\0';
    return word;
}

void plain_spaces(char *text)
{
    char *out = text;
    for (; *text; text++) {
        if (strncmp(text, "\xC2\xA0", 2) == 0) {
            *++text = ' ';
        }
        *out++ = *text;
    }
    *out = '\0';
}
