/* Numbers in an asset that has passed glcd_validate. */
#ifndef ASSET_BYTES_H
#define ASSET_BYTES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "support/diag.h"

/* A decoded pixel takes a byte, and a few bytes of an asset can stand for any number of them. */
#define ASSET_MAX_DECODED_PIXELS (1L << 28)

uint32_t asset_number(const uint8_t *bytes, size_t byte_count);
int asset_signed_byte(uint8_t byte);

/* Whether the bytes start with our version and a kind from `first` to `last`. */
bool asset_is_kind(const uint8_t *bytes, size_t size, int first, int last);

/* Fails unless the bytes are a sound asset of such a kind. `what` names it: "font". */
bool asset_check(const uint8_t *bytes, size_t size, int first, int last, const char *what,
                 struct diag *diag);

/* Adds `pixels` to *total, and fails past ASSET_MAX_DECODED_PIXELS. */
bool asset_count_pixels(uint64_t *total, uint64_t pixels, struct diag *diag);

#endif
