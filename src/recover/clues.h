/* What the source around an array says of its picture. */
#ifndef RECOVER_CLUES_H
#define RECOVER_CLUES_H

#include "csource/csource.h"
#include "recover/packed.h"

enum clue_kind {
    CLUE_OWN_MACROS, /* named after the array */
    CLUE_CALL,       /* drawBitmap(x, y, array, width, height, colour) */
    CLUE_STRUCTURE,  /* {array, width, height} */
    CLUE_NAME,
    CLUE_COMMENT,
    CLUE_OTHER_MACROS /* perhaps the screen's size */
};

struct clue {
    enum clue_kind kind;
    int width;
    int height;
};

#define CLUE_LIMIT 16

/* The most trusted first. */
struct clues {
    struct clue sizes[CLUE_LIMIT];
    size_t count;
    bool is_xbm; /* then the first size is its own */
    bool is_drawn_as_xbm;
};

struct clues clues_gather(const struct csource *source, const struct c_array *array);

/* Where a size came from, for messages: "its macros". */
const char *clue_origin(enum clue_kind kind);

/* The line that glcd-img2c writes above an array: see export/image_c.h. */
struct caption {
    struct reading reading;
    bool is_sprite;
    bool has_mask_array;
};

bool caption_find(const struct csource *source, const struct c_array *array,
                  struct caption *caption);

#endif
