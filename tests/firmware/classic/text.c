#include "program.h"

void show_text(void)
{
    static const char unit[] PROGMEM = "°C";
    unsigned char digits[] = {'2', '1', 0};

    LcdGoTo(0, 0);
    LcdChr('T' AS(DRAW_XOR));
    LcdStr(digits AS(DRAW_OR));
    LcdCStr(unit AS(DRAW_OR));
}
