/* A port on Wire (I2C), for an SSD1306 or SH1106. It only writes. A panel that does not answer is
 * GLCD_ERROR_BUS. */
#ifndef GLCD_WIRE_H
#define GLCD_WIRE_H

#include <Wire.h>

#include <glcd/arduino_pins.h>
#include <glcd/glcd.h>
#include <glcd/i2c.h>

class glcd_wire
{
  public:
    /* `address` has 7 bits. The object must outlive the display. */
    explicit glcd_wire(uint8_t address = GLCD_I2C_ADDRESS, uint8_t reset = GLCD_NO_PIN,
                       TwoWire &wire = Wire)
        : bus_{transmit, nullptr, &wire, address}, reset_(reset)
    {
    }

    /* Starts the bus, resets the panel and gives the port for glcd_init_*. The clock is that of
     * every device on the bus. */
    const glcd_port *begin(uint32_t hertz = 400000)
    {
        TwoWire *wire = static_cast<TwoWire *>(bus_.context);
        wire->begin();
        wire->setClock(hertz);
        glcd_pulse_reset_(reset_);
        glcd_i2c_port(&port_, &bus_);
        return &port_;
    }

  private:
    static bool transmit(void *context, uint8_t address, const uint8_t *bytes, uint8_t count)
    {
        TwoWire *wire = static_cast<TwoWire *>(context);
        wire->beginTransmission(address);
        wire->write(bytes, count);
        return wire->endTransmission() == 0;
    }

    glcd_i2c_bus bus_;
    glcd_port port_;
    uint8_t reset_;
};

#endif
