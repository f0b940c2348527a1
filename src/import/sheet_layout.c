#include "import/sheet_layout.h"

#include <string.h>

static const char letters[] = " 0123456789ABCDEFGHL";

/* Each octal digit is a row. */
static const unsigned shapes[] = {000000, 075557, 026227, 071747, 071317, 055711, 074717,
                                  074757, 071122, 075757, 075717, 025755, 065656, 034443,
                                  065556, 074647, 074644, 034553, 055755, 044447};

struct sheet_cell sheet_cell_at(const struct sheet_layout *layout, int index)
{
    int width = layout->cell_width;
    int code_rows = SHEET_LETTER_HEIGHT + 1;
    int pitch_x = width + SHEET_MARGIN;
    int pitch_y = code_rows + layout->height + 2 + SHEET_MARGIN;
    int x = SHEET_MARGIN + index % layout->columns * pitch_x;
    int y = 3 * SHEET_MARGIN + SHEET_LETTER_HEIGHT + index / layout->columns * pitch_y;
    return (struct sheet_cell){
        .whole = {x, y, pitch_x, pitch_y},
        .code = {x, y, width, SHEET_LETTER_HEIGHT},
        .glyph = {x, y + code_rows, width, layout->height},
        .bar = {x, y + code_rows + layout->height + 1, width, 1},
    };
}

unsigned sheet_letter_pixels(char letter)
{
    return shapes[strchr(letters, letter) - letters];
}

char sheet_letter_of(unsigned pixels)
{
    for (size_t i = 0; letters[i]; i++) {
        if (shapes[i] == pixels) {
            return letters[i];
        }
    }
    return '?';
}
