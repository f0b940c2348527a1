#include "recover/clues.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "csource/notes.h"
#include "image/picture.h"
#include "support/memory.h"

enum {
    NEARBY_CONSTANTS = 64, /* on each side of an array, which keeps a long file linear */
    LABEL_REACH = 24       /* characters from "width" to its number */
};

/* How the names of a width and its height may end. */
static const char *const endings[][2] = {
    {"_width", "_height"}, {"_WIDTH", "_HEIGHT"}, {"Width", "Height"}, {"width", "height"},
    {"WIDTH", "HEIGHT"},   {"_w", "_h"},          {"_W", "_H"},        {"W", "H"},
    {"_X", "_Y"},          {"_x", "_y"},
};

const char *clue_origin(enum clue_kind kind)
{
    static const char *const origins[] = {
        "its macros", "the call that draws it", "its structure", "its name", "a comment", "macros"};
    return origins[kind];
}

static void add_clue(struct clues *clues, enum clue_kind kind, int64_t width, int64_t height)
{
    if (clues->count < CLUE_LIMIT && width > 0 && height > 0 && width <= PICTURE_SIDE_LIMIT &&
        height <= PICTURE_SIDE_LIMIT) {
        clues->sizes[clues->count++] = (struct clue){kind, (int)width, (int)height};
    }
}

/* Whether `stem` is the array's name or its first words, in any case: LOGO for logo_bmp. */
static bool is_stem_of(const char *stem, const char *name)
{
    size_t length = strlen(stem);
    return length > 0 && strncasecmp(stem, name, length) == 0 &&
           !islower((unsigned char)name[length]) && !isdigit((unsigned char)name[length]);
}

static void add_constant_pair(struct clues *clues, const struct csource *source,
                              const struct c_array *array, const struct c_constant *width,
                              enum clue_kind kind)
{
    size_t length = strlen(width->name);
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        size_t ending = strlen(endings[i][0]);
        if (ending > length || strcmp(width->name + length - ending, endings[i][0]) != 0) {
            continue;
        }
        char *stem = copy_string(width->name);
        stem[length - ending] = '\0';
        int64_t height;
        if (is_stem_of(stem, array->name) == (kind == CLUE_OWN_MACROS) &&
            csource_constant(source, stem, endings[i][1], &height)) {
            add_clue(clues, kind, width->value, height);
            clues->is_xbm |= kind == CLUE_OWN_MACROS && i == 0 && clues->count == 1 &&
                             strcmp(array->name + strlen(stem), "_bits") == 0;
        }
        free(stem);
        return;
    }
}

/* The nearest before the array come first, then those after it. */
static void add_constants(struct clues *clues, const struct csource *source,
                          const struct c_array *array, enum clue_kind kind)
{
    const struct c_constants *constants = &source->constants;
    size_t low = 0;
    for (size_t high = constants->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (constants->items[middle].line <= array->line) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    for (size_t i = 0; i < NEARBY_CONSTANTS && i < low; i++) {
        add_constant_pair(clues, source, array, &constants->items[low - 1 - i], kind);
    }
    for (size_t i = 0; i < NEARBY_CONSTANTS && low + i < constants->count; i++) {
        add_constant_pair(clues, source, array, &constants->items[low + i], kind);
    }
}

static bool is_passed_to(const struct c_array *array, const char *part_of_name)
{
    return array->call.function && c_note_find(array->call.function, part_of_name);
}

/* The size follows the array, as in Adafruit GFX, or comes between x, y and it, as in u8g2. */
static void add_call(struct clues *clues, const struct c_array *array)
{
    size_t place = array->call.place;
    const int *at_array = &array->call.arguments[place];
    if (place + 2 < CSOURCE_ARGUMENT_LIMIT) {
        add_clue(clues, CLUE_CALL, at_array[1], at_array[2]);
    }
    if (place >= 4) {
        add_clue(clues, CLUE_CALL, at_array[-2], at_array[-1]);
    }
    if (place >= 4 && is_passed_to(array, "drawBitmap")) { /* U8glib's width is in bytes */
        add_clue(clues, CLUE_CALL, 8 * at_array[-2], at_array[-1]);
    }
    clues->is_drawn_as_xbm = is_passed_to(array, "xbm") || is_passed_to(array, "drawXBitmap");
}

static void add_structure(struct clues *clues, const struct csource *source,
                          const struct c_array *array)
{
    const struct c_array *next = array + 1;
    if (next < source->arrays + source->array_count && next->unknown_count > 0 &&
        next->count >= 3 && strcmp(next->unknowns[0].text, array->name) == 0) {
        const int64_t *size = next->values + (next->unknowns[0].index == 0);
        add_clue(clues, CLUE_STRUCTURE, size[0], size[1]);
    }
}

static void add_sizes_in(struct clues *clues, enum clue_kind kind, const char *text)
{
    for (int width, height; c_note_next_size(&text, &width, &height);) {
        add_clue(clues, kind, width, height);
    }
}

/* The number in "Width: 84" or "width = 84 px"; 0 if there is none. */
static int64_t labelled_number(const struct csource *source, const struct c_array *array,
                               const char *label)
{
    const char *text = c_array_note(source, array, label);
    size_t gap = text ? strcspn(text, "0123456789\n") : LABEL_REACH;
    return gap < LABEL_REACH && isdigit((unsigned char)text[gap]) ? strtol(text + gap, NULL, 10)
                                                                  : 0;
}

static void add_comments(struct clues *clues, const struct csource *source,
                         const struct c_array *array)
{
    add_clue(clues, CLUE_COMMENT, labelled_number(source, array, "width"),
             labelled_number(source, array, "height"));
    for (size_t i = array->end_comment; i-- > array->first_comment;) {
        const struct c_comment *comment = &source->comments[i];
        if (comment->values_before == 0 || comment->values_before == array->count) {
            add_sizes_in(clues, CLUE_COMMENT, comment->text);
        }
    }
}

struct clues clues_gather(const struct csource *source, const struct c_array *array)
{
    struct clues clues = {0};
    add_constants(&clues, source, array, CLUE_OWN_MACROS);
    add_call(&clues, array);
    add_structure(&clues, source, array);
    add_sizes_in(&clues, CLUE_NAME, array->name);
    add_comments(&clues, source, array);
    add_constants(&clues, source, array, CLUE_OTHER_MACROS);
    return clues;
}

static bool accept(const char **text, const char *words)
{
    bool found = strncmp(*text, words, strlen(words)) == 0;
    *text += found ? strlen(words) : 0;
    return found;
}

/* -1 if none of them is there. */
static int accept_one_of(const char **text, const char *label, const char *const *words)
{
    for (int i = 0; words[i] && (i > 0 || accept(text, label)); i++) {
        if (accept(text, words[i])) {
            return i;
        }
    }
    return -1;
}

static bool read_caption(const char *text, struct caption *caption)
{
    struct reading *reading = &caption->reading;
    *caption = (struct caption){.reading.frame_count = 1};
    if (!isdigit((unsigned char)*text) ||
        !c_note_next_size(&text, &reading->width, &reading->height) || !accept(&text, ", ")) {
        return false;
    }
    if (isdigit((unsigned char)*text)) {
        char *end;
        reading->frame_count = strtoul(text, &end, 10);
        text = end;
        if (!accept(&text, " frames, ") || reading->frame_count - 1 >= PICTURE_FRAME_LIMIT) {
            return false;
        }
    }
    bool has_mask = accept(&text, "with mask, ");
    accept(&text, "compressed, ");
    caption->is_sprite = accept(&text, "format sprite");
    if (caption->is_sprite || accept(&text, "format arduboy")) {
        reading->header_size = 2;
        reading->has_mask_bytes = has_mask;
        return true;
    }
    int layout = accept_one_of(&text, "layout ", layout_names);
    int bit_order = accept_one_of(&text, ", bit order ", bit_order_names);
    if (layout < 0 || bit_order < 0) {
        return false;
    }
    reading->packing = (struct packing){(enum layout)layout, (enum bit_order)bit_order};
    caption->has_mask_array = has_mask;
    return true;
}

/* By its place, not by its name, since people rename arrays. */
bool caption_find(const struct csource *source, const struct c_array *array,
                  struct caption *caption)
{
    for (size_t i = array->first_inner_comment; i-- > array->first_comment;) {
        const char *text = source->comments[i].text;
        text += strcspn(text, ":\n");
        if (accept(&text, ": ") && read_caption(text, caption)) {
            return true;
        }
    }
    return false;
}
