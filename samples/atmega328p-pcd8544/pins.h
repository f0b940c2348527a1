/* Bits of port B, and the Arduino Uno's names for them. The panel takes 3.3 V: shift the levels. */
#ifndef PINS_H
#define PINS_H

#define PIN_RESET _BV(PB0) /* D8 to RST */
#define PIN_DC    _BV(PB1) /* D9 to DC */
#define PIN_CS    _BV(PB2) /* D10 to CE */
#define PIN_MOSI  _BV(PB3) /* D11 to DIN */
#define PIN_SCK   _BV(PB5) /* D13 to CLK */

#define SPI_CLOCK 0 /* the clock / 4: at 16 MHz, the most that a PCD8544 takes */

#endif
