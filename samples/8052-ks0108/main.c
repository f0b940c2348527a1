/* A picture and text on a 128x64 KS0108, with no pixel RAM. */
#include <8052.h>

#include "port.h"
#include "screens.h"

/* The stack needs nearly all of the internal RAM. */
static __xdata glcd_display display;

/* A function of its own, so that `port` has left the stack before the drawing starts. */
static glcd_status open_display(void)
{
    glcd_port port;
    open_port(&port);
    port.read_data = NULL; /* text that is merged with the glass would overflow the stack */
    return glcd_init_direct(&display, &glcd_ks0108_128x64, &port);
}

int main(void)
{
    while (open_display() != GLCD_OK || show_screen(&display) != GLCD_OK) {
        /* The module is missing or stuck: try again. */
    }
    for (;;) {
        PCON |= PD; /* power down; the pins and the picture stay */
    }
}
