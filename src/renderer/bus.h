/* Bytes to and from the panel. A failure is kept in the display, and silences all of these. */
#ifndef GLCD_RENDERER_BUS_H
#define GLCD_RENDERER_BUS_H

#include <glcd/display.h>

#include "bits.h"

#define GLCD_PANEL(display, member) GLCD_READ_FLASH(&(display)->panel->member)

/* Columns of one page. */
struct glcd_run {
    uint8_t *bytes;
    uint8_t x;
    uint8_t page;
    uint8_t count;
};

/* A quarter turn moves blocks of this many columns and rows. */
#define GLCD_TURN_BLOCK 8

/* Stands between the screen and the glass when the picture is turned in software. */
struct glcd_turn {
    /* Of a quarter turn, only the `rows` of the run's page are sent. */
    void (*write)(glcd_display *display, const struct glcd_run *run, uint8_t rows) GLCD_REENTRANT;
    void (*read)(glcd_display *display, const struct glcd_run *run) GLCD_REENTRANT;
    uint8_t grain; /* 7 if runs must start and end on multiples of 8, else 0 */
    uint8_t quarters;
};

GLCD_INLINE uint8_t glcd_grain(const glcd_display *display)
{
    return display->turn ? display->turn->grain : 0;
}

/* Keeps an error for the next report, unless an earlier one is waiting. */
GLCD_INLINE void glcd_fail(glcd_display *display, glcd_status status)
{
    if (display->status == GLCD_OK) {
        display->status = status;
    }
}

/* Returns the kept error, and forgets it and the controller's address. */
glcd_status glcd_report(glcd_display *display);

void glcd_send_commands(glcd_display *display, const uint8_t *bytes, uint8_t count);
void glcd_send_command(glcd_display *display, uint8_t command);

/* On the glass. */
void glcd_write(glcd_display *display, const struct glcd_run *run);
void glcd_read(glcd_display *display, const struct glcd_run *run);

/* On the screen, however it is turned. */
GLCD_INLINE void glcd_send_run(glcd_display *display, const struct glcd_run *run)
{
    if (display->turn) {
        display->turn->write(display, run, 0xFF);
    } else {
        glcd_write(display, run);
    }
}

#endif
