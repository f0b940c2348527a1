#include "buffer.h"
#include "bus.h"

/* Whole bytes of the panel need nothing combined with them. */
static GLCD_OUTLINE void send_background(glcd_display *display)
{
    const struct glcd_box *clip = &display->clip;
    uint8_t run[32];
    for (uint8_t page = clip->top / 8; page < clip->bottom / 8; page++) {
        glcd_seek(display, clip->left, page);
        for (uint8_t x = clip->left; x < clip->right;) {
            uint8_t count = glcd_min((uint8_t)(clip->right - x), sizeof run);
            glcd_load_background(display, run, x, page, count);
            glcd_write(display, run, count);
            x = (uint8_t)(x + count);
        }
    }
}

static GLCD_OUTLINE void restore_background(glcd_display *display)
{
    glcd_pass pass;
    if (glcd_begin(&pass, display, 0, 0, GLCD_FAR, GLCD_FAR, GLCD_OR | GLCD_RESTORE)) {
        while (glcd_next_piece(&pass)) {
        }
    }
}

void glcd_clear(glcd_display *display)
{
    bool whole_bytes = ((display->clip.top | display->clip.bottom) & 7) == 0;
    if (!display->buffer && !display->turn && whole_bytes) {
        send_background(display);
    } else {
        restore_background(display);
    }
}
