// A picture on a 128x64 KS0108, with no buffer in RAM. The pins are an Uno's.
#include <glcd_parallel.h>

#include "logo.h" // made by: glcd-img2c logo.png -o logo.h

const uint8_t data_pins[8] = {2, 3, 4, 5, 6, 7, 8, 9};
glcd_parallel bus(data_pins, /* rs */ A0, /* rw */ A1, /* enable */ A2, /* reset */ A3,
                  /* cs1 */ 10, /* cs2 */ 11);
glcd_display display;

void setup()
{
    // If the two halves are swapped, use bus.begin(2, 1, GLCD_KS0108_ACTIVE_LOW).
    glcd_init_direct(&display, &glcd_ks0108_128x64, bus.begin());
    glcd_draw_image(&display, (128 - LOGO_WIDTH) / 2, (64 - LOGO_HEIGHT) / 2, LOGO_WIDTH,
                    LOGO_HEIGHT, GLCD_ASSET(logo), GLCD_COPY);
}

void loop()
{
    // The port reads the panel back, so XOR needs no copy of the screen.
    glcd_fill_rounded_rect(&display, 26, 13, 76, 38, 6, GLCD_XOR);
    delay(1000);
}
