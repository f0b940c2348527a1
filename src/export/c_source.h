/* Generated C, for every writer of arrays. The text compiles alone as C89 to C17 and as C++, and
 * its arrays land in flash. Add comments, macros and arrays in order, then finish. */
#ifndef EXPORT_C_SOURCE_H
#define EXPORT_C_SOURCE_H

#include <stdbool.h>

#include "export/c_identifier.h"
#include "support/buffer.h"

/* Start one as {.split = ...}. */
struct c_source {
    bool split;            /* the header declares the arrays, and a .c file defines them */
    struct buffer summary; /* the comment that opens each file */
    struct buffer header;  /* what follows the preamble; a writer may add C of its own to these */
    struct buffer source;
};

struct c_bytes {
    const char *name;
    const uint8_t *bytes;
    size_t size; /* at least 1, and a multiple of row_size */
    /* 0 or 1: name[size]. 2: name[rows][row_size]. 3: name[rows][row_size / cell_size][cell_size].
     */
    int dimensions;
    size_t row_size; /* each row starts a line; may be 0 in one dimension */
    size_t cell_size;
    const char *const *row_comments; /* NULL, or any text (or NULL) for each row */
};

/* Adds a line to the opening comment: the tool, the input's base name, the options that shape the
 * bytes. The text may hold anything; a newline in it starts another line. */
void c_source_summary(struct c_source *c, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Adds a blank line and a comment, about the macros and arrays that follow. Any text will do. */
void c_source_comment(struct c_source *c, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Adds #define NAME_SUFFIX value, with the name in upper case. */
void c_source_define(struct c_source *c, const char *name, const char *suffix, long value);

void c_source_array(struct c_source *c, const struct c_bytes *array);

/* Adds the whole header to `header` and, if split, the .c file to `source`; then frees `c`. The
 * include guard is made of `name` and a hash of the content, so that two different headers with one
 * name clash in the compiler instead of hiding each other. */
void c_source_finish(struct c_source *c, const char *name, struct buffer *header,
                     struct buffer *source);

/* Instead of finishing, after a failure. */
void c_source_free(struct c_source *c);

/* The pieces, for formats that have a frame of their own. */

/* Adds a comment, without a newline after it, from text that may hold anything. */
void c_add_comment(struct buffer *out, const char *text);

/* Adds indented lines of "0x00, 0x01,". */
void c_add_byte_lines(struct buffer *out, const uint8_t *bytes, size_t size);

#endif
