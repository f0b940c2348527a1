#ifndef PAUSE_H
#define PAUSE_H

#include <stdint.h>

/* Sleeps for 1 to 3000 ms. Uses an AVR's Timer 1, and leaves interrupts on. */
void pause_ms(uint16_t milliseconds);

#endif
