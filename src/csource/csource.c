#include "csource/csource.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/text.h"

bool csource_check_size(size_t size, struct diag *diag)
{
    return size <= (size_t)CSOURCE_SIZE_LIMIT_MIB << 20 ||
           diag_error(diag, "copy the part that you need into a file of its own",
                      "the source is over the limit of %d MiB", CSOURCE_SIZE_LIMIT_MIB);
}

bool csource_read(const uint8_t *bytes, size_t size, struct csource *source, struct diag *diag)
{
    struct buffer text = {0};
    bool read = csource_check_size(size, diag) &&
                text_decode(bytes, size, TEXT_LATIN1_FALLBACK, &text, diag) &&
                csource_parse(buffer_text(&text), source, diag);
    buffer_free(&text);
    return read;
}

void csource_free(struct csource *source)
{
    for (size_t i = 0; i < source->array_count; i++) {
        struct c_array *array = &source->arrays[i];
        for (size_t k = 0; k < COUNT_OF(array->unknowns); k++) {
            free(array->unknowns[k].text);
        }
        free(array->call.function);
        free(array->name);
        free(array->declaration);
        free(array->values);
    }
    for (size_t i = 0; i < source->comment_count; i++) {
        free(source->comments[i].text);
    }
    free(source->arrays);
    free(source->comments);
    c_constants_free(&source->constants);
    *source = (struct csource){0};
}

const struct c_array *csource_array(const struct csource *source, const char *name)
{
    for (size_t i = 0; i < source->array_count; i++) {
        if (strcmp(source->arrays[i].name, name) == 0) {
            return &source->arrays[i];
        }
    }
    return NULL;
}

bool csource_constant(const struct csource *source, const char *prefix, const char *suffix,
                      int64_t *value)
{
    struct buffer name = {0};
    buffer_printf(&name, "%s%s", prefix, suffix);
    const struct c_constant *constant =
        c_constants_find(&source->constants, buffer_text(&name), name.size);
    buffer_free(&name);
    if (constant) {
        *value = constant->value;
    }
    return constant != NULL;
}

bool c_array_check(const struct c_array *array, struct diag *diag)
{
    if (array->is_cut_short) {
        diag->line = array->line;
        return diag_error(diag, "the text may have been cut short; if it is whole, add '};'",
                          "the array '%s' has no closing brace", array->name);
    }
    if (array->unknown_count > 0) {
        diag->line = array->unknowns[0].line;
        return diag_error(diag,
                          "look for a typing error or a missing comma, or expand macros with cc -E",
                          "the value at '%s' is not a number", array->unknowns[0].text);
    }
    return true;
}

bool c_array_declares(const struct c_array *array, const char *word)
{
    struct c_token token = {.text = word, .length = strlen(word)};
    return c_token_in(&token, array->declaration);
}

bool c_array_is_of_pointers(const struct c_array *array)
{
    return array->declaration[strcspn(array->declaration, "*[")] == '*';
}

int c_array_value_bits(const struct c_array *array)
{
    int bits = 8;
    for (size_t i = 0; i < array->count; i++) {
        /* ~0xF0 is a byte too, though it is below -128. */
        int64_t value = array->values[i];
        while (bits < 64 && (value < 0 ? ~value : value) >> bits != 0) {
            bits *= 2;
        }
    }
    return bits;
}

void c_array_add_bytes(struct buffer *bytes, const struct c_array *array)
{
    uint8_t *added = buffer_extend(bytes, array->count);
    for (size_t i = 0; i < array->count; i++) {
        added[i] = (uint8_t)array->values[i];
    }
}
