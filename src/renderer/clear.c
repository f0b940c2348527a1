/* Showing only the background. */
#include "buffer.h"
#include "bus.h"
#include "clip.h"
#include "pass.h"
#include "render.h"

/* Whole bytes of the panel need nothing combined with them. */
static GLCD_OUTLINE void send_background(glcd_display *display)
{
    const struct glcd_box *clip = &display->clip;
    uint8_t bytes[GLCD_STENCIL_SIZE];
    struct glcd_run run;
    run.bytes = bytes;
    for (run.page = clip->top / 8; run.page < clip->bottom / 8; run.page++) {
        for (run.x = clip->left; run.x < clip->right; run.x = (uint8_t)(run.x + run.count)) {
            run.count = glcd_min((uint8_t)(clip->right - run.x), sizeof bytes);
            glcd_load_background(display, &run);
            glcd_write(display, &run);
        }
    }
}

static GLCD_OUTLINE void apply_blank_stencils(glcd_display *display)
{
    glcd_pass pass;
    pass.display = display;
    pass.mode = GLCD_OR | GLCD_RESTORE;
    pass.area = display->clip;
    glcd_first_stencil(&pass);
    while (glcd_next_stencil(&pass)) {
    }
}

void glcd_clear_panel(glcd_display *display)
{
    if (!display->turn && glcd_is_whole_pages(&display->clip)) {
        send_background(display);
    } else {
        apply_blank_stencils(display);
    }
}

void glcd_clear(glcd_display *display)
{
    if (glcd_is_empty(&display->clip)) {
        return;
    }
    if (display->buffer) {
        glcd_wipe(display, &display->clip, GLCD_RESTORE);
    } else {
        glcd_clear_panel(display);
    }
}
