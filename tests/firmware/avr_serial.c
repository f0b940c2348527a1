/* The SPI and TWI units, with a model on the other end. */
#include "firmware/avr_wiring.h"

#include <string.h>

#include <avr_spi.h>
#include <avr_twi.h>

static void *find_unit(const avr_t *avr, const char *kind)
{
    avr_io_t *unit = avr->io_port;
    while (strcmp(unit->kind, kind) != 0) {
        unit = unit->next;
    }
    return unit;
}

/* ---- SPI ---- */

enum {
    SPCR_CPHA = 0x04,
    SPCR_CPOL = 0x08,
    SPCR_MSTR = 0x10,
    SPCR_DORD = 0x20,
    SPCR_SPE = 0x40,
    SPSR_SPI2X = 0x01
};

static void spi_pins_changed(avr_irq_t *irq, uint32_t value, void *context)
{
    (void)irq;
    (void)value;
    struct avr_spi_wiring *wiring = context;
    bool in_reset = avr_pin_is_output(wiring->machine, wiring->reset) &&
                    !avr_pin_is_high(wiring->machine, wiring->reset);
    if (wiring->in_reset && !in_reset) {
        glcd_sim_reset(wiring->sim);
        wiring->was_reset = true;
    }
    wiring->in_reset = in_reset;
}

static void check_selected(struct avr_spi_wiring *wiring)
{
    struct avr_machine *machine = wiring->machine;
    if (!avr_pin_is_output(machine, wiring->select) || avr_pin_is_high(machine, wiring->select)) {
        avr_machine_fail(machine, "SPI: CS was not low for the whole of a byte");
    }
    if (wiring->reset.port && (wiring->in_reset || !wiring->was_reset)) {
        avr_machine_fail(machine, "SPI: a byte came before the end of a reset pulse");
    }
}

/* The controller samples D/C with the last bit. */
static avr_cycle_count_t finish_byte(avr_t *avr, avr_cycle_count_t when, void *context)
{
    (void)when;
    struct avr_spi_wiring *wiring = context;
    bool data = avr_pin_is_high(wiring->machine, wiring->data_command);
    check_selected(wiring);
    glcd_sim_write(wiring->sim, data ? GLCD_SIM_DATA : GLCD_SIM_COMMAND, &wiring->byte, 1);
    wiring->shifting = false;
    avr_raise_interrupt(avr, &wiring->spi->spi);
    return 0;
}

static void start_byte(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *context)
{
    (void)address;
    static const unsigned dividers[] = {4, 16, 64, 128};
    struct avr_spi_wiring *wiring = context;
    unsigned control = avr->data[wiring->spi->r_spcr];
    unsigned divider = dividers[control & 3] >> (avr->data[wiring->spi->r_spsr] & SPSR_SPI2X);

    if ((control & (SPCR_SPE | SPCR_MSTR | SPCR_DORD)) != (SPCR_SPE | SPCR_MSTR) ||
        !(control & SPCR_CPOL) != !(control & SPCR_CPHA)) {
        avr_machine_fail(wiring->machine, "SPI: not a master in mode 0 or 3, MSB first");
    }
    if (avr->frequency / divider > wiring->max_hertz) {
        avr_machine_fail(wiring->machine, "SPI: the clock is too fast for the controller");
    }
    if (wiring->shifting) {
        avr_machine_fail(wiring->machine, "SPI: SPDR was written in the middle of a byte");
    }
    check_selected(wiring);
    wiring->byte = byte;
    wiring->shifting = true;
    avr_regbit_clear(avr, wiring->spi->spi.raised);
    avr_cycle_timer_register(avr, 8 * divider, finish_byte, wiring);
}

void avr_connect_spi(struct avr_spi_wiring *wiring, struct avr_machine *machine, glcd_sim *sim)
{
    wiring->machine = machine;
    wiring->sim = sim;
    wiring->spi = find_unit(machine->avr, "spi");
    avr_watch_pins(machine, spi_pins_changed, wiring);

    /* In place of simavr's own shifter, which takes 100 us a byte at any clock. */
    int io = AVR_DATA_TO_IO(wiring->spi->r_spdr);
    machine->avr->io[io].w.c = start_byte;
    machine->avr->io[io].w.param = wiring;
}

/* ---- I2C ---- */

enum {
    TWCR_TWINT = 0x80,
    TWSR_PRESCALER = 0x03,
    TWSR_ADDRESS_ACK = 0x18,
    TWSR_ADDRESS_NACK = 0x20,

    I2C_MAX_HERTZ = 400000
};

static void check_i2c_clock(struct avr_i2c_wiring *wiring)
{
    const avr_t *avr = wiring->machine->avr;
    unsigned prescaler = 1U << 2 * (avr->data[wiring->twi->r_twsr] & TWSR_PRESCALER);
    if (avr->frequency / (16 + 2 * avr->data[wiring->twi->r_twbr] * prescaler) > I2C_MAX_HERTZ) {
        avr_machine_fail(wiring->machine, "I2C: the clock is above 400 kHz");
    }
}

static void i2c_message(avr_irq_t *irq, uint32_t value, void *context)
{
    (void)irq;
    struct avr_i2c_wiring *wiring = context;
    avr_twi_msg_t message = (avr_twi_msg_irq_t){.u.v = value}.u.twi;

    if (message.msg & (TWI_COND_START | TWI_COND_STOP)) {
        if (wiring->count > 0) {
            glcd_sim_i2c_write(wiring->sim, wiring->address, wiring->bytes, wiring->count);
        }
        wiring->count = 0;
        wiring->sending_address = message.msg & TWI_COND_START;
        wiring->selected = wiring->sending_address && message.addr == wiring->address << 1;
        check_i2c_clock(wiring);
    } else if (wiring->selected && wiring->count < sizeof wiring->bytes) {
        wiring->bytes[wiring->count++] = (uint8_t)message.data;
    }
    if (wiring->selected) {
        avr_raise_irq(wiring->twi->io.irq + TWI_IRQ_INPUT,
                      avr_twi_irq_msg(TWI_COND_ACK, (uint8_t)message.addr, 1));
    }
}

/* simavr 1.6 gives an address the status of a data byte. */
static void correct_status(avr_irq_t *irq, uint32_t value, void *context)
{
    (void)irq;
    (void)value;
    struct avr_i2c_wiring *wiring = context;
    if (wiring->sending_address) {
        avr_regbit_setto_raw(wiring->machine->avr, wiring->twi->twsr,
                             wiring->selected ? TWSR_ADDRESS_ACK : TWSR_ADDRESS_NACK);
        wiring->sending_address = false;
    }
}

/* It also leaves TWINT set when a one is written to clear it. */
static void correct_flag(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)context;
    if (value & TWCR_TWINT) {
        avr->data[address] &= (uint8_t)~TWCR_TWINT;
    }
}

void avr_connect_i2c(struct avr_i2c_wiring *wiring, struct avr_machine *machine, glcd_sim *sim)
{
    wiring->machine = machine;
    wiring->sim = sim;
    wiring->twi = find_unit(machine->avr, "twi");
    avr_irq_register_notify(wiring->twi->io.irq + TWI_IRQ_OUTPUT, i2c_message, wiring);
    avr_irq_register_notify(wiring->twi->io.irq + TWI_IRQ_STATUS, correct_status, wiring);
    avr_register_io_write(machine->avr, wiring->twi->r_twcr, correct_flag, NULL);
}
