/* Shapes. A shape's box, which GLCD_COPY blanks, is the smallest rectangle around it unless said
 * otherwise. An outline is those pixels of the filled shape that have a neighbour outside it: left,
 * right, above or below. Angles are degrees, clockwise from 12 o'clock; any value is allowed. */
#ifndef GLCD_SHAPES_H
#define GLCD_SHAPES_H

#include <glcd/display.h>

GLCD_BEGIN_C

void glcd_draw_pixel(glcd_display *display, int16_t x, int16_t y, glcd_mode mode);

/* Both ends are included, and their order makes no difference. */
void glcd_draw_line(glcd_display *display, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                    glcd_mode mode);

void glcd_draw_rect(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height,
                    glcd_mode mode);
void glcd_fill_rect(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height,
                    glcd_mode mode);

/* The corners are quarters of a circle; a radius that does not fit is reduced. */
void glcd_draw_rounded_rect(glcd_display *display, int16_t x, int16_t y, int16_t width,
                            int16_t height, uint8_t radius, glcd_mode mode);
void glcd_fill_rounded_rect(glcd_display *display, int16_t x, int16_t y, int16_t width,
                            int16_t height, uint8_t radius, glcd_mode mode);

/* Around the pixel x, y, and 2 * radius + 1 pixels across. */
void glcd_draw_circle(glcd_display *display, int16_t x, int16_t y, uint8_t radius, glcd_mode mode);
void glcd_fill_circle(glcd_display *display, int16_t x, int16_t y, uint8_t radius, glcd_mode mode);
void glcd_draw_ellipse(glcd_display *display, int16_t x, int16_t y, uint8_t x_radius,
                       uint8_t y_radius, glcd_mode mode);
void glcd_fill_ellipse(glcd_display *display, int16_t x, int16_t y, uint8_t x_radius,
                       uint8_t y_radius, glcd_mode mode);

/* The part of a circle's outline from `start` clockwise to `end`. Equal angles draw nothing, and
 * angles a whole turn apart draw all of it. The box is the circle's. */
void glcd_draw_arc(glcd_display *display, int16_t x, int16_t y, uint8_t radius, int16_t start,
                   int16_t end, glcd_mode mode);

/* The three lines between the corners; and the same with all that they enclose. */
void glcd_draw_triangle(glcd_display *display, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                        int16_t x2, int16_t y2, glcd_mode mode);
void glcd_fill_triangle(glcd_display *display, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                        int16_t x2, int16_t y2, glcd_mode mode);

/* A gauge's needle: the line at `angle` from x, y, between two distances from there. */
void glcd_draw_needle(glcd_display *display, int16_t x, int16_t y, uint8_t inner_radius,
                      uint8_t outer_radius, int16_t angle, glcd_mode mode);

/* A box that is filled for `level` pixels, from its left or from its bottom. The level is capped at
 * the box, and GLCD_COPY blanks the rest, so it also shortens a bar. */
void glcd_draw_hbar(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height,
                    int16_t level, glcd_mode mode);
void glcd_draw_vbar(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height,
                    int16_t level, glcd_mode mode);

GLCD_END_C

#endif
