/* The I2C framing of the SSD1306 and the SH1106. */
#include <glcd/i2c.h>

/* The first byte of a write says what all the others are. */
enum {
    CONTROL_COMMANDS = 0x00,
    CONTROL_DATA = 0x40
};

/* The controller keeps its address and a half-sent command over a STOP, so any cut is safe. */
static bool send(const glcd_i2c_bus *bus, uint8_t control, const uint8_t *bytes, uint8_t count)
{
    uint8_t packet[GLCD_I2C_MAX_BYTES];
    packet[0] = control;
    do {
        uint8_t size = 1;
        for (; size < GLCD_I2C_MAX_BYTES && count > 0; count--) {
            packet[size++] = *bytes++;
        }
        if (!bus->write(bus->context, bus->address, packet, size)) {
            return false;
        }
    } while (count > 0);
    return true;
}

static bool send_commands(void *context, const uint8_t *bytes, uint8_t count) GLCD_REENTRANT
{
    return send((const glcd_i2c_bus *)context, CONTROL_COMMANDS, bytes, count);
}

static bool send_data(void *context, const uint8_t *bytes, uint8_t count) GLCD_REENTRANT
{
    return send((const glcd_i2c_bus *)context, CONTROL_DATA, bytes, count);
}

static bool read_data(void *context, uint8_t *bytes, uint8_t count) GLCD_REENTRANT
{
    const glcd_i2c_bus *bus = (const glcd_i2c_bus *)context;
    uint8_t packet[GLCD_I2C_MAX_BYTES];

    /* Without this control byte, a read returns the status. */
    packet[0] = CONTROL_DATA;
    if (!bus->write(bus->context, bus->address, packet, 1)) {
        return false;
    }
    /* Only the first transaction starts with the dummy byte. */
    for (uint8_t dummies = 1; count > 0; dummies = 0) {
        uint8_t size = count < GLCD_I2C_MAX_BYTES ? (uint8_t)(count + dummies) : GLCD_I2C_MAX_BYTES;
        if (!bus->read(bus->context, bus->address, packet, size)) {
            return false;
        }
        for (uint8_t i = dummies; i < size; i++, count--) {
            *bytes++ = packet[i];
        }
    }
    return true;
}

void glcd_i2c_port(glcd_port *port, const glcd_i2c_bus *bus)
{
    port->send_commands = send_commands;
    port->send_data = send_data;
    port->read_data = NULL;
    if (bus->read) {
        port->read_data = read_data;
    }
    port->context = (void *)bus;
}
