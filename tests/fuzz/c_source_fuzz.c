/* Any text is parsed, and each of its arrays becomes a whole picture or an error with a message. */
#include <stdlib.h>

#include "recover/recover.h"

enum {
    MOST_ARRAYS = 2,
    MOST_VALUES = 80 /* a few letters declare millions, which only slows the search */
};

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static bool is_small(const struct c_array *array)
{
    size_t declared = 1;
    for (size_t i = 0; i < array->dimension_count && declared <= MOST_VALUES; i++) {
        declared *= array->dimensions[i] ? array->dimensions[i] : 1;
    }
    return declared <= MOST_VALUES && array->count <= MOST_VALUES;
}

/* As options that a user might give, picked by the input's length. */
static struct known options_for(size_t size)
{
    bool has_size = size % 3 == 0;
    return (struct known){
        .width = has_size ? 1 + (int)(size % 17) : 0,
        .height = has_size ? 1 + (int)(size % 11) : 0,
        .has_layout = size % 4 == 0,
        .has_bit_order = size % 5 == 0,
        .packing = {(enum layout)(size / 4 % 3), (enum bit_order)(size / 5 % 2)},
    };
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct csource source = {0};
    struct known given = options_for(size);
    bool parsed = csource_read(bytes, size, &source, &(struct diag){0});
    for (size_t i = 0; parsed && i < source.array_count && i < MOST_ARRAYS; i++) {
        const struct c_array *array = &source.arrays[i];
        struct recovery recovery = {0};
        struct diag diag = {0};
        recover_is_candidate(&source, array);
        if (is_small(array) && (recover_array(&source, array, &given, &recovery, &diag)
                                    ? recovery.sprite.frame_count == 0
                                    : !*diag.message)) {
            abort();
        }
        sprite_free(&recovery.sprite);
    }
    csource_free(&source);
    return 0;
}
