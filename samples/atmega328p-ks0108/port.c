/* A 128x64 KS0108 on the pins of an ATmega328P. In brackets are the Arduino Uno's names.
 *
 *     DB0..7  PD0..7 (D0..7)     CS1  PB0 (D8)     RS   PC0 (A0)     E    PC2 (A2)
 *                                CS2  PB1 (D9)     R/W  PC1 (A1)     RST  PC3 (A3)
 *
 * PD0 and PD1 are also the Uno's serial port: unplug them while you upload. */
#include "port.h"

#include <avr/io.h>
#include <util/delay_basic.h>

#include <glcd/ks0108.h>

#define SELECT_PINS  0x03 /* of port B */
#define CONTROL_PINS 0x0F /* of port C, in the order of the driver's four high bits */

static void set_lines(void *context, uint8_t lines)
{
    (void)context;
    PORTB = (uint8_t)((PORTB & ~SELECT_PINS) | (lines & SELECT_PINS));
    PORTC = (uint8_t)((PORTC & ~CONTROL_PINS) | lines >> 4);
}

static void drive_data(void *context, uint8_t byte)
{
    (void)context;
    PORTD = byte;
    DDRD = 0xFF;
}

/* With the pull-ups on, a missing module reads as busy, and so is reported. */
static void release_data(void *context)
{
    (void)context;
    DDRD = 0x00;
    PORTD = 0xFF;
}

static uint8_t sample_data(void *context)
{
    (void)context;
    return PIND;
}

/* A round takes 4 cycles, which is over 128 ns at any AVR's clock. */
static void wait_ns(void *context, uint16_t nanoseconds)
{
    (void)context;
    _delay_loop_2(nanoseconds / 128 + 1);
}

void open_port(glcd_port *port)
{
    /* If the halves of the picture are swapped, the selects are GLCD_KS0108_ACTIVE_LOW. */
    static const glcd_ks0108_bus bus = {
        .set_lines = set_lines,
        .drive_data = drive_data,
        .release_data = release_data,
        .sample_data = sample_data,
        .wait_ns = wait_ns,
        .chips_across = 2,
        .chips_down = 1,
        .selects = GLCD_KS0108_ACTIVE_HIGH,
    };
    static glcd_ks0108 chips;

    UCSR0B = 0; /* a boot loader may have left the serial port in charge of PD0 and PD1 */
    DDRB |= SELECT_PINS;
    DDRC |= CONTROL_PINS;
    glcd_ks0108_port(port, &chips, &bus);
}
