/* MikroElektronika's GLCD Font Creator: for each code a width, and then a whole cell in columns.
 * The cell's size is only in a comment or the array's name. */
#include <stdlib.h>

#include "csource/notes.h"
#include "image/layout.h"
#include "import/arrays/labels.h"

struct cell {
    int width;
    int height;
    size_t stride; /* 0 if the size is not given */
};

static struct cell find_cell(const struct import *import)
{
    const char *text = c_array_note(import->source, import->array, "FontSize");
    text = text ? text : import->array->name;
    struct cell cell = {0};
    if (c_note_next_size(&text, &cell.width, &cell.height)) {
        cell.stride = 1 + layout_size(LAYOUT_COLUMNS, cell.width, cell.height);
    }
    return cell;
}

/* The same tool also exports cells with no width, which are a plain table. */
static enum import_match match(const struct import *import)
{
    struct cell cell = find_cell(import);
    const struct c_array *array = import->array;
    if (cell.stride == 0 || array->count == 0 || array->count % cell.stride != 0 ||
        (labels_spacing(import) ? labels_spacing(import) : array->row_length) % cell.stride != 0) {
        return IMPORT_NO;
    }
    size_t with_width = 0;
    for (size_t at = 0; at < array->count; at += cell.stride) {
        if (array->values[at] < 0 || array->values[at] > cell.width) {
            return IMPORT_NO;
        }
        with_width += array->values[at] > 0;
    }
    return 2 * with_width * cell.stride >= array->count ? IMPORT_FITS : IMPORT_NO;
}

static bool read(struct import *import)
{
    struct cell cell = find_cell(import);
    struct label *labels = labels_read(import, cell.stride, 1);
    bool ok = true;
    for (size_t row = 0; ok && row * cell.stride < import->array->count; row++) {
        const uint8_t *bytes = import->bytes.bytes + row * cell.stride;
        ok = import_add_cell(import, labels[row].code, bytes[0] + 1,
                             layout_unpack(bytes + 1, cell.width, cell.height,
                                           (struct packing){LAYOUT_COLUMNS, BIT_ORDER_LSB}));
    }
    free(labels);
    import_set_cell_height(import->font, cell.height);
    return ok;
}

const struct import_format import_mikro = {"MikroElektronika", match, read};
