#include "csource/constants.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

void c_constants_free(struct c_constants *constants)
{
    for (size_t i = 0; i < constants->count; i++) {
        free(constants->items[i].name);
    }
    free(constants->items);
    free(constants->slots);
    *constants = (struct c_constants){0};
}

/* The slot that holds the name, or the empty one where it belongs. */
static uint32_t *slot_for(const struct c_constants *constants, const char *name, size_t length)
{
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (uint8_t)name[i]) * 16777619U;
    }
    for (;; hash++) {
        uint32_t *slot = &constants->slots[hash % constants->slot_count];
        const char *held = *slot ? constants->items[*slot - 1].name : NULL;
        if (!held || (strncmp(held, name, length) == 0 && held[length] == '\0')) {
            return slot;
        }
    }
}

static void grow_slots(struct c_constants *constants)
{
    free(constants->slots);
    constants->slot_count = 4 * constants->count + 61;
    constants->slots = allocate(constants->slot_count, sizeof *constants->slots);
    for (uint32_t i = 0; i < constants->count; i++) {
        const char *name = constants->items[i].name;
        *slot_for(constants, name, strlen(name)) = i + 1;
    }
}

void c_constants_define(struct c_constants *constants, const struct c_token *name, int64_t value)
{
    struct c_constant *known = c_constants_find(constants, name->text, name->length);
    if (known) {
        if (known->is_undefined) {
            *known = (struct c_constant){known->name, value, name->line, false};
        }
        return;
    }
    constants->items = reserve(constants->items, &constants->capacity, constants->count + 1,
                               sizeof *constants->items);
    if (2 * constants->count >= constants->slot_count) {
        grow_slots(constants);
    }
    constants->items[constants->count++] =
        (struct c_constant){c_token_copy(name), value, name->line, false};
    *slot_for(constants, name->text, name->length) = (uint32_t)constants->count;
}

struct c_constant *c_constants_find(const struct c_constants *constants, const char *name,
                                    size_t length)
{
    uint32_t number = constants->count ? *slot_for(constants, name, length) : 0;
    return number ? &constants->items[number - 1] : NULL;
}
