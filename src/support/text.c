#include "support/text.h"

#include <string.h>

#include "support/utf8.h"

#define BYTE_ORDER_MARK 0xFEFF
#define DOS_END_OF_FILE 0x1A

struct source {
    const uint8_t *next;
    const uint8_t *end;
    int unit_size; /* bytes: 1, 2 or 4 */
    bool big_endian;
};

static uint32_t next_unit(struct source *source)
{
    if (source->end - source->next < source->unit_size) {
        source->next = source->end;
        return UTF8_INVALID;
    }
    uint32_t unit = 0;
    for (int i = 0; i < source->unit_size; i++) {
        unit = unit << 8 | source->next[source->big_endian ? i : source->unit_size - 1 - i];
    }
    source->next += source->unit_size;
    return unit;
}

static uint32_t next_wide(struct source *source)
{
    uint32_t code = next_unit(source);
    if (code >= 0xD800 && code <= 0xDBFF) {
        uint32_t low = next_unit(source) - 0xDC00;
        return low < 0x400 ? 0x10000 + ((code - 0xD800) << 10) + low : UTF8_INVALID;
    }
    return (code >= 0xDC00 && code <= 0xDFFF) || code > UNICODE_LAST ? UTF8_INVALID : code;
}

static uint32_t next_narrow(struct source *source, enum text_policy policy)
{
    if (*source->next < 0x80) {
        return *source->next++;
    }
    char sequence[5] = {0};
    size_t left = (size_t)(source->end - source->next);
    memcpy(sequence, source->next, left < 4 ? left : 4);
    const char *after = sequence;
    uint32_t code = utf8_next(&after);
    source->next += after - sequence;
    return code == UTF8_INVALID && policy == TEXT_LATIN1_FALLBACK ? (uint8_t)sequence[0] : code;
}

static struct source detect_encoding(const uint8_t *bytes, size_t size)
{
    for (int unit_size = 4; unit_size > 1; unit_size /= 2) {
        for (int big_endian = 0; big_endian < 2; big_endian++) {
            struct source source = {bytes, bytes + size, unit_size, big_endian};
            if (next_unit(&source) == BYTE_ORDER_MARK) {
                return source;
            }
        }
    }
    /* Without a mark, UTF-16 shows by the zero high bytes of its spaces, digits and line ends.
     * Common ideographs such as U+4E00 have a zero low byte, so blanks have the first say. */
    size_t zeros[2] = {0, 0};
    size_t blanks[2] = {0, 0};
    for (size_t i = 0; size % 2 == 0 && i < size; i++) {
        if (bytes[i] == 0) {
            zeros[i % 2]++;
            blanks[i % 2] += bytes[i ^ 1] == '\n' || bytes[i ^ 1] == '\r' || bytes[i ^ 1] == ' ';
        }
    }
    const size_t *votes = blanks[0] != blanks[1] ? blanks : zeros;
    return (struct source){bytes, bytes + size, zeros[0] + zeros[1] > 0 ? 2 : 1,
                           votes[0] > votes[1]};
}

static bool is_binary(uint32_t code)
{
    return code < '\a' || (code > '\r' && code < DOS_END_OF_FILE);
}

/* Copies the ASCII that comes next and needs no change, which is most of most files. */
static bool copy_plain(struct source *source, struct buffer *text, long *line)
{
    const uint8_t *end = source->next;
    while (end < source->end && ((*end >= ' ' && *end < 0x80) || *end == '\n')) {
        *line += *end++ == '\n';
    }
    size_t count = (size_t)(end - source->next);
    buffer_add(text, source->next, count);
    source->next = end;
    return count > 0;
}

bool text_decode(const uint8_t *bytes, size_t size, enum text_policy policy, struct buffer *text,
                 struct diag *diag)
{
    buffer_extend(text, 0);
    if (size == 0) {
        return true;
    }
    struct source source = detect_encoding(bytes, size);
    long line = 1;
    uint32_t previous = 0;
    while (source.next < source.end) {
        if (source.unit_size == 1 && previous != '\r' && copy_plain(&source, text, &line)) {
            continue;
        }
        uint32_t code = source.unit_size == 1 ? next_narrow(&source, policy) : next_wide(&source);
        if (is_binary(code)) {
            return diag_error(diag, "give a text file, saved as UTF-8",
                              "this is binary data, or text in an unknown encoding");
        }
        if (code == UTF8_INVALID) {
            diag->line = line;
            return diag_error(diag,
                              "save it as UTF-8, or convert it: iconv -f ITS-ENCODING -t UTF-8",
                              "the text is in an encoding other than UTF-8 or UTF-16");
        }
        bool skipped = code == BYTE_ORDER_MARK || (code == '\n' && previous == '\r') ||
                       (code == DOS_END_OF_FILE && source.next == source.end);
        if (!skipped) {
            line += code == '\r' || code == '\n';
            utf8_add(text, code == '\r' ? '\n' : code);
        }
        previous = code;
    }
    return true;
}
