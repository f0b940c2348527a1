#include "bus.h"

#define NOWHERE 0xFF

typedef bool (*sender)(void *context, const uint8_t *bytes, uint8_t count) GLCD_REENTRANT;

GLCD_INLINE void send(glcd_display *display, const uint8_t *bytes, uint8_t count, sender by)
{
    if (display->status != GLCD_ERROR_BUS && !by(display->port.context, bytes, count)) {
        display->status = GLCD_ERROR_BUS;
    }
}

/* Every failure, and every command but an address, is followed by a report. */
glcd_status glcd_report(glcd_display *display)
{
    glcd_status status = display->status;
    display->status = GLCD_OK;
    display->next_page = NOWHERE;
    return status;
}

void glcd_send_commands(glcd_display *display, const uint8_t *bytes, uint8_t count)
{
    GLCD_IN_BASE_REGISTER(display);
    send(display, bytes, count, display->port.send_commands);
}

GLCD_OUTLINE void glcd_send_command(glcd_display *display, uint8_t command)
{
    display->command[0] = command;
    glcd_send_commands(display, display->command, 1);
}

GLCD_INLINE void seek(glcd_display *display, uint8_t x, uint8_t page)
{
    uint8_t column = (uint8_t)(x + display->offset);
    uint8_t count = 3;
    display->next_page = page;
    display->command[2] = (uint8_t)(0x10 | column >> 4);
    if (GLCD_PANEL(display, controller) == GLCD_PCD8544_) {
        page |= 0x40;
        column |= 0x80;
        count = 2;
    } else {
        page |= 0xB0;
        column &= 0x0F;
    }
    display->command[0] = page;
    display->command[1] = column;
    glcd_send_commands(display, display->command, count);
}

void glcd_write(glcd_display *display, const struct glcd_run *run)
{
    const uint8_t *bytes = run->bytes;
    uint8_t count = run->count;
    uint8_t x = run->x;
    uint8_t next_x = display->next_x;
    display->next_x = (uint8_t)(x + count);
    if (x != next_x || run->page != display->next_page) {
        seek(display, x, run->page);
    }
    send(display, bytes, count, display->port.send_data);
}

void glcd_read(glcd_display *display, const struct glcd_run *run)
{
    /* A read needs a fresh address, and leaves the controller's in doubt. */
    seek(display, run->x, run->page);
    display->next_page = NOWHERE;
    if (display->status != GLCD_ERROR_BUS &&
        !display->port.read_data(display->port.context, run->bytes, run->count)) {
        display->status = GLCD_ERROR_BUS;
    }
}
