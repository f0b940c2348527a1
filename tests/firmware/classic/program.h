/* Firmware in the old style, over several files. It names nothing of glcd but the classic calls. */
#ifndef PROGRAM_H
#define PROGRAM_H

#include <glcd/classic.h>

#ifdef __AVR__
#include <avr/pgmspace.h>
#else
#define PROGMEM
#endif

#ifdef DRAW_OVER_BACKGROUND
#define AS(dt) , dt
#else
#define AS(dt)
#endif

void show_text(void);
void show_big_text(void);
void show_meters(void);
void halt(void);

#endif
