/* Names with a known whole value: macros, enumerators and initialised variables. */
#ifndef CSOURCE_CONSTANTS_H
#define CSOURCE_CONSTANTS_H

#include <stdint.h>

#include "csource/lexer.h"

struct c_constant {
    char *name;
    int64_t value;
    long line;
    bool is_undefined; /* by #undef; it keeps its value until it is defined again */
};

/* A zeroed table is empty. `items` are in the order of the source. */
struct c_constants {
    struct c_constant *items;
    size_t count;
    size_t capacity;
    uint32_t *slots; /* a hash table of item numbers, from 1 */
    size_t slot_count;
};

void c_constants_free(struct c_constants *constants);

/* The first definition stands, since both branches of an #if may have been read. */
void c_constants_define(struct c_constants *constants, const struct c_token *name, int64_t value);

/* NULL if there is none. */
struct c_constant *c_constants_find(const struct c_constants *constants, const char *name,
                                    size_t length);

#endif
