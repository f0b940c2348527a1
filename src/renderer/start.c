#include "start.h"

#include "bus.h"
#include "kernels.h"

/* All of it, since what is off the glass now may be scrolled or flipped onto it later. */
static void blank_ram(glcd_display *display)
{
    uint8_t zeros[4] = {0};
    uint8_t page = GLCD_PANEL(display, ram_height) / 8;
    while (page--) {
        glcd_seek(display, 0, page);
        for (uint8_t left = GLCD_PANEL(display, ram_width) / sizeof zeros; left; left--) {
            glcd_write(display, zeros, sizeof zeros);
        }
    }
}

void glcd_start(glcd_display *display, const glcd_panel *panel, const glcd_port *port)
{
    glcd_zero((uint8_t *)display, sizeof *display);
    display->port.send_commands = port->send_commands;
    display->port.send_data = port->send_data;
    display->port.read_data = port->read_data;
    display->port.context = port->context;
    display->panel = panel;
    display->text.scale = 1;

    for (uint8_t i = 0; i < GLCD_PANEL(display, setup_size); i++) {
        glcd_send_command(display, GLCD_PANEL(display, setup[i]));
    }
    blank_ram(display);
    glcd_send_command(display, GLCD_PANEL(display, controller) == GLCD_PCD8544_ ? 0x0C : 0xAF);

    display->width = GLCD_PANEL(display, width);
    display->height = GLCD_PANEL(display, height);
    display->offset = GLCD_PANEL(display, offset);
}

void glcd_open_window(glcd_display *display)
{
    display->clip.left = display->window.left = 0;
    display->clip.top = display->window.top = 0;
    display->clip.right = display->window.right = display->width;
    display->clip.bottom = display->window.bottom = display->height;
}
