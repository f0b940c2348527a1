/* Cell fonts in the least time. */
#include "buffer.h"
#include "cell_font.h"

/* One page of a line, as a stream of columns that can stop and go on anywhere. All of the state is
 * here, since avr-gcc would save and restore every register that held it. */
struct cells {
    struct glcd_stencil stencil; /* its ink is where the columns go, which may be in a buffer */
    struct glcd_string string;   /* from the next cell on */
    glcd_asset font;
    glcd_asset source;
    int8_t left; /* of the present cell's columns; it counts on below 0 through the gap */
    uint8_t factor;
    bool in_place; /* the columns are ORed, not stored */

    glcd_display *display;
    uint16_t hidden; /* the columns left of the clip rectangle that are still to pass */
    uint8_t x;
    uint8_t right;
};

#ifdef GLCD_AVR_KERNELS
/* NEXT_COLUMN goes to one label for ink, to the other for the gap, and on at the cell's end. */
#define ROTATE_COLUMN "lpm r0, Z+ \n mul r0, %[factor] \n or r0, r1 \n and r0, %[rows] \n"
#define NEXT_COLUMN(ink, gap)                                                                      \
    "dec %[left] \n brpl " ink " \n clr r0 \n cp %[left], %[gap_end] \n brge " gap " \n"
#endif

/* Most text is ASCII in the font's first range, which needs no decoding and no search. This paints
 * until the room or such characters run out, and returns the room left. */
GLCD_INLINE uint8_t paint_ascii(struct cells *cells, uint8_t **pixels, uint8_t room)
{
    glcd_asset glyphs = cells->font + GLCD_CELL_COLUMNS_AT;
    uint8_t columns = glcd_read_next(&glyphs);
    int8_t gap_end = (int8_t)(columns - glcd_read_next(&glyphs));
    uint8_t count = glcd_read_next(&glyphs);
    uint8_t first = glcd_read_next(&glyphs);
    /* Neither the NUL nor a byte of a longer sequence may pass for one of the range's codes. */
    count = glcd_min(count, (uint8_t)(0x80 - first));
    if (glcd_read_next(&glyphs) || (int8_t)first <= 0) {
        count = 0;
    }
#ifdef GLCD_AVR_KERNELS
    /* clang-format off */
    __asm__ volatile(
        "   bst  %[in_place], 0   \n"
        "   brts 6f               \n"
        "   rjmp 3f               \n"

        "1: " ROTATE_COLUMN /* stored */
        "2: st   X+, r0           \n"
        "   dec  %[room]          \n"
        "   breq 8f               \n"
        "3: " NEXT_COLUMN("1b", "2b")
        "   rjmp 7f               \n"

        "4: " ROTATE_COLUMN /* ORed */
        "5: ld   r1, X            \n"
        "   or   r0, r1           \n"
        "   st   X+, r0           \n"
        "   dec  %[room]          \n"
        "   breq 8f               \n"
        "6: " NEXT_COLUMN("4b", "5b")

        "7: movw r30, %[text]     \n" /* the next cell */
        "   sbrs %[in_flash], 0   \n"
        "   ld   r1, Z+           \n"
        "   sbrc %[in_flash], 0   \n"
        "   lpm  r1, Z+           \n"
        "   sub  r1, %[first]     \n"
        "   cp   r1, %[count]     \n"
        "   brcc 8f               \n"
        "   movw %[text], r30     \n"
        "   mul  r1, %[columns]   \n"
        "   movw r30, %[glyphs]   \n"
        "   add  r30, r0          \n"
        "   adc  r31, r1          \n"
        "   mov  %[left], %[last] \n"
        "   brtc 1b               \n"
        "   rjmp 4b               \n"
        "8: clr  __zero_reg__     \n"
        : [room] "+&r"(room), [left] "+&r"(cells->left), [text] "+&r"(cells->string.next),
          "+&x"(*pixels), "+&z"(cells->source)
        : [glyphs] "r"(glyphs), [columns] "r"(columns), [gap_end] "r"(gap_end),
          [last] "r"((uint8_t)(columns - 1)), [first] "r"(first), [count] "r"(count),
          [factor] "r"(cells->factor), [rows] "r"(cells->stencil.rows),
          [in_flash] "r"(cells->string.in_flash), [in_place] "r"(cells->in_place)
        : "memory");
    /* clang-format on */
#else
    do {
        if (--cells->left < gap_end) {
            uint8_t lead = glcd_string_byte(cells->string.next, cells->string.in_flash);
            uint8_t place = (uint8_t)(lead - first);
            if (place >= count) {
                break;
            }
            cells->string.next++;
            cells->source = glyphs + (uint16_t)(place * columns);
            cells->left = (int8_t)(columns - 1);
        }
        uint8_t ink = cells->left < 0 ? 0 : glcd_read_next(&cells->source);
        ink = glcd_rotated(ink, cells->factor) & cells->stencil.rows;
        **pixels = cells->in_place ? **pixels | ink : ink;
        ++*pixels;
    } while (--room);
#endif
    return room;
}

/* Any character at all. */
static GLCD_OUTLINE void start_cell(struct cells *cells)
{
    cells->left = (int8_t)glcd_read_u8(cells->font + GLCD_CELL_COLUMNS_AT);
    cells->source = glcd_next_cell(cells->font, &cells->string);
}

/* Paints as many columns as the ink counts, and returns how many of them the text lacked. */
static uint8_t paint_columns(struct cells *cells)
{
    uint8_t *pixels = cells->stencil.ink.bytes;
    uint8_t room = cells->stencil.ink.count;
    while ((room = paint_ascii(cells, &pixels, room)) != 0 &&
           glcd_string_byte(cells->string.next, cells->string.in_flash)) {
        start_cell(cells);
    }
    return room;
}

/* Hidden columns go into a stencil too, but no further. The others end on multiples of 8. `cells`
 * is taken afresh after each call, so that it need not be kept in a base register across one. */
static GLCD_OUTLINE void draw_in_stencils(struct cells *const line)
{
    uint8_t bytes[GLCD_STENCIL_SIZE];
    uint8_t lacking;
    do {
        struct cells *cells = line;
        GLCD_IN_BASE_REGISTER(cells);
        uint8_t count =
            glcd_min((uint8_t)(cells->right - cells->x), (uint8_t)(sizeof bytes - cells->x % 8));
        if (!count) {
            break;
        }
        if (cells->hidden) {
            count = (uint8_t)((uint8_t)(cells->hidden - 1) % sizeof bytes + 1);
        }
        cells->stencil.ink.bytes = bytes;
        cells->stencil.ink.x = cells->x;
        cells->stencil.ink.count = count;
        lacking = paint_columns(cells);

        cells = line;
        count = cells->stencil.ink.count = (uint8_t)(cells->stencil.ink.count - lacking);
        if (cells->hidden) {
            cells->hidden = (uint16_t)(cells->hidden - count);
        } else if (count) {
            cells->x = (uint8_t)(cells->x + count);
            cells->display->apply(cells->display, &line->stencil);
        }
    } while (!lacking);
    line->stencil.ink.bytes = NULL;
}

GLCD_INLINE void draw_page(struct cells *cells, const struct glcd_line *line)
{
    cells->string.next = line->string.next;
    cells->left = -GLCD_CELL_MAX_ADVANCE; /* past any gap */
    int16_t start = line->x;

    const glcd_display *display = cells->display;
    GLCD_IN_BASE_REGISTER(display);
    cells->right = display->clip.right;
    if (start >= cells->right) {
        return;
    }
    cells->x = (uint8_t)(start < display->clip.left ? display->clip.left : start);
    cells->hidden = (uint16_t)(cells->x - (uint16_t)start);
    cells->in_place = !cells->hidden && cells->stencil.mode == GLCD_OR && display->sends_all;
    if (cells->in_place) {
        struct glcd_run *ink = &cells->stencil.ink;
        ink->bytes = glcd_buffer_byte(display, cells->x, ink->page);
        ink->count = (uint8_t)(cells->right - cells->x);
        paint_columns(cells);
    } else {
        draw_in_stencils(cells);
    }
}

void glcd_draw_cells_quickly(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT
{
    struct cells cells;
    struct glcd_cell_rows rows;
    cells.display = display;
    GLCD_IN_BASE_REGISTER(line);
    cells.string.in_flash = line->string.in_flash;
    cells.stencil.mode = line->mode;
    cells.font = line->style->font;
    glcd_start_cell_rows(&rows, line);
    cells.factor = rows.bit;
    while (rows.left) {
        glcd_next_cell_rows(&rows, cells.display, &cells.stencil);
        if (cells.stencil.rows) {
            draw_page(&cells, line);
        }
    }
}
