/* The frame surface: the whole screen in RAM, and a record of what has yet to be sent. */
#include "buffer.h"
#include "bus.h"
#include "render.h"
#include "start.h"
#include "touched.h"

static void send_columns(glcd_display *display, uint8_t right, uint8_t count, uint8_t page)
{
    struct glcd_run run;
    run.x = (uint8_t)(right - count);
    run.page = page;
    run.count = count;
    run.bytes = display->buffer + (uint16_t)(page * display->width) + run.x;
    glcd_send_run(display, &run);
}

/* Sends each run of touched columns in a page, from column x on, and forgets it. */
GLCD_INLINE void send_touched_groups(glcd_display *display, uint8_t *bits, uint8_t x,
                                     uint8_t groups, uint8_t page)
{
    uint8_t run = 0;
    do {
        uint8_t touched = *bits;
        *bits++ = 0;
        if (touched && glcd_grain(display)) {
            touched = 0xFF;
        }
        uint8_t next_group = (uint8_t)(x + 8);
        for (; (touched | run) && x != next_group; x++, touched >>= 1) {
            if (touched & 1) {
                run++;
            } else if (run) {
                send_columns(display, x, run, page);
                run = 0;
            }
        }
        x = next_group;
    } while (--groups);
    if (run) {
        send_columns(display, x, run, page);
    }
}

static GLCD_OUTLINE void send_touched(glcd_display *display, struct glcd_touched *touched)
{
    uint8_t stride = glcd_group_count(display);
    uint8_t group = touched->first_group;
    uint8_t groups = (uint8_t)(touched->last_group - group + 1);
    uint8_t last_page = touched->last_page;
    for (uint8_t page = touched->first_page; page <= last_page; page++) {
        send_touched_groups(display, glcd_touched_bits(touched) + (uint16_t)(page * stride) + group,
                            (uint8_t)(group * 8), groups, page);
    }
}

static GLCD_OUTLINE void send_all(glcd_display *display, struct glcd_touched *touched)
{
    struct glcd_box screen;
    glcd_whole_screen(display, &screen);
    glcd_send_box(display, &screen);
    uint8_t stride = glcd_group_count(display);
    uint8_t *bits = glcd_touched_bits(touched);
    for (uint8_t pages = glcd_page_count(display); pages; pages--, bits += stride) {
        glcd_zero(bits, stride);
    }
}

static void empty_bounds(struct glcd_touched *touched)
{
    touched->first_page = touched->first_group = UINT8_MAX;
    touched->last_page = touched->last_group = 0;
}

static void flush_frame(glcd_display *display) GLCD_REENTRANT
{
    struct glcd_touched *touched = glcd_frame_touched(display);
    if (display->sends_all) {
        send_all(display, touched);
    } else if (touched->first_page <= touched->last_page) {
        send_touched(display, touched);
    }
    empty_bounds(touched);
    /* There is no telling what a failing bus has delivered. */
    display->sends_all = display->status == GLCD_ERROR_BUS;
}

static void clear_frame(glcd_display *display) GLCD_REENTRANT
{
    glcd_wipe(display, &display->clip, GLCD_RESTORE);
}

static const struct glcd_frame frame = {clear_frame, flush_frame};

static void apply_to_frame(glcd_display *display, struct glcd_stencil *stencil) GLCD_REENTRANT
{
    struct glcd_run part;
    glcd_apply_to_buffer(display, stencil);
    part = stencil->ink;
    part.count = 0;
    while (!display->sends_all && glcd_next_run(&stencil->ink, &part)) {
        glcd_touch(display, part.x, (uint8_t)(part.x + part.count), part.page, part.page);
    }
}

glcd_status glcd_init_frame(glcd_display *display, const glcd_panel *panel, const glcd_port *port,
                            uint8_t *buffer, size_t size)
{
    glcd_start(display, panel, port);
    uint16_t needed = (uint16_t)GLCD_FRAME_SIZE(display->width, display->height);
    if (!glcd_take_buffer(display, buffer, size, needed)) {
        return glcd_report(display);
    }
    for (uint16_t i = 0; i < needed; i++) {
        buffer[i] = 0;
    }
    display->stride = display->width;
    display->apply = apply_to_frame;
    display->frame = &frame;
    empty_bounds(glcd_frame_touched(display));
    glcd_open_window(display);
    return glcd_report(display);
}
