// print() on a Nokia 5110 display (PCD8544), with no buffer in RAM.
// Uno: CLK to 13, DIN to 11, CE to 10, DC to 9, RST to 8. The module takes 3.3 V signals.
#include <glcd_print.h>
#include <glcd_spi.h>

#include <glcd/fonts/small_font.h>

glcd_spi bus(/* cs */ 10, /* dc */ 9, /* reset */ 8);
glcd_display display;
glcd_print lcd(&display);

void setup()
{
    glcd_init_direct(&display, &glcd_pcd8544_84x48, bus.begin());
    glcd_set_cell_font(&display, GLCD_ASSET(small_font));

    lcd.println(F("Hello, glcd"));
    lcd.print(21.5, 1);
    lcd.println(F(" °C"));
}

void loop()
{
    lcd.set_cursor(0, 40);
    lcd.print(F("Up "));
    lcd.print(millis() / 1000);
    lcd.print(F(" s"));
    delay(1000);
}
