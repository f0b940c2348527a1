#ifndef SCREENS_H
#define SCREENS_H

#include <glcd/glcd.h>

#define SCREEN_COUNT 70

glcd_status show_screen(glcd_display *display, uint8_t screen);

#endif
