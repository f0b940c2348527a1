/* A port on an AVR's hardware SPI. The sample's pins.h says which bits of port B it uses. */
#include "port.h"

#include <avr/io.h>
#include <util/delay.h>

#include "pins.h"

static void send(const uint8_t *bytes, uint8_t count)
{
    PORTB &= (uint8_t)~PIN_CS;
    do {
        SPDR = *bytes++;
        /* The last byte too must have left before CS or D/C changes. */
        loop_until_bit_is_set(SPSR, SPIF);
    } while (--count > 0);
    PORTB |= PIN_CS;
}

static bool send_commands(void *context, const uint8_t *bytes, uint8_t count)
{
    (void)context;
    PORTB &= (uint8_t)~PIN_DC;
    send(bytes, count);
    return true;
}

static bool send_data(void *context, const uint8_t *bytes, uint8_t count)
{
    (void)context;
    PORTB |= PIN_DC;
    send(bytes, count);
    return true;
}

void open_port(glcd_port *port)
{
    /* CS is the SS pin, which has to be an output for SPI to stay the master. Reset starts low. */
    PORTB |= PIN_CS;
    DDRB |= PIN_CS | PIN_DC | PIN_RESET | PIN_MOSI | PIN_SCK;
    SPCR = _BV(SPE) | _BV(MSTR) | SPI_CLOCK; /* mode 0, MSB first */

    _delay_ms(2);
    PORTB |= PIN_RESET;
    _delay_ms(1);

    *port = (glcd_port){send_commands, send_data, NULL, NULL};
}
