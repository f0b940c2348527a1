/* A port on the hardware I2C of an ATmega328P: SDA is PC4 (A4 on an Uno), SCL is PC5 (A5). */
#include "port.h"

#include <avr/io.h>
#include <util/delay.h>
#include <util/twi.h>

#include <glcd/i2c.h>

#define I2C_HERTZ 400000UL

/* A line that is held low must not hang the program. This is some 25 ms at 16 MHz. */
static bool control_bit_becomes(uint8_t bit, uint8_t value)
{
    for (uint16_t polls = 50000U; polls > 0; polls--) {
        if ((TWCR & bit) == value) {
            return true;
        }
    }
    return false;
}

static bool step(uint8_t action, uint8_t expected_status)
{
    TWCR = (uint8_t)(_BV(TWINT) | _BV(TWEN) | action);
    return control_bit_becomes(_BV(TWINT), _BV(TWINT)) && TW_STATUS == expected_status;
}

static bool put(uint8_t byte, uint8_t expected_status)
{
    TWDR = byte;
    return step(0, expected_status);
}

static bool i2c_write(void *context, uint8_t address, const uint8_t *bytes, uint8_t count)
{
    (void)context;
    bool sent = step(_BV(TWSTA), TW_START) && put((uint8_t)(address << 1), TW_MT_SLA_ACK);
    for (; sent && count > 0; count--) {
        sent = put(*bytes++, TW_MT_DATA_ACK);
    }
    TWCR = _BV(TWINT) | _BV(TWEN) | _BV(TWSTO);
    if (!control_bit_becomes(_BV(TWSTO), 0)) {
        TWCR = 0; /* the next START finds the unit fresh */
        return false;
    }
    return sent;
}

void open_port(glcd_port *port)
{
    static const glcd_i2c_bus bus = {i2c_write, NULL, NULL, GLCD_I2C_ADDRESS};

    TWBR = (F_CPU / I2C_HERTZ - 16) / 2;
    _delay_ms(20); /* a module with four pins resets itself as its supply rises */
    glcd_i2c_port(port, &bus);
}
