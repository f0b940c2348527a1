/* The renderer's state. It is in a header only so that you can allocate it: every member is
 * private, and may change in any release. */
#ifndef GLCD_STATE_H
#define GLCD_STATE_H

#include <glcd/panel.h>
#include <glcd/port.h>

typedef struct glcd_display {
    uint8_t width;
    uint8_t height;
} glcd_display;

struct glcd_text_style {
    glcd_asset font;
};

#endif
