/* From the values of an array to the bytes that they stand for. */
#ifndef RECOVER_VALUES_H
#define RECOVER_VALUES_H

#include "csource/csource.h"
#include "recover/packed.h"

/* Not for what is plainly something else: structures, pointers, text, or screen[504] = {0}. */
bool values_may_be_pixels(const struct c_array *array);

/* A wide type alone proves nothing, unless `trusts_type`: some compilers' short is a byte, and
 * people store bytes in int. */
struct packed values_pack(const struct c_array *array, bool trusts_type);

/* For an array such as pixels[8][12] = {{0, 1, ...}}. Empty if the values are not that. */
struct bitmap values_as_pixels(const struct c_array *array, size_t width);

#endif
