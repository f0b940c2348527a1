#ifndef SCREENS_H
#define SCREENS_H

#include <glcd/glcd.h>

#define SLIDE_STEPS  24
#define ROLL_STEPS   32
#define SCREEN_COUNT (SLIDE_STEPS + ROLL_STEPS)

/* Called in order, these slide the logo in from the left and then roll the picture up once. */
glcd_status show_screen(glcd_display *display, uint8_t screen);

#endif
