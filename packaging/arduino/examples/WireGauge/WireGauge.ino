// A gauge on a 128x64 OLED (SSD1306), drawn through a buffer of 128 bytes.
// Uno: SDA to A4, SCL to A5. For a 1.3 inch module, use glcd_sh1106_128x64.
#include <glcd_wire.h>

#include <glcd/fonts/big_font.h>

glcd_wire bus(0x3C);
glcd_display display;
uint8_t strip[128];
int percent = 40;

// Called once for each strip of the screen, so it only draws: measure in loop().
void draw_gauge(glcd_display *screen, void *)
{
    glcd_draw_arc(screen, 64, 44, 42, -90, 90, GLCD_OR);
    glcd_draw_needle(screen, 64, 44, 0, 38, percent * 9 / 5 - 90, GLCD_OR);

    glcd_set_font(screen, GLCD_ASSET(big_font));
    glcd_set_text_anchor(screen, GLCD_CENTER | GLCD_TOP);
    glcd_draw_number(screen, 64, 48, percent, 0, GLCD_OR);
}

void setup()
{
    // The board's LED lights if the display does not answer.
    pinMode(LED_BUILTIN, OUTPUT);
    glcd_status status =
        glcd_init_strip(&display, &glcd_ssd1306_128x64, bus.begin(), strip, sizeof strip);
    if (status != GLCD_OK) {
        digitalWrite(LED_BUILTIN, HIGH);
    }
}

void loop()
{
    glcd_render(&display, draw_gauge, nullptr);
    percent = (percent + 5) % 105;
    delay(500);
}
