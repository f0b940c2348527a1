/* Bits of port B, with the Arduino Mega's names. The panel takes 3.3 V: shift the levels. */
#ifndef PINS_H
#define PINS_H

#define PIN_CS    _BV(PB0) /* D53 to CS */
#define PIN_SCK   _BV(PB1) /* D52 to SCL */
#define PIN_MOSI  _BV(PB2) /* D51 to SI */
#define PIN_DC    _BV(PB4) /* D10 to A0 */
#define PIN_RESET _BV(PB5) /* D11 to RES */

#define SPI_CLOCK _BV(SPR0) /* the clock / 16: some modules take only 2.5 MHz */

#endif
