// The edges of print(), on a KS0108 of three chips with active-low selects and R/W tied low.
#include <glcd_parallel.h>
#include <glcd_print.h>

#include <glcd/fonts/small_font.h>

const uint8_t data_pins[8] = {2, 3, 4, 5, 6, 7, 8, 9};
glcd_parallel bus(data_pins, A0, GLCD_NO_PIN, A2, GLCD_NO_PIN, 10, 11, 12);
glcd_display display;
glcd_print lcd(&display);

void setup()
{
    glcd_init_direct(&display, &glcd_ks0108_192x64, bus.begin(3, 1, GLCD_KS0108_ACTIVE_LOW));
    glcd_set_font(&display, GLCD_ASSET(small_font));
    glcd_set_text_anchor(&display, GLCD_RIGHT | GLCD_BASELINE);

    lcd.println(F("°→\xF0\x9F\x8C\x94|"));
    lcd.println("\xE2\x86|\x80|\xC2");
    lcd.print("old\rN");
    lcd.set_cursor(168, 8);
    lcd.print(F("fits\nwrapped"));
    lcd.set_cursor(0, 32760);
    lcd.print(F("\n\nlost"));
    glcd_draw_text(&display, 192, 63, "anchor", GLCD_OR);
}

void loop()
{
}
