/* Walks a box in pieces of the stencil's size: along each page, then down. */
#include "kernels.h"
#include "pass.h"

/* Pieces end on multiples of 8, so that a quarter turn never splits a byte of the glass. */
static void place_stencil(glcd_pass *pass, uint8_t left, uint8_t top)
{
    uint8_t size = pass->mode & GLCD_MASKED ? GLCD_STENCIL_SIZE / 2 : GLCD_STENCIL_SIZE;
    uint8_t start = left & 0xF8;
    pass->area.left = left;
    pass->area.top = top;
    pass->area.right = (uint8_t)(start + glcd_min((uint8_t)(pass->box.right - start), size));
    pass->area.bottom = (uint8_t)(glcd_min(top | 7, (uint8_t)(pass->box.bottom - 1)) + 1);
    pass->pixels = pass->stencil + (left & 7);
    glcd_zero(pass->stencil, GLCD_STENCIL_SIZE);
}

void glcd_first_stencil(glcd_pass *pass)
{
    pass->mode &= (uint8_t)~GLCD_SPARSE;
    pass->stride = 0;
    pass->set = 0xFF;
    pass->flip = 0;
    place_stencil(pass, pass->box.left, pass->box.top);
}

bool glcd_next_stencil(glcd_pass *pass)
{
    pass->finish_piece(pass);
    uint8_t left = pass->area.right;
    uint8_t top = pass->area.top;
    if (left == pass->box.right) {
        left = pass->box.left;
        top = pass->area.bottom;
        if (top == pass->box.bottom) {
            return false;
        }
    }
    place_stencil(pass, left, top);
    return true;
}
