/* The renderer's state. It is in a header only so that you can allocate it: every member is
 * private, and may change in any release.
 *
 * The function pointers are how a program pays only for what it calls: each is set by the call
 * that asks for a feature, so nothing else refers to that feature's code. */
#ifndef GLCD_STATE_H
#define GLCD_STATE_H

#include <glcd/panel.h>
#include <glcd/port.h>

struct glcd_decoder;
struct glcd_display;
struct glcd_frame;
struct glcd_line;
struct glcd_stencil;
struct glcd_turn;

/* Right and bottom are just outside. */
struct glcd_box {
    uint8_t left;
    uint8_t top;
    uint8_t right;
    uint8_t bottom;
};

typedef void (*glcd_line_drawer_)(struct glcd_display *display, struct glcd_line *line)
    GLCD_REENTRANT;

struct glcd_text_style {
    glcd_asset font;
    const struct glcd_decoder *decoder; /* NULL for a cell font */
    glcd_line_drawer_ draw_line;
    glcd_line_drawer_ draw_anchored; /* called first, once an anchor is set */
    uint8_t anchor;
    uint8_t scale;
};

typedef struct glcd_display {
    glcd_port port;
    const glcd_panel *panel;
    glcd_status status;
    bool asleep;
    uint8_t offset;     /* the controller's column at the left of the glass */
    uint8_t next_x;     /* where the controller will put its next byte, */
    uint8_t next_page;  /* so that a run which follows on needs no address */
    uint8_t command[3]; /* cheaper here than on the stack */

    uint8_t width; /* as turned */
    uint8_t height;
    const struct glcd_turn *turn; /* NULL unless the picture is turned in software */

    void (*apply)(struct glcd_display *display, struct glcd_stencil *stencil) GLCD_REENTRANT;
    const struct glcd_frame *frame; /* NULL unless the buffer is one */
    uint8_t *buffer;                /* NULL on the direct surface */
    uint16_t buffer_size;
    uint8_t buffer_x; /* the column and page of the buffer's first byte */
    uint8_t buffer_page;
    uint8_t stride;
    bool sends_all; /* the whole buffer will be sent, so what is touched need not be noted */

    struct glcd_box window; /* what is being painted: the screen, an area or a strip */
    struct glcd_box clip;   /* within the window */
    glcd_asset background;
    struct glcd_text_style text;
} glcd_display;

#endif
