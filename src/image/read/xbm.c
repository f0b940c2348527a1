/* X bitmaps: C text with rows of bytes, or of 16-bit words in the old X10 form. */
#include "image/read/readers.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "csource/csource.h"
#include "support/memory.h"

/* Programs put the file's name into the macros as it is, so "my-logo_width" must do too. */
static bool find_loose_size(const char *text, const char *suffix, int64_t *size)
{
    for (const char *at = strstr(text, suffix); at; at = strstr(at + 1, suffix)) {
        char *end;
        const char *number = at + strlen(suffix);
        *size = strtoll(number, &end, 10);
        if (end != number && (*number == ' ' || *number == '\t')) {
            return true;
        }
    }
    return false;
}

static bool find_size(const char *text, const struct csource *source, const char *suffix,
                      int64_t *size)
{
    char *prefix = copy_string(source->arrays[0].name);
    char *underscore = strrchr(prefix, '_');
    *(underscore ? underscore + 1 : prefix) = '\0';
    bool found =
        csource_constant(source, prefix, suffix, size) || find_loose_size(text, suffix, size);
    free(prefix);
    return found;
}

static bool decode(const char *text, const struct csource *source, struct intake *intake)
{
    struct source_info info = {.frame_count = 1};
    if (source->array_count == 0 || !source->arrays[0].name[0] ||
        !find_size(text, source, "width", &info.width) ||
        !find_size(text, source, "height", &info.height)) {
        return diag_error(intake->diag, "for other arrays in C source, use glcd-c2img",
                          "an XBM needs NAME_width, NAME_height and the array NAME_bits");
    }
    const struct c_array *array = &source->arrays[0];
    if (!c_array_check(array, intake->diag) || !intake_begin(intake, info)) {
        return false;
    }
    int bits = array->element_bits == 16 ? 16 : 8;
    int64_t row_length = (info.width + bits - 1) / bits;
    if ((int64_t)array->count != row_length * info.height || c_array_value_bits(array) > bits) {
        return diag_error(intake->diag, "check the width and the height",
                          "a %dx%d XBM needs %lld values of %d bits, but this has %zu of %d",
                          (int)info.width, (int)info.height, (long long)(row_length * info.height),
                          bits, array->count, c_array_value_bits(array));
    }
    for (int64_t y = 0; y < info.height; y++) {
        for (int64_t x = 0; x < info.width; x++) {
            bool is_set = (uint64_t)array->values[y * row_length + x / bits] >> x % bits & 1;
            intake->row[x] = pixel_from_grey(is_set ? 0 : 255, 255);
        }
        intake_add_row(intake, intake->row);
    }
    return true;
}

/* By the same habit, the array of 128x64.xbm is "128x64_bits", which C takes for a number. */
static void mend_array_name(char *text)
{
    char *name = strstr(text, "_bits[");
    while (name && name > text && (isalnum((uint8_t)name[-1]) || name[-1] == '_')) {
        name--;
    }
    if (name && isdigit((uint8_t)*name)) {
        *name = '_';
    }
}

bool read_xbm(const struct buffer *text, struct intake *intake)
{
    char *mended = copy_string(buffer_text(text));
    mend_array_name(mended);
    struct csource source = {0};
    bool ok = csource_parse(mended, &source, intake->diag) && decode(mended, &source, intake);
    csource_free(&source);
    free(mended);
    return ok;
}
