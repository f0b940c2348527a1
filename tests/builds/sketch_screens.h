/* What each Arduino sketch must show soon after it starts, drawn on the PC in whole strings. */
#ifndef TESTS_BUILDS_SKETCH_SCREENS_H
#define TESTS_BUILDS_SKETCH_SCREENS_H

#include <glcd/glcd.h>

void draw_parallel_logo(glcd_display *display, void *unused);
void draw_print_edges(glcd_display *display, void *unused);
void draw_spi_print(glcd_display *display, void *unused);
void draw_wire_gauge(glcd_display *display, void *unused);

#endif
