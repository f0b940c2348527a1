#include "program.h"

void show_meters(void)
{
    LcdVBargraph(78, 0, 6, 40 AS(DRAW_OR));
    LcdVBargraph(78, 0, 6, 21 AS(DRAW_XOR));
    LcdHBargraph(5, 0, 60, 99 AS(DRAW_OR));
    LcdHBargraph(5, 0, 60, 33 AS(DRAW_OR));
    LcdLine(0, 32, 70, 39 AS(DRAW_CLEAR));
    LcdLine(50, 8, 60, 30 AS(DRAW_OR));
}
