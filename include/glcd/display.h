/* A display: a panel behind a port, and one of three surfaces to draw on.
 *
 * Coordinates are signed pixels, x to the right and y down from the top left corner. Any value is
 * allowed: everything is clipped and nothing wraps. A width or height below 1 draws nothing.
 *
 * Drawing calls return nothing. A display keeps its first error, or a bus error in its place, until
 * a call that sends and returns a glcd_status, such as glcd_flush, reports it. After a bus error,
 * nothing is sent until then. Displays share no state; one display must not be used by two threads
 * at once. */
#ifndef GLCD_DISPLAY_H
#define GLCD_DISPLAY_H

#include <glcd/panel.h>
#include <glcd/port.h>
#include <glcd/state.h>

GLCD_BEGIN_C

/* What a shape's pixels become. A shape touches each of them once, so XOR leaves no holes. */
typedef uint8_t glcd_mode;
enum {
    GLCD_OR,    /* on */
    GLCD_XOR,   /* the opposite of what was there */
    GLCD_CLEAR, /* the background again; off, where there is no background */
    GLCD_ERASE, /* off */
    GLCD_COPY   /* on, and the rest of the shape's box off */
};

/* Each of the three sets the panel up, blanks it and turns it on. Pulse the panel's reset pin first
 * (the KS0108 port does so itself). `port` is copied; `buffer` must outlive the display.
 * After GLCD_ERROR_BUS, call it again before drawing. After GLCD_ERROR_BUFFER, the screen is 0 by 0
 * and other calls do no harm. */

/* No pixel RAM: each call goes straight to the panel. If the port can read, the result is exact. If
 * not, a shape is combined with the background alone, so two shapes that share a byte (one column
 * of 8 rows) overwrite each other there. */
glcd_status glcd_init_direct(glcd_display *display, const glcd_panel *panel, const glcd_port *port);

/* A buffer of any size from GLCD_STRIP_MIN_SIZE, or GLCD_ERROR_BUFFER. Draw only inside
 * glcd_render, which calls you once for each piece of the screen; outside it, calls do nothing. */
#define GLCD_STRIP_MIN_SIZE 16
glcd_status glcd_init_strip(glcd_display *display, const glcd_panel *panel, const glcd_port *port,
                            uint8_t *buffer, size_t size);

/* The whole screen in RAM: GLCD_FRAME_SIZE(width, height) bytes, or GLCD_ERROR_BUFFER. The pixels
 * come first, in page order; the rest records what glcd_flush has yet to send. */
#define GLCD_FRAME_SIZE(width, height) (((width) + ((width) + 7) / 8) * (((height) + 7) / 8) + 4)
glcd_status glcd_init_frame(glcd_display *display, const glcd_panel *panel, const glcd_port *port,
                            uint8_t *buffer, size_t size);

/* The size of the screen as it is turned now. */
static inline uint8_t glcd_width(const glcd_display *display)
{
    return display->width;
}

static inline uint8_t glcd_height(const glcd_display *display)
{
    return display->height;
}

/* A plain image of the screen's size, or GLCD_NO_ASSET. Repaints nothing. */
void glcd_set_background(glcd_display *display, glcd_asset image);

/* Shows only the background, inside the clip rectangle. */
void glcd_clear(glcd_display *display);

/* On a frame, sends the columns that were touched; after a bus error, the next flush sends them
 * all. On every surface, reports the first error since the last report. Call it also between
 * moving the controller's address yourself and drawing again. */
glcd_status glcd_flush(glcd_display *display);

/* Draws a screen. A strip calls it many times, so it must draw the same each time. Each call starts
 * with no clip rectangle, and with the font, anchor and scale that the first one had. */
typedef void (*glcd_scene)(glcd_display *display, void *context) GLCD_REENTRANT;

/* On any surface: clears the screen, draws the scene and sends the result. It leaves no clip
 * rectangle, and the text style as the scene left it. A scene only draws: it must not render, turn
 * the screen, or make another call that reports errors. */
glcd_status glcd_render(glcd_display *display, glcd_scene scene, void *context);

/* The same for one rectangle, widened to the panel's whole bytes: to multiples of 8 in y, and on a
 * screen that is turned by a quarter, in x too. */
glcd_status glcd_render_area(glcd_display *display, int16_t x, int16_t y, int16_t width,
                             int16_t height, glcd_scene scene, void *context);

/* Until it is reset or replaced, nothing outside this rectangle is drawn. */
void glcd_set_clip(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height);
void glcd_reset_clip(glcd_display *display);

/* Turns the picture clockwise by 0, 90, 180 or 270 degrees from upright, and resets the clip
 * rectangle. Repaint all of it afterwards. A quarter turn swaps width and height, for the
 * background and GLCD_FRAME_SIZE too; a frame that is then too small is GLCD_ERROR_BUFFER. Any
 * other angle is GLCD_ERROR_UNSUPPORTED. */
glcd_status glcd_set_rotation(glcd_display *display, int16_t degrees);

/* Each of these is GLCD_ERROR_UNSUPPORTED on a controller that lacks it. */

/* The controller's own scale, capped at its top: PCD8544 90, ST7565R 63, OLEDs 255. Not KS0108. */
glcd_status glcd_set_contrast(glcd_display *display, uint8_t contrast);

/* Swaps on and off across the glass, without changing RAM. Not KS0108. */
glcd_status glcd_set_inverted(glcd_display *display, bool inverted);

/* Blanks the glass and saves what power it can. RAM is kept, and drawing still works. */
glcd_status glcd_set_sleep(glcd_display *display, bool asleep);

/* Scrolls up: row y shows what was drawn at row (y + line) % 64. The rows are the glass's, so a
 * screen that is turned by a quarter moves sideways. Not PCD8544. */
glcd_status glcd_set_start_line(glcd_display *display, uint8_t line);

GLCD_END_C

#endif
