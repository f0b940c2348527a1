/* Weak, and alone in its file, so that a program's own function takes its place. */
#include <glcd/classic.h>
#include <glcd/fonts/small_font.h>

#if defined(__ELF__) || defined(__APPLE__)
#pragma weak glcd_classic_small_font
#endif

void glcd_classic_small_font(glcd_display *display)
{
    glcd_set_cell_font(display, GLCD_ASSET(small_font));
}
