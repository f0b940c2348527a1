/* All that a sample knows of its board. */
#ifndef PORT_H
#define PORT_H

#include <glcd/port.h>

/* Sets up the pins and the bus, resets the panel where the board must, and fills in `port`. */
void open_port(glcd_port *port);

#endif
