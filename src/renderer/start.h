/* What the three surfaces share in starting up. */
#ifndef GLCD_RENDERER_START_H
#define GLCD_RENDERER_START_H

#include <glcd/display.h>

/* Resets the state, then sets the panel up, blanks it and turns it on. The window is left empty. */
void glcd_start(glcd_display *display, const glcd_panel *panel, const glcd_port *port);

/* Makes the window, and the clip rectangle, the whole screen. */
void glcd_open_window(glcd_display *display);

#endif
