/* The file that glcd-c2img reads: source with arrays in it, or bare bytes. */
#ifndef CLI_C2IMG_INPUT_H
#define CLI_C2IMG_INPUT_H

#include "recover/recover.h"

struct input {
    struct buffer content;
    struct csource source;
    const struct c_array **arrays; /* that may hold pictures; one NULL stands for bare bytes */
    size_t count;
};

/* Fails if there is nothing that could be a picture. `name` is NULL, or the one array to keep. Free
 * the input either way. */
bool input_read(struct input *input, const char *path, const char *name, const struct known *given,
                struct diag *diag);
void input_free(struct input *input);

bool input_recover(const struct input *input, size_t index, const struct known *given,
                   struct recovery *recovery, struct diag *diag);

/* "" for bare numbers and bytes. */
const char *input_name(const struct input *input, size_t index);

#endif
