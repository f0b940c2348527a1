/* A port for a KS0108 on any digital pins. With R/W wired it reads the panel, so that drawing is
 * exact without a buffer. */
#ifndef GLCD_PARALLEL_H
#define GLCD_PARALLEL_H

#include <glcd/arduino_pins.h>
#include <glcd/glcd.h>
#include <glcd/ks0108.h>

class glcd_parallel
{
  public:
    /* `data` is DB0 to DB7. `rw` is GLCD_NO_PIN where R/W is tied low, and `reset` where RST is
     * tied high. The object must outlive the display. */
    glcd_parallel(const uint8_t (&data)[8], uint8_t rs, uint8_t rw, uint8_t enable, uint8_t reset,
                  uint8_t cs1, uint8_t cs2, uint8_t cs3 = GLCD_NO_PIN, uint8_t cs4 = GLCD_NO_PIN)
        : line_pins_{cs1, cs2, cs3, cs4, rs, rw, enable, reset}, can_read_(rw != GLCD_NO_PIN)
    {
        memcpy(data_pins_, data, sizeof data_pins_);
    }

    /* Sets up the pins and gives the port for glcd_init_*. The arguments are the members of
     * glcd_ks0108_bus that have the same names; the defaults suit most 128x64 modules. */
    const glcd_port *
    begin(uint8_t chips_across = 2, uint8_t chips_down = 1,
          const uint8_t (&selects)[GLCD_KS0108_MAX_CHIPS] = GLCD_KS0108_ACTIVE_HIGH)
    {
        lines_ = GLCD_KS0108_RST;
        for (uint8_t bit = 0; bit < 8; bit++) {
            glcd_open_pin_(line_pins_[bit], lines_ >> bit & 1);
        }
        set_direction(false);

        bus_.set_lines = set_lines;
        bus_.drive_data = drive_data;
        bus_.release_data = can_read_ ? release_data : nullptr;
        bus_.sample_data = can_read_ ? sample_data : nullptr;
        bus_.wait_ns = wait_ns;
        bus_.context = this;
        bus_.chips_across = chips_across;
        bus_.chips_down = chips_down;
        memcpy(bus_.selects, selects, sizeof bus_.selects);
        glcd_ks0108_port(&port_, &chips_, &bus_);
        return &port_;
    }

  private:
    void set_direction(bool driving)
    {
        for (uint8_t pin : data_pins_) {
            pinMode(pin, driving ? OUTPUT : INPUT);
        }
        driving_ = driving;
    }

    static void set_lines(void *context, uint8_t lines)
    {
        glcd_parallel *self = static_cast<glcd_parallel *>(context);
        uint8_t changed = lines ^ self->lines_;
        self->lines_ = lines;
        for (const uint8_t *pin = self->line_pins_; changed; pin++, changed >>= 1, lines >>= 1) {
            if (changed & 1) {
                glcd_write_pin_(*pin, lines & 1);
            }
        }
    }

    static void drive_data(void *context, uint8_t byte)
    {
        glcd_parallel *self = static_cast<glcd_parallel *>(context);
        if (!self->driving_) {
            self->set_direction(true);
        }
        for (uint8_t pin : self->data_pins_) {
            digitalWrite(pin, byte & 1 ? HIGH : LOW);
            byte >>= 1;
        }
    }

    static void release_data(void *context)
    {
        glcd_parallel *self = static_cast<glcd_parallel *>(context);
        if (self->driving_) {
            self->set_direction(false);
        }
    }

    static uint8_t sample_data(void *context)
    {
        uint8_t byte = 0;
        for (uint8_t pin : static_cast<glcd_parallel *>(context)->data_pins_) {
            byte = byte >> 1 | (digitalRead(pin) == HIGH ? 0x80 : 0);
        }
        return byte;
    }

    /* Rounds up without dividing, and past 1, which an AVR does not wait for at all. */
    static void wait_ns(void *, uint16_t nanoseconds)
    {
        delayMicroseconds((nanoseconds >> 10) + (nanoseconds >> 14) + 2);
    }

    uint8_t data_pins_[8];
    uint8_t line_pins_[8]; /* in the order of the GLCD_KS0108_ bits */
    uint8_t lines_;
    bool can_read_;
    bool driving_;
    glcd_ks0108_bus bus_;
    glcd_ks0108 chips_;
    glcd_port port_;
};

#endif
