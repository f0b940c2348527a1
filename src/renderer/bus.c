#include "bus.h"

#define NOWHERE 0xFF

glcd_status glcd_report(glcd_display *display)
{
    glcd_status status = display->status;
    display->status = GLCD_OK;
    return status;
}

void glcd_send_commands(glcd_display *display, const uint8_t *bytes, uint8_t count)
{
    display->next_page = NOWHERE;
    if (display->status != GLCD_ERROR_BUS &&
        !display->port.send_commands(display->port.context, bytes, count)) {
        display->status = GLCD_ERROR_BUS;
    }
}

void glcd_send_command(glcd_display *display, uint8_t command)
{
    glcd_send_commands(display, &command, 1);
}

void glcd_seek(glcd_display *display, uint8_t x, uint8_t page)
{
    if (x == display->next_x && page == display->next_page) {
        return;
    }
    uint8_t column = (uint8_t)(x + display->offset);
    uint8_t address[3];
    uint8_t count = 3;
    address[0] = (uint8_t)(0xB0 | page);
    address[1] = column & 0x0F;
    address[2] = (uint8_t)(0x10 | column >> 4);
    if (GLCD_PANEL(display, controller) == GLCD_PCD8544_) {
        address[0] = (uint8_t)(0x40 | page);
        address[1] = (uint8_t)(0x80 | column);
        count = 2;
    }
    glcd_send_commands(display, address, count);
    display->next_x = x;
    display->next_page = page;
}

void glcd_write(glcd_display *display, const uint8_t *bytes, uint8_t count)
{
    display->next_x = (uint8_t)(display->next_x + count);
    if (display->status == GLCD_ERROR_BUS ||
        !display->port.send_data(display->port.context, bytes, count)) {
        display->status = GLCD_ERROR_BUS;
        display->next_page = NOWHERE;
    }
}

void glcd_read(glcd_display *display, uint8_t x, uint8_t page, uint8_t *bytes, uint8_t count)
{
    /* A read needs a fresh address, and leaves the controller's in doubt. */
    display->next_page = NOWHERE;
    glcd_seek(display, x, page);
    display->next_page = NOWHERE;
    if (display->status != GLCD_ERROR_BUS &&
        !display->port.read_data(display->port.context, bytes, count)) {
        display->status = GLCD_ERROR_BUS;
    }
}

void glcd_send_run(glcd_display *display, uint8_t x, uint8_t page, const uint8_t *bytes,
                   uint8_t count)
{
    if (display->turn) {
        display->turn->write(display, x, page, bytes, count, 0xFF);
        return;
    }
    glcd_seek(display, x, page);
    glcd_write(display, bytes, count);
}
