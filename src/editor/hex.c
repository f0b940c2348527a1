#include "editor/hex.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "import/text_art.h"

#define SEPARATORS " \t\r\n,;{}"
#define HEX_DIGITS "0123456789ABCDEFabcdef"

static size_t count_pages(int height)
{
    return bitmap_page_size(1, height);
}

/* Where the byte that is written at `position` lies in page order. */
static size_t page_index(size_t position, size_t count, int height, enum hex_order order)
{
    size_t pages = count_pages(height);
    return order == HEX_BY_PAGE ? position : position % pages * (count / pages) + position / pages;
}

void hex_add(struct buffer *out, const struct bitmap *picture, enum hex_order order)
{
    struct buffer bytes = {0};
    bitmap_add_pages(&bytes, picture);
    for (size_t i = 0; i < bytes.size; i++) {
        if (i > 0) {
            bool starts_page = order == HEX_BY_PAGE && i % (size_t)picture->width == 0;
            buffer_add_byte(out, starts_page ? '\n' : ' ');
        }
        buffer_printf(out, "%02X", bytes.bytes[page_index(i, bytes.size, picture->height, order)]);
    }
    buffer_free(&bytes);
}

static const char *skip_separators(const char *text)
{
    for (;;) {
        text += strspn(text, SEPARATORS);
        if (strncmp(text, "//", 2) == 0) {
            text += strcspn(text, "\r\n");
        } else if (strncmp(text, "/*", 2) == 0) {
            const char *end = strstr(text + 2, "*/");
            text = end ? end + 2 : text + strlen(text);
        } else {
            return text;
        }
    }
}

static void add_number(struct buffer *bytes, const char *digits, size_t count, int base)
{
    char number[9] = {0};
    memcpy(number, digits, count);
    buffer_add_byte(bytes, (unsigned)strtoul(number, NULL, base));
}

static bool read_word(const char *word, size_t length, struct buffer *bytes)
{
    if (length == 10 && strncasecmp(word, "0b", 2) == 0 && strspn(word + 2, "01") == 8) {
        add_number(bytes, word + 2, 8, 2);
        return true;
    }
    bool has_prefix = strncasecmp(word, "0x", 2) == 0 || strncmp(word, "\\x", 2) == 0;
    const char *digits = word + (has_prefix ? 2 : *word == '$');
    size_t count = strspn(digits, HEX_DIGITS);
    const char *end = digits + count + (digits[count] == 'h' || digits[count] == 'H');
    /* Only bare digits may run together: 0x1FFE is one number, whose byte order nobody knows. */
    bool is_run = count == length && count % 2 == 0;
    if (end != word + length || count == 0 || (count > 2 && !is_run)) {
        return false;
    }
    for (size_t i = 0; i < count; i += 2) {
        add_number(bytes, digits + i, count == 1 ? 1 : 2, 16);
    }
    return true;
}

static bool read_bytes(const char *text, struct buffer *bytes, struct diag *diag)
{
    while (*(text = skip_separators(text))) {
        size_t length = 1 + strcspn(text + 1, SEPARATORS "/\\");
        if (!read_word(text, length, bytes)) {
            return diag_error(diag, "write 7C or 0x7C", "'%.*s' is not a hex byte",
                              length < 20 ? (int)length : 20, text);
        }
        text += length;
    }
    return true;
}

static bool make_picture(const struct buffer *bytes, int height, enum hex_order order,
                         struct bitmap *picture, struct diag *diag)
{
    size_t pages = count_pages(height);
    size_t width = bytes->size / pages;
    if (bytes->size == 0 || bytes->size % pages != 0) {
        return diag_error(diag, NULL, "each column takes %zu byte%s: give %zu more", pages,
                          pages == 1 ? "" : "s", pages - bytes->size % pages);
    }
    if (width > TEXT_ART_MAX_PIXELS) {
        return diag_error(diag, "give the bytes of one glyph", "more columns than the limit of %d",
                          TEXT_ART_MAX_PIXELS);
    }
    struct buffer ordered = {0};
    buffer_extend(&ordered, bytes->size);
    bool fits = true;
    for (size_t i = 0; i < bytes->size && fits; i++) {
        size_t index = page_index(i, bytes->size, height, order);
        int rows_left = height - (int)(index / width) * 8;
        ordered.bytes[index] = bytes->bytes[i];
        fits = rows_left >= 8 || bytes->bytes[i] >> rows_left == 0 ||
               diag_error(diag, NULL, "%02X has ink below the font's %d rows", bytes->bytes[i],
                          height);
    }
    if (fits) {
        *picture = bitmap_from_pages(ordered.bytes, (int)width, height);
    }
    buffer_free(&ordered);
    return fits;
}

bool hex_parse(const char *text, int height, enum hex_order order, struct bitmap *picture,
               struct diag *diag)
{
    struct buffer bytes = {0};
    bool ok = read_bytes(text, &bytes, diag) && make_picture(&bytes, height, order, picture, diag);
    buffer_free(&bytes);
    return ok;
}
