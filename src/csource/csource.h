/* The arrays, constants and comments of C or C++ source, as found in firmware and forum posts.
 * Nothing needs to compile: what is not understood is passed over, in linear time. */
#ifndef CSOURCE_CSOURCE_H
#define CSOURCE_CSOURCE_H

#include "csource/constants.h"
#include "support/buffer.h"
#include "support/diag.h"

#define CSOURCE_SIZE_LIMIT_MIB  64
#define CSOURCE_VALUE_LIMIT     8388608 /* in all arrays together */
#define CSOURCE_ARRAY_LIMIT     65536
#define CSOURCE_CONSTANT_LIMIT  262144
#define CSOURCE_COMMENT_LIMIT   1048576
#define CSOURCE_NESTING_LIMIT   64 /* of braces in an initialiser, and of #if */
#define CSOURCE_DIMENSION_LIMIT 4  /* further ones are not recorded */
#define CSOURCE_ARGUMENT_LIMIT  10 /* the same */

struct c_comment {
    char *text; /* with its slashes and stars */
    long line;
    size_t values_before; /* how many values its array had by then */
    bool is_trailing;     /* it shares a line with the last of them */
};

/* An element that is no constant: a pointer, or a macro from another file. It counts as 0. */
struct c_unknown {
    char *text; /* its last name, or else its last token */
    long line;
    size_t index;
};

/* A later statement that passes an array to a function with a name such as drawBitmap. */
struct c_call {
    char *function;                        /* NULL if there is no such statement */
    size_t place;                          /* of the array among the arguments, from 0 */
    int arguments[CSOURCE_ARGUMENT_LIMIT]; /* 0 for all but constants from 1 to 32767 */
};

/* Anything initialised with braces or a string, so structures too. */
struct c_array {
    char *name;        /* "" for bare numbers */
    char *declaration; /* the tokens before the '=', with a space around each */
    long line;
    int element_bits; /* by the type's name: 8, 16, 32 or 64; 0 for int, long and others */
    size_t dimensions[CSOURCE_DIMENSION_LIMIT]; /* 0 where it is left empty or is not known */
    size_t dimension_count;

    int64_t *values; /* flattened; short inner rows are filled with zeros, a short array is not */
    size_t count;
    size_t row_length;  /* values in each inner pair of braces, if all agree; else 0 */
    size_t line_length; /* values on each line but perhaps the last, if all agree; else 0 */
    bool is_string;     /* made of string literals; their last NUL is not among the values */
    bool is_cut_short;  /* the closing brace is missing */
    struct c_unknown unknowns[4]; /* the first few */
    size_t unknown_count;
    struct c_call call; /* the first of those with the most constants */

    /* In the source's list: from the end of the array before to this one's last line. */
    size_t first_comment;
    size_t first_inner_comment;
    size_t end_comment;
};

/* A zeroed one is empty. All three lists are in the order of the source. */
struct csource {
    struct c_array *arrays;
    size_t array_count;
    struct c_comment *comments;
    size_t comment_count;
    struct c_constants constants;
};

/* `text` is what text_decode gives. Text that has no array is read as one list of bare numbers, if
 * it holds any. Fails only past a limit. Free `source` either way. */
bool csource_parse(const char *text, struct csource *source, struct diag *diag);

/* False, after an error, for a file of this many bytes that is over the limit. */
bool csource_check_size(size_t size, struct diag *diag);

/* As csource_parse, for the bytes of a file in any encoding. Binary data is an error. */
bool csource_read(const uint8_t *bytes, size_t size, struct csource *source, struct diag *diag);

void csource_free(struct csource *source);

/* NULL if there is none. */
const struct c_array *csource_array(const struct csource *source, const char *name);

/* The constant whose name is `prefix` followed by `suffix`. */
bool csource_constant(const struct csource *source, const char *prefix, const char *suffix,
                      int64_t *value);

/* False, after an error that gives the line, if the array is cut short or has an unknown value. */
bool c_array_check(const struct c_array *array, struct diag *diag);

/* Whether `word` is among the tokens of the declaration: a type, or a macro such as PROGMEM. */
bool c_array_declares(const struct c_array *array, const char *word);

/* Whether it is declared with a star, other than in a length such as [84 * 6]. */
bool c_array_is_of_pointers(const struct c_array *array);

/* The fewest bits, of 8, 16, 32 or 64, that hold every value, signed or not. */
int c_array_value_bits(const struct c_array *array);

/* Adds the low byte of every value. */
void c_array_add_bytes(struct buffer *bytes, const struct c_array *array);

#endif
