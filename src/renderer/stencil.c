#include "stencil.h"

#include "buffer.h"

bool glcd_next_run(const struct glcd_run *ink, struct glcd_run *part)
{
    uint8_t i = (uint8_t)(part->x - ink->x);
    uint8_t first = (uint8_t)(i + part->count);
    while (first < ink->count && !ink->bytes[first]) {
        first++;
    }
    part->bytes += (uint8_t)(first - i);
    part->x = (uint8_t)(ink->x + first);
    for (i = first; i < ink->count && ink->bytes[i]; i++) {
    }
    part->count = (uint8_t)(i - first);
    return i != first;
}

void glcd_combine(const glcd_display *display, struct glcd_stencil *stencil, uint8_t *under)
{
    uint8_t mode = stencil->mode;
    uint8_t set = glcd_sets(mode);
    uint8_t flip = glcd_flips(mode);
    uint8_t cover = glcd_covers_box(mode) ? stencil->rows : 0;
    glcd_asset background = GLCD_NO_ASSET;
    if (display->background && (mode & GLCD_RESTORE || mode == GLCD_CLEAR)) {
        background = glcd_background_byte(display, stencil->ink.x, stencil->ink.page);
    }

    uint8_t *next = stencil->ink.bytes;
    uint8_t count = stencil->ink.count;
    do {
        uint8_t ink = *next;
        if (mode & GLCD_MASKED) {
            cover = next[GLCD_STENCIL_SIZE / 2];
        }
        uint8_t touched = ink | cover;
        uint8_t byte = (uint8_t)(((*under & ~cover) | (ink & set)) ^ (ink & flip));
        if (background) {
            byte |= (uint8_t)(glcd_read_next(&background) & touched);
        }
        *under++ = byte;
        *next++ = touched;
    } while (--count);
}

void glcd_apply_to_buffer(glcd_display *display, struct glcd_stencil *stencil) GLCD_REENTRANT
{
    glcd_combine(display, stencil, glcd_buffer_byte(display, stencil->ink.x, stencil->ink.page));
}
