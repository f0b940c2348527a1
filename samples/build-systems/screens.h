/* The scenes of a 128x32 hygrometer, for glcd_render. */
#ifndef SCREENS_H
#define SCREENS_H

#include <glcd/glcd.h>

void draw_splash(glcd_display *display, void *unused);

/* `percent` points to a uint8_t. */
void draw_humidity(glcd_display *display, void *percent);

#endif
