#include "pass.h"

bool glcd_clip_pass(glcd_pass *pass, int16_t left, int16_t top, int16_t right, int16_t bottom)
{
    const struct glcd_box *clip = &pass->display->clip;
    pass->box.top = glcd_clamp(top, clip->top, clip->bottom);
    pass->box.bottom = glcd_clamp(bottom, clip->top, clip->bottom);
    if (pass->box.top >= pass->box.bottom) {
        return false;
    }
    pass->cover_left = pass->box.left = glcd_clamp(left, clip->left, clip->right);
    pass->cover_right = pass->box.right = glcd_clamp(right, clip->left, clip->right);
    return pass->box.left < pass->box.right;
}

uint8_t glcd_area_rows(const glcd_pass *pass, uint8_t page)
{
    uint8_t last = (uint8_t)(pass->area.bottom - 1);
    uint8_t rows = 0xFF;
    if (page == pass->area.top / 8) {
        rows = glcd_rows_from(pass->area.top);
    }
    if (page == last / 8) {
        rows &= glcd_rows_to(last);
    }
    return rows;
}
