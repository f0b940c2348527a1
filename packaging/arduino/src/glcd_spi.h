/* A port on hardware SPI, for a PCD8544, SSD1306, SH1106 or ST7565R. It can share the bus. */
#ifndef GLCD_SPI_H
#define GLCD_SPI_H

#include <SPI.h>

#include <glcd/arduino_pins.h>
#include <glcd/glcd.h>

class glcd_spi
{
  public:
    /* `cs` and `reset` may be GLCD_NO_PIN. The object must outlive the display. */
    glcd_spi(uint8_t cs, uint8_t dc, uint8_t reset = GLCD_NO_PIN, SPIClass &spi = SPI)
        : spi_(spi), cs_(cs), dc_(dc), reset_(reset)
    {
    }

    /* Starts the bus, resets the panel and gives the port for glcd_init_*. The slowest ST7565R
     * modules need 2500000; all others take the default. */
    const glcd_port *begin(uint32_t hertz = 4000000)
    {
        settings_ = SPISettings(hertz, MSBFIRST, SPI_MODE0);
        glcd_open_pin_(cs_, true);
        spi_.begin();
        glcd_open_pin_(dc_, false);
        glcd_pulse_reset_(reset_);
        port_ = {send_commands, send_data, nullptr, this};
        return &port_;
    }

  private:
    static bool send_commands(void *self, const uint8_t *bytes, uint8_t count)
    {
        return static_cast<glcd_spi *>(self)->send(false, bytes, count);
    }

    static bool send_data(void *self, const uint8_t *bytes, uint8_t count)
    {
        return static_cast<glcd_spi *>(self)->send(true, bytes, count);
    }

    bool send(bool data, const uint8_t *bytes, uint8_t count)
    {
        spi_.beginTransaction(settings_);
        glcd_write_pin_(dc_, data);
        glcd_write_pin_(cs_, false);
        while (count--) {
            spi_.transfer(*bytes++);
        }
        glcd_write_pin_(cs_, true);
        spi_.endTransaction();
        return true;
    }

    SPIClass &spi_;
    SPISettings settings_;
    glcd_port port_;
    uint8_t cs_;
    uint8_t dc_;
    uint8_t reset_;
};

#endif
