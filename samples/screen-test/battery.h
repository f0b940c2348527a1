/* The screen under test. It is firmware, and knows nothing of the model. */
#ifndef BATTERY_H
#define BATTERY_H

#include <glcd/display.h>

/* A glcd_scene, whose context points to the charge: a uint8_t, in percent. */
void draw_battery(glcd_display *display, void *context) GLCD_REENTRANT;

#endif
