/* Weak, and alone in its file, so that a program's own function takes its place. */
#include <glcd/classic.h>
#include <glcd/fonts/big_font.h>

#if defined(__ELF__) || defined(__APPLE__)
#pragma weak glcd_classic_big_font
#endif

void glcd_classic_big_font(glcd_display *display)
{
    glcd_set_font(display, GLCD_ASSET(big_font));
}
