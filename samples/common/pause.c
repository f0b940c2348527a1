#include "pause.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

ISR(TIMER1_COMPA_vect, ISR_BLOCK)
{
    TCCR1B = 0;
}

void pause_ms(uint16_t milliseconds)
{
    cli();
    TCNT1 = 0;
    TIMSK1 = _BV(OCIE1A);
    TCCR1B = _BV(CS12) | _BV(CS10); /* the clock / 1024 */
    OCR1A = (uint16_t)(F_CPU / 1024 * milliseconds / 1000);
    SMCR = _BV(SE); /* idle mode, in which the timer runs */
    while (TCCR1B != 0) {
        /* The instruction after sei runs before any interrupt, so none is missed. */
        sei();
        sleep_cpu();
        cli();
    }
    sei();
}
