/* The renderer, under a name by which Arduino finds the library. Each port is a header of its own,
 * so that a sketch links only the bus that it uses: glcd_spi.h, glcd_wire.h and glcd_parallel.h. */
#ifndef GLCD_H
#define GLCD_H

#include <glcd/glcd.h>

#endif
