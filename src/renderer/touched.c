#include "touched.h"

void glcd_touch(glcd_display *display, uint8_t left, uint8_t right, uint8_t first_page,
                uint8_t last_page)
{
    uint8_t last = (uint8_t)(right - 1);
    uint8_t stride = glcd_group_count(display);
    struct glcd_touched *touched = glcd_frame_touched(display);
    touched->first_page = glcd_min(touched->first_page, first_page);
    touched->last_page = glcd_max(touched->last_page, last_page);
    touched->first_group = glcd_min(touched->first_group, left / 8);
    touched->last_group = glcd_max(touched->last_group, last / 8);

    uint8_t *group = glcd_touched_bits(touched) + (uint16_t)(first_page * stride) + left / 8;
    uint8_t columns = glcd_rows_from(left);
    uint8_t pages = (uint8_t)(last_page - first_page);
    for (uint8_t groups = (uint8_t)(last / 8 - left / 8);; groups--, group++, columns = 0xFF) {
        if (groups == 0) {
            columns &= glcd_rows_to(last);
        }
        uint8_t *bits = group;
        for (uint8_t more = pages; *bits |= columns, more; more--) {
            bits += stride;
        }
        if (groups == 0) {
            return;
        }
    }
}

void glcd_touch_box(glcd_display *display, const struct glcd_box *box)
{
    if ((uint8_t)(box->right - box->left) == display->width &&
        (uint8_t)(box->bottom - box->top) == display->height) {
        display->sends_all = true;
    } else {
        glcd_touch(display, box->left, box->right, box->top / 8, (uint8_t)(box->bottom - 1) / 8);
    }
}
