#include "builds/sketch_screens.h"

#include <glcd/fonts/big_font.h>
#include <glcd/fonts/small_font.h>

#include "logo.h"

void draw_parallel_logo(glcd_display *display, void *unused)
{
    (void)unused;
    glcd_fill_rounded_rect(display, 26, 13, 76, 38, 6, GLCD_OR);
    glcd_draw_image(display, 32, 16, LOGO_WIDTH, LOGO_HEIGHT, GLCD_ASSET(logo), GLCD_ERASE);
}

/* The font lacks ¿, so that draws the box. */
void draw_print_edges(glcd_display *display, void *unused)
{
    (void)unused;
    glcd_set_font(display, GLCD_ASSET(small_font));
    glcd_draw_text(display, 0, 0, "°→¿|", GLCD_OR);
    glcd_draw_text(display, 0, 8, "¿|¿|¿", GLCD_OR);
    glcd_draw_text(display, 0, 16, "Nld", GLCD_OR);
    glcd_draw_text(display, 168, 8, "fits", GLCD_OR);
    glcd_draw_text(display, 168, 16, "wrap", GLCD_OR);
    glcd_draw_text(display, 168, 24, "ped", GLCD_OR);
    glcd_draw_text(display, 156, 56, "anchor", GLCD_OR);
}

void draw_spi_print(glcd_display *display, void *unused)
{
    (void)unused;
    glcd_set_font(display, GLCD_ASSET(small_font));
    glcd_draw_text(display, 0, 0, "Hello, glcd", GLCD_OR);
    glcd_draw_text(display, 0, 8, "21.5 °C", GLCD_OR);
    glcd_draw_text(display, 0, 40, "Up 0 s", GLCD_OR);
}

void draw_wire_gauge(glcd_display *display, void *unused)
{
    (void)unused;
    glcd_draw_arc(display, 64, 44, 42, 270, 450, GLCD_OR);
    glcd_draw_needle(display, 64, 44, 0, 38, -18, GLCD_OR);
    glcd_set_font(display, GLCD_ASSET(big_font));
    glcd_draw_text(display, 56, 48, "40", GLCD_OR);
}
