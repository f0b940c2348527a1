/* Wires between a simulated ATmega328P or ATmega2560 and a controller model. Fill in the first
 * members of a struct, zero the rest, and connect it; it must outlive the run. What a model cannot
 * see, such as a clock that is too fast, becomes the machine's fault. */
#ifndef TESTS_FIRMWARE_AVR_WIRING_H
#define TESTS_FIRMWARE_AVR_WIRING_H

#include <glcd/sim.h>

#include "firmware/avr_machine.h"

/* {'B', 2} is PB2. The port is 'A' to 'G', or 0 for a line that is not wired. */
struct avr_pin {
    char port;
    uint8_t bit;
};

bool avr_pin_is_output(const struct avr_machine *machine, struct avr_pin pin);

/* True only for an output: a pull-up does not count. */
bool avr_pin_is_high(const struct avr_machine *machine, struct avr_pin pin);

/* Calls `notify` after each access to a PORT or DDR register. */
void avr_watch_pins(struct avr_machine *machine, avr_irq_notify_t notify, void *context);

/* Hardware SPI. The reset pin must be pulsed before the first byte, if it is wired. */
struct avr_spi_wiring {
    struct avr_pin select;
    struct avr_pin data_command;
    struct avr_pin reset;
    uint32_t max_hertz;

    struct avr_machine *machine;
    glcd_sim *sim;
    struct avr_spi_t *spi;
    bool shifting;
    uint8_t byte;
    bool in_reset;
    bool was_reset;
};
void avr_connect_spi(struct avr_spi_wiring *wiring, struct avr_machine *machine, glcd_sim *sim);

/* Hardware I2C, writing only. */
struct avr_i2c_wiring {
    uint8_t address; /* of 7 bits; no other is acknowledged */

    struct avr_machine *machine;
    glcd_sim *sim;
    struct avr_twi_t *twi;
    bool selected;
    bool sending_address;
    uint8_t bytes[256];
    size_t count;
};
void avr_connect_i2c(struct avr_i2c_wiring *wiring, struct avr_machine *machine, glcd_sim *sim);

/* A KS0108 on any pins, with the processor's time. Each read of a PIN register that has one of the
 * data pins samples the bus. */
struct avr_ks0108_wiring {
    struct avr_pin data[8];
    struct avr_pin selects[4];
    struct avr_pin rs;
    struct avr_pin rw;
    struct avr_pin enable;
    struct avr_pin reset;

    struct avr_machine *machine;
    glcd_sim *sim;
    uint64_t model_time;
};
void avr_connect_ks0108(struct avr_ks0108_wiring *wiring, struct avr_machine *machine,
                        glcd_sim *sim);

#endif
