/* Turning the picture: a half turn by the controller where it can, the rest in software. Shapes are
 * drawn upright either way, and bytes are turned only as they go to or from the glass. */
#include "bus.h"
#include "kernels.h"
#include "render.h"
#include "start.h"
#include "stencil.h"

static uint8_t upside_down(uint8_t byte)
{
    byte = (uint8_t)(byte << 4 | byte >> 4);
    byte = (uint8_t)((byte & 0x33) << 2 | (byte >> 2 & 0x33));
    return (uint8_t)((byte & 0x55) << 1 | (byte >> 1 & 0x55));
}

static uint8_t opposite_page(const glcd_display *display, uint8_t page)
{
    return (uint8_t)(GLCD_PANEL(display, height) / 8 - 1 - page);
}

static void write_half_turned(glcd_display *display, const struct glcd_run *run, uint8_t rows)
    GLCD_REENTRANT
{
    uint8_t bytes[GLCD_TURN_BLOCK];
    struct glcd_run turned;
    (void)rows;
    turned.bytes = bytes;
    turned.page = opposite_page(display, run->page);
    for (uint8_t left = run->count; left;) {
        turned.x = (uint8_t)(display->width - run->x - left);
        turned.count = glcd_min(left, GLCD_TURN_BLOCK);
        for (uint8_t i = 0; i < turned.count; i++) {
            bytes[i] = upside_down(run->bytes[--left]);
        }
        glcd_write(display, &turned);
    }
}

static void read_half_turned(glcd_display *display, const struct glcd_run *run) GLCD_REENTRANT
{
    uint8_t *bytes = run->bytes;
    struct glcd_run turned;
    turned = *run;
    turned.x = (uint8_t)(display->width - run->x - run->count);
    turned.page = opposite_page(display, run->page);
    glcd_read(display, &turned);
    for (uint8_t low = 0, high = run->count; low < high--; low++) {
        uint8_t byte = upside_down(bytes[low]);
        bytes[low] = upside_down(bytes[high]);
        bytes[high] = byte;
    }
}

/* Turns an 8x8 block clockwise, or the other way. */
static void turn_block(uint8_t *turned, const uint8_t *block, bool clockwise)
{
    for (uint8_t row = 0, bit = 1; row < GLCD_TURN_BLOCK; row++, bit = (uint8_t)(bit << 1)) {
        uint8_t byte = 0;
        for (uint8_t column = 0; column < GLCD_TURN_BLOCK; column++) {
            byte = (uint8_t)(byte << 1 | ((block[column] & bit) != 0));
        }
        if (clockwise) {
            turned[GLCD_TURN_BLOCK - 1 - row] = upside_down(byte);
        } else {
            turned[row] = byte;
        }
    }
}

/* Where a block of the screen lies on the glass. Where the screen's last page is not whole, the
 * block hangs over the edge, and `first` and `end` bound the part that shows. */
struct place {
    uint8_t x; /* of the block's first byte, modulo 256 */
    uint8_t page;
    uint8_t first;
    uint8_t end;
    bool clockwise;
};

static void locate_block(const glcd_display *display, uint8_t x, uint8_t page, struct place *place)
{
    uint8_t top = (uint8_t)(page * 8);
    uint8_t rows = glcd_min((uint8_t)(display->height - top), GLCD_TURN_BLOCK);
    place->clockwise = display->turn->quarters == 1;
    if (place->clockwise) {
        place->x = (uint8_t)(display->height - top - GLCD_TURN_BLOCK);
        place->page = x / 8;
        place->first = (uint8_t)(GLCD_TURN_BLOCK - rows);
    } else {
        place->x = top;
        place->page = opposite_page(display, x / 8);
        place->first = 0;
    }
    place->end = (uint8_t)(place->first + rows);
}

static void part_of_block(struct glcd_run *run, const struct place *place, uint8_t *block,
                          uint8_t first, uint8_t end)
{
    run->bytes = block + first;
    run->x = (uint8_t)(place->x + first);
    run->page = place->page;
    run->count = (uint8_t)(end - first);
}

static void write_quarter_turned(glcd_display *display, const struct glcd_run *run, uint8_t rows)
    GLCD_REENTRANT
{
    for (uint8_t done = 0; rows && done < run->count; done = (uint8_t)(done + GLCD_TURN_BLOCK)) {
        struct place place;
        struct glcd_run part;
        uint8_t turned[GLCD_TURN_BLOCK];
        locate_block(display, (uint8_t)(run->x + done), run->page, &place);
        turn_block(turned, run->bytes + done, place.clockwise);
        uint8_t wanted = place.clockwise ? upside_down(rows) : rows;
        for (uint8_t i = place.first; i < place.end; i++) {
            uint8_t first = i;
            while (i < place.end && wanted & glcd_row_bit(i)) {
                i++;
            }
            if (i > first) {
                part_of_block(&part, &place, turned, first, i);
                glcd_write(display, &part);
            }
        }
    }
}

static void read_quarter_turned(glcd_display *display, const struct glcd_run *run) GLCD_REENTRANT
{
    for (uint8_t done = 0; done < run->count; done = (uint8_t)(done + GLCD_TURN_BLOCK)) {
        struct place place;
        struct glcd_run part;
        uint8_t turned[GLCD_TURN_BLOCK];
        locate_block(display, (uint8_t)(run->x + done), run->page, &place);
        glcd_zero(turned, GLCD_TURN_BLOCK);
        part_of_block(&part, &place, turned, place.first, place.end);
        glcd_read(display, &part);
        turn_block(run->bytes + done, turned, !place.clockwise);
    }
}

static const struct glcd_turn turns[] = {
    {write_quarter_turned, read_quarter_turned, GLCD_TURN_BLOCK - 1, 1},
    {write_half_turned, read_half_turned, 0, 2},
    {write_quarter_turned, read_quarter_turned, GLCD_TURN_BLOCK - 1, 3},
};

/* Reversing both scan directions also counts the columns from the other end of the RAM. */
static void flip_controller(glcd_display *display, bool flipped)
{
    uint8_t mirror = GLCD_PANEL(display, mirror);
    display->offset = GLCD_PANEL(display, offset);
    if (flipped) {
        mirror ^= GLCD_MIRROR_X | GLCD_MIRROR_Y;
        display->offset = (uint8_t)(GLCD_PANEL(display, ram_width) - GLCD_PANEL(display, width) -
                                    display->offset);
    }
    glcd_send_command(display, (uint8_t)(0xA0 | (mirror & GLCD_MIRROR_X)));
    glcd_send_command(display, (uint8_t)(0xC0 | (mirror & GLCD_MIRROR_Y)));
}

glcd_status glcd_set_rotation(glcd_display *display, int16_t degrees)
{
    uint8_t quarters = 0;
    while (degrees != quarters * 90) {
        if (++quarters == 4) {
            return GLCD_ERROR_UNSUPPORTED;
        }
    }
    uint8_t width = quarters & 1 ? GLCD_PANEL(display, height) : GLCD_PANEL(display, width);
    uint8_t height = quarters & 1 ? GLCD_PANEL(display, width) : GLCD_PANEL(display, height);
    if (display->width == 0 ||
        (display->frame && display->buffer_size < (uint16_t)GLCD_FRAME_SIZE(width, height))) {
        return GLCD_ERROR_BUFFER;
    }

    display->turn = quarters ? &turns[quarters - 1] : NULL;
    if (GLCD_PANEL(display, controller) >= GLCD_SSD1306_) {
        flip_controller(display, quarters == 2);
        display->turn = quarters == 2 ? NULL : display->turn;
    }
    display->width = width;
    display->height = height;
    display->stride = width;
    if (display->buffer) {
        display->sends_all = true;
    } else {
        display->apply = glcd_apply_to_panel;
    }
    if (!glcd_is_strip(display)) {
        glcd_open_window(display);
    }
    return glcd_report(display);
}
