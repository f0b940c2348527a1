#include "render.h"

#include "buffer.h"
#include "bus.h"
#include "clip.h"
#include "start.h"

static void draw_strip(glcd_display *display, glcd_scene scene, void *context)
{
    const struct glcd_box *strip = &display->window;
    struct glcd_run run;
    run.x = display->buffer_x = strip->left;
    run.count = display->stride = (uint8_t)(strip->right - strip->left);
    display->buffer_page = strip->top / 8;
    display->clip = *strip;

    run.bytes = display->buffer;
    for (run.page = display->buffer_page; run.page <= (uint8_t)(strip->bottom - 1) / 8;
         run.page++) {
        glcd_load_background(display, &run);
        run.bytes += run.count;
    }
    scene(display, context);
    glcd_send_box(display, strip);
}

/* A strip is as many whole pages of the area as the buffer holds, or else a part of one page. */
static void draw_strips(glcd_display *display, const struct glcd_box *area, glcd_scene scene,
                        void *context)
{
    struct glcd_box *strip = &display->window;
    uint8_t width = (uint8_t)(area->right - area->left);
    uint8_t height = 8;
    struct glcd_text_style style;
    style = display->text; /* SDCC cannot initialise one structure from another */
    if (display->buffer_size < width) {
        width = (uint8_t)(display->buffer_size & 0xF8);
    }
    for (uint16_t size = (uint16_t)(2 * width); size <= display->buffer_size && height < 248;
         size = (uint16_t)(size + width)) {
        height = (uint8_t)(height + 8);
    }
    for (strip->top = area->top; strip->top < area->bottom; strip->top = strip->bottom) {
        strip->bottom =
            (uint8_t)(strip->top + glcd_min((uint8_t)(area->bottom - strip->top), height));
        for (strip->left = area->left; strip->left < area->right; strip->left = strip->right) {
            strip->right =
                (uint8_t)(strip->left + glcd_min((uint8_t)(area->right - strip->left), width));
            display->text = style;
            draw_strip(display, scene, context);
        }
    }
    /* The loops have left the window empty. */
    display->clip = *strip;
}

void glcd_repaint(glcd_display *display, const struct glcd_box *area, glcd_scene scene,
                  void *context)
{
    if (glcd_is_strip(display)) {
        draw_strips(display, area, scene, context);
        return;
    }
    display->clip = display->window = *area;
    if (display->frame) {
        display->frame->clear(display);
    } else {
        glcd_clear_panel(display);
    }
    scene(display, context);
    glcd_open_window(display);
}

void glcd_widen_to_bytes(const glcd_display *display, struct glcd_box *area)
{
    uint8_t grain = glcd_grain(display);
    area->left &= (uint8_t)~grain;
    area->right = (uint8_t)(((area->right - 1) | grain) + 1);
    area->top &= 0xF8;
    area->bottom =
        (uint8_t)(glcd_min((uint8_t)(area->bottom - 1) | 7, (uint8_t)(display->height - 1)) + 1);
}

glcd_status glcd_flush(glcd_display *display)
{
    if (display->frame) {
        display->frame->flush(display);
    }
    return glcd_report(display);
}

glcd_status glcd_render(glcd_display *display, glcd_scene scene, void *context)
{
    struct glcd_box screen;
    glcd_whole_screen(display, &screen);
    if (display->width) { /* which it has not after GLCD_ERROR_BUFFER */
        glcd_repaint(display, &screen, scene, context);
    }
    return glcd_flush(display);
}

glcd_status glcd_render_area(glcd_display *display, int16_t x, int16_t y, int16_t width,
                             int16_t height, glcd_scene scene, void *context)
{
    struct glcd_box area;
    glcd_whole_screen(display, &area);
    glcd_intersect(&area, &area, x, y, width, height);
    if (!glcd_is_empty(&area)) {
        glcd_widen_to_bytes(display, &area);
        glcd_repaint(display, &area, scene, context);
    }
    return glcd_flush(display);
}
