#include "program.h"

void show_big_text(void)
{
    static const char unit[] PROGMEM = "°C";

    LcdBigChr(0, 11, '-' AS(DRAW_OR));
    LcdBigStr(10, 11, "21" AS(DRAW_XOR));
    LcdBigCStr(26, 11, unit AS(DRAW_OR));
}
