/* Which character each row of a bare table is. Only comments and habit can tell. */
#ifndef IMPORT_ARRAYS_LABELS_H
#define IMPORT_ARRAYS_LABELS_H

#include "import/arrays/import.h"

struct label {
    uint32_t code;
    bool is_stated; /* by "U+0041" in a comment, so even a blank row is a glyph */
};

/* The values between one comment and the next, if that is mostly the same; otherwise 0. */
size_t labels_spacing(const struct import *import);

/* One for each `stride` values, of which the first `skipped` are no pixels. Says so if it had to
 * guess. The caller frees them. */
struct label *labels_read(const struct import *import, size_t stride, size_t skipped);

#endif
