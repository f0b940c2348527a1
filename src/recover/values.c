#include "recover/values.h"

#include <string.h>

#include "csource/notes.h"
#include "image/picture.h"

enum {
    EMPTIEST = 16 /* values declared for each one given */
};

static bool is_text(const struct c_array *array)
{
    for (size_t i = 0; i < array->count; i++) {
        int64_t value = array->values[i];
        if (value == 0xFF || (value < ' ' && value != '\n' && value != '\r' && value != '\t')) {
            return false;
        }
    }
    return array->is_string;
}

/* 0 unless every dimension is given. */
static size_t declared_count(const struct c_array *array)
{
    uint64_t count = array->dimension_count > 0;
    for (size_t i = 0; i < array->dimension_count; i++) {
        count *= array->dimensions[i];
        count = count <= CSOURCE_VALUE_LIMIT ? count : 0;
    }
    return (size_t)count;
}

bool values_may_be_pixels(const struct c_array *array)
{
    bool holds_pointers = c_array_is_of_pointers(array) && !array->is_string;
    bool is_structure = array->dimension_count == 0 && array->unknown_count > 0 && array->name[0];
    bool is_buffer = !array->is_cut_short && declared_count(array) > EMPTIEST * array->count;
    return array->count > 0 && !holds_pointers && !is_structure && !is_buffer && !is_text(array);
}

struct packed values_pack(const struct c_array *array, bool trusts_type)
{
    int bits = c_array_value_bits(array);
    bits = (trusts_type || bits > 8) && array->element_bits > bits ? array->element_bits : bits;
    size_t size = (size_t)bits / 8;
    struct packed packed = {.value_size = size,
                            .row_size = array->row_length * size,
                            .line_size = array->line_length * size};
    if (array->dimension_count > 1 && array->dimensions[array->dimension_count - 1] > 0) {
        packed.row_size = array->dimensions[array->dimension_count - 1] * size;
    }
    const char *dimensions = strchr(array->declaration, '[');
    if (dimensions) {
        c_note_next_size(&dimensions, &packed.factors[0], &packed.factors[1]);
    }
    /* C fills the rest with zeros; but one more than a string has is its NUL. */
    size_t declared = declared_count(array);
    bool is_filled = declared > array->count + array->is_string;
    uint8_t *bytes = buffer_extend(&packed.bytes, (is_filled ? declared : array->count) * size);
    for (size_t i = 0; i < array->count * size; i++) {
        bytes[i] = (uint8_t)((uint64_t)array->values[i / size] >> 8 * (i % size));
    }
    return packed;
}

struct bitmap values_as_pixels(const struct c_array *array, size_t width)
{
    if (width < 2 || width > PICTURE_SIDE_LIMIT || array->count % width != 0 ||
        array->count / width > PICTURE_SIDE_LIMIT) {
        return (struct bitmap){0};
    }
    struct bitmap pixels = bitmap_new((int)width, (int)(array->count / width));
    for (size_t i = 0; i < array->count; i++) {
        if (array->values[i] != 0 && array->values[i] != 1) {
            bitmap_free(&pixels);
            return (struct bitmap){0};
        }
        pixels.pixels[i] = (uint8_t)array->values[i];
    }
    return pixels;
}
