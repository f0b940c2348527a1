#ifndef SCREENS_H
#define SCREENS_H

#include <glcd/glcd.h>

glcd_status show_screen(glcd_display *display);

#endif
