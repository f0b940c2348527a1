#include "import/bdf_text.h"

#include <stdlib.h>
#include <string.h>

#include "font/font.h"
#include "support/lines.h"
#include "support/text.h"

struct tally {
    size_t glyphs;
    double pixels; /* which no BBX can overflow */
};

bool bdf_text_recognise(const uint8_t *bytes, size_t size)
{
    /* Looks past a byte-order mark, the zeros of UTF-16 and UTF-32, and blank lines. */
    const size_t enough = 256;
    const char *expected = "STARTFONT";
    for (size_t i = 0; i < size && i < enough && *expected; i++) {
        if (bytes[i] == (uint8_t)*expected) {
            expected++;
        } else if (bytes[i] > ' ' && bytes[i] < 0x80) {
            return false;
        }
    }
    return !*expected;
}

static bool count_line(struct tally *tally, const char *line, struct diag *diag)
{
    const char keyword[] = "BBX";
    if (strncmp(line, keyword, strlen(keyword)) != 0) {
        return true;
    }
    char *rest;
    double width = (double)strtoul(line + strlen(keyword), &rest, 10);
    double height = (double)strtoul(rest, NULL, 10);
    tally->pixels += width * height;
    if (++tally->glyphs > FONT_MOST_GLYPHS) {
        return diag_error(diag, "split the font", "more glyphs than the limit of %d",
                          FONT_MOST_GLYPHS);
    }
    return tally->pixels <= FONT_MOST_MEGAPIXELS * 1e6 ||
           diag_error(diag, "check its BBX lines, or split the font",
                      "the glyphs are over the limit of %d million pixels", FONT_MOST_MEGAPIXELS);
}

/* Moves a line that ends in a newline to `out`, which is not past it. Returns the new end. */
static char *move_line(char *out, const char **line)
{
    const char *in = *line;
    for (bool more = true; more;) {
        size_t length = strcspn(in, " \t\n");
        memmove(out, in, length);
        out += length;
        in += length + strspn(in + length, " \t");
        more = *in != '\n';
        *out++ = more ? ' ' : '\n';
    }
    *line = in + 1;
    return out;
}

bool bdf_text_tidy(const uint8_t *bytes, size_t size, struct buffer *text, struct diag *diag)
{
    if (!text_decode(bytes, size, TEXT_LATIN1_FALLBACK, text, diag)) {
        return false;
    }
    buffer_add_byte(text, '\n');
    struct tally tally = {0};
    char *start = (char *)text->bytes;
    char *end = start;
    plain_spaces(start);
    for (const char *line = start; *(line += strspn(line, " \t\n"));) {
        if (!count_line(&tally, line, diag)) {
            return false;
        }
        end = move_line(end, &line);
    }
    buffer_truncate(text, (size_t)(end - start));
    return true;
}
