#include "screens.h"

#include "logo.h"

void draw_splash(glcd_display *display, void *unused)
{
    (void)unused;
    glcd_draw_image(display, 32, 0, LOGO_WIDTH, LOGO_HEIGHT, GLCD_ASSET(logo), GLCD_OR);
}
