/* From an array, or the bytes of a file, back to its picture. */
#ifndef RECOVER_RECOVER_H
#define RECOVER_RECOVER_H

#include "csource/csource.h"
#include "recover/guess.h"

/* Free `sprite` after a failure too. */
struct recovery {
    struct sprite sprite;
    bool is_asset;           /* one of the renderer's sprites, which has no packing to speak of */
    struct guesses guesses;  /* the first was used */
    const char *size_origin; /* "a comment", or NULL if the size was given or guessed */
    bool is_size_guessed;
    bool is_packing_guessed;
};

/* Leaves out what is plainly no picture, and the mask that belongs to the array before. */
bool recover_is_candidate(const struct csource *source, const struct c_array *array);

/* `given` overrides what the source says. Warns of what it had to disregard, but not of guesses. */
bool recover_array(const struct csource *source, const struct c_array *array,
                   const struct known *given, struct recovery *recovery, struct diag *diag);
bool recover_bytes(const uint8_t *bytes, size_t size, const struct known *given,
                   struct recovery *recovery, struct diag *diag);

#endif
