/* The demo's six screens, for an 84x48 display. This is firmware: the same code runs on a PC and on
 * an ATmega328P. */
#ifndef DEMO_SCREENS_H
#define DEMO_SCREENS_H

#include <glcd/display.h>

enum {
    DEMO_TEXT,
    DEMO_XOR,
    DEMO_HORIZONTAL_BARS,
    DEMO_VERTICAL_BARS,
    DEMO_BITMAP,
    DEMO_GAUGE,
    DEMO_SCREEN_COUNT
};

/* Replaces whatever a direct or a frame surface shows. */
glcd_status demo_draw_screen(glcd_display *display, uint8_t screen);

#endif
