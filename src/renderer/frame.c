/* The frame surface: the whole screen in RAM, and a record of what has yet to be sent. */
#include "buffer.h"
#include "bus.h"
#include "kernels.h"
#include "start.h"

static void send_columns(glcd_display *display, uint8_t left, uint8_t right, uint8_t page)
{
    glcd_send_run(display, left, page, glcd_buffer_byte(display, left, page),
                  (uint8_t)(right - left));
}

static void send_touched(glcd_display *display, const uint8_t *bits, uint8_t page)
{
    uint8_t run = 0;
    uint8_t x = 0;
    for (uint8_t left = glcd_touched_stride(display); left; left--) {
        uint8_t touched = *bits++;
        if (!touched && !run) {
            x = (uint8_t)(x + 8);
            continue;
        }
        if (touched && glcd_grain(display)) {
            touched = 0xFF;
        }
        do {
            if (touched & 1) {
                run++;
            } else if (run) {
                send_columns(display, (uint8_t)(x - run), x, page);
                run = 0;
            }
            touched >>= 1;
        } while (++x & 7);
    }
    if (run) {
        send_columns(display, (uint8_t)(x - run), x, page);
    }
}

static void flush_frame(glcd_display *display) GLCD_REENTRANT
{
    uint8_t *bits = glcd_touched_bits(display);
    uint8_t stride = glcd_touched_stride(display);
    for (uint8_t page = 0; page < glcd_page_count(display); page++, bits += stride) {
        if (display->tracking) {
            send_touched(display, bits, page);
        } else {
            send_columns(display, 0, display->width, page);
        }
        if (display->status == GLCD_ERROR_BUS) {
            return;
        }
        glcd_zero(bits, stride);
    }
    display->tracking = true;
}

glcd_status glcd_init_frame(glcd_display *display, const glcd_panel *panel, const glcd_port *port,
                            uint8_t *buffer, size_t size)
{
    glcd_start(display, panel, port);
    uint16_t needed = (uint16_t)GLCD_FRAME_SIZE(display->width, display->height);
    if (!buffer || size < needed) {
        glcd_fail(display, GLCD_ERROR_BUFFER);
        display->width = display->height = 0;
        return glcd_report(display);
    }
    for (uint16_t i = 0; i < needed; i++) {
        buffer[i] = 0;
    }
    display->buffer = buffer;
    display->buffer_size = size < UINT16_MAX ? (uint16_t)size : UINT16_MAX;
    display->stride = display->width;
    display->tracking = true;
    display->first_piece = glcd_first_in_buffer;
    display->flush = flush_frame;
    glcd_open_window(display);
    return glcd_report(display);
}
