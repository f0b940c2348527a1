#include "screens.h"

#include <glcd/fonts/small_font.h>

#include "picture.h"

glcd_status show_screen(glcd_display *display)
{
    glcd_draw_image(display, 0, 0, PICTURE_WIDTH, PICTURE_HEIGHT, GLCD_ASSET(picture), GLCD_COPY);
    glcd_set_cell_font(display, GLCD_ASSET(small_font));
    /* Nothing is read back, so the text goes where the picture's bytes are blank. */
    glcd_draw_text(display, 2, 0, "Summit, 2962 m", GLCD_OR);
    glcd_draw_text(display, 2, 9, "-4°C", GLCD_OR);
    return glcd_flush(display);
}
