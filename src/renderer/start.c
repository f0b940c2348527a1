#include "start.h"

/* Where the compiler can see a panel's row, as with link-time optimisation, nothing is read. */
#ifdef __GNUC__
#define ROW(member)                                                                                \
    ((uint8_t)(__builtin_constant_p(panel->member) ? panel->member                                 \
                                                   : GLCD_READ_FLASH(&panel->member)))
#else
#define ROW(member) GLCD_READ_FLASH(&panel->member)
#endif

/* All of it, since what is off the glass now may be scrolled or flipped onto it later. */
GLCD_INLINE void blank_ram(glcd_display *display, const glcd_panel *panel)
{
    struct glcd_run zeros;
    zeros.bytes = (uint8_t *)&display->window; /* still blank, and saves stack and code */
    zeros.count = sizeof display->window;
    zeros.page = (uint8_t)(ROW(ram_height) / 8);
    do {
        zeros.page--;
        zeros.x = 0;
        do {
            glcd_write(display, &zeros);
            zeros.x = (uint8_t)(zeros.x + sizeof display->window);
        } while (zeros.x < ROW(ram_width));
    } while (zeros.page);
}

void glcd_start(glcd_display *display, const glcd_panel *panel, const glcd_port *port)
{
    uint8_t *byte = (uint8_t *)display;
    for (uint8_t left = sizeof *display; left; left--) {
        *byte++ = 0;
    }
    display->port.send_commands = port->send_commands;
    display->port.send_data = port->send_data;
    /* Where the compiler can see that these two are NULL, no code is left. */
    if (port->read_data) {
        display->port.read_data = port->read_data;
    }
    if (port->context) {
        display->port.context = port->context;
    }
    display->panel = panel;
    display->text.scale = 1;

    uint8_t i = 0;
    for (; i != (uint8_t)(ROW(setup_size) - 1); i++) {
        glcd_send_command(display, GLCD_READ_FLASH(&panel->setup[i]));
    }
    blank_ram(display, panel);
    glcd_send_command(display, GLCD_READ_FLASH(&panel->setup[i]));

    display->width = ROW(width);
    display->height = ROW(height);
    display->offset = ROW(offset);
}

void glcd_open_window(glcd_display *display)
{
    display->clip.left = display->window.left = 0;
    display->clip.top = display->window.top = 0;
    display->clip.right = display->window.right = display->width;
    display->clip.bottom = display->window.bottom = display->height;
}
