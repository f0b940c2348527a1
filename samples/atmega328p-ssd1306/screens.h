#ifndef SCREENS_H
#define SCREENS_H

#include <glcd/glcd.h>

#define SCREEN_COUNT 4

/* Screen 0 is the whole dashboard. Each later one sends only the digits that change. */
glcd_status show_screen(glcd_display *display, uint8_t screen);

#endif
