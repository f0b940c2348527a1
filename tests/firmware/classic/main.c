#include "program.h"

/* Names that old firmware is likely to have. */
static const char small_font[] PROGMEM = "\x7E\x42\x42\x7E";
static const unsigned char big_font[504] PROGMEM = {0xFF, 0x81, 0xA5, 0x81, 0xFF};

int main(void)
{
#ifdef DRAW_OVER_BACKGROUND
    LcdInit(NULL);
    LcdSetBackground(big_font);
#else
    LcdInit();
#endif
    LcdContrast(60);
    LcdImage(0, 0, 84, 48, big_font);
    LcdClear();
    LcdImage(70, 3, 4, 8, small_font);
    show_text();
    show_big_text();
    show_meters();
    halt();
    return 0;
}
