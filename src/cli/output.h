/* A run's output files. They are composed in memory, written beside their targets, and renamed
 * into place only when all of them are complete. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include <stdbool.h>

#include "support/buffer.h"
#include "support/diag.h"

struct output;

/* Zero-initialise one to start. The paths are borrowed, and must outlive it. */
struct outputs {
    struct output *first;
    const char **inputs;
    size_t input_count;
    size_t input_capacity;
};

/* Adds an output and returns its content, to be filled. NULL or "-" is standard output. */
struct buffer *outputs_add(struct outputs *outputs, const char *path);

/* Records a file that was read: it may not be overwritten, and a depfile lists it. */
void outputs_note_input(struct outputs *outputs, const char *path);

/* Adds a file for make and ninja which says that `target` depends on the inputs noted so far. */
void outputs_add_depfile(struct outputs *outputs, const char *path, const char *target);

/* Writes them all. After a failure every regular file is as it was. Symbolic links are followed;
 * devices and pipes are written in place. */
bool outputs_write(struct outputs *outputs, struct diag *diag);

void outputs_free(struct outputs *outputs);

#endif
