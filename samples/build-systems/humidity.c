#include "screens.h"

#include "digits.h"
#include "drop.h"

void draw_humidity(glcd_display *display, void *percent)
{
    glcd_draw_image(display, 20, 8, DROP_WIDTH, DROP_HEIGHT, GLCD_ASSET(drop), GLCD_OR);
    glcd_set_font(display, GLCD_ASSET(digits));
    glcd_set_text_anchor(display, GLCD_RIGHT | GLCD_BASELINE);
    glcd_draw_number(display, 84, 25, *(const uint8_t *)percent, 0, GLCD_OR);
    glcd_draw_text(display, 108, 25, "%", GLCD_OR);
}
