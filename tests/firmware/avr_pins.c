/* General-purpose pins, and a KS0108 on them. */
#include "firmware/avr_wiring.h"

#include <sim_io.h>

enum port_register {
    PIN,
    DDR,
    PORT
};

static avr_io_addr_t address_of(char port, enum port_register which)
{
    return (avr_io_addr_t)(0x20 + 3 * (port - 'A') + (int)which);
}

static bool bit_of(const struct avr_machine *machine, struct avr_pin pin, enum port_register which)
{
    return pin.port && (machine->avr->data[address_of(pin.port, which)] >> pin.bit & 1);
}

bool avr_pin_is_output(const struct avr_machine *machine, struct avr_pin pin)
{
    return bit_of(machine, pin, DDR);
}

bool avr_pin_is_high(const struct avr_machine *machine, struct avr_pin pin)
{
    return bit_of(machine, pin, DDR) && bit_of(machine, pin, PORT);
}

void avr_watch_pins(struct avr_machine *machine, avr_irq_notify_t notify, void *context)
{
    for (int port = 'A'; port <= 'G'; port++) {
        for (enum port_register which = DDR; which <= PORT; which++) {
            avr_irq_t *irq = avr_iomem_getirq(machine->avr, address_of((char)port, which), NULL,
                                              AVR_IOMEM_IRQ_ALL);
            avr_irq_register_notify(irq, notify, context);
        }
    }
}

static void catch_up(struct avr_ks0108_wiring *wiring)
{
    uint64_t now = avr_machine_nanoseconds(wiring->machine);
    glcd_sim_wait(wiring->sim, now - wiring->model_time);
    wiring->model_time = now;
}

static uint8_t levels_of(const struct avr_machine *machine, const struct avr_pin *pins, int count)
{
    unsigned levels = 0;
    for (int i = 0; i < count; i++) {
        levels |= (unsigned)avr_pin_is_high(machine, pins[i]) << i;
    }
    return (uint8_t)levels;
}

static void pins_changed(avr_irq_t *irq, uint32_t value, void *context)
{
    (void)irq;
    (void)value;
    struct avr_ks0108_wiring *wiring = context;
    const struct avr_machine *machine = wiring->machine;
    glcd_sim_pins pins = {
        .enable = avr_pin_is_high(machine, wiring->enable),
        .data = avr_pin_is_high(machine, wiring->rs),
        .read = avr_pin_is_high(machine, wiring->rw),
        .in_reset =
            avr_pin_is_output(machine, wiring->reset) && !avr_pin_is_high(machine, wiring->reset),
        .selects = levels_of(machine, wiring->selects, 4),
        .bus = levels_of(machine, wiring->data, 8),
    };
    for (int i = 0; i < 8; i++) {
        pins.drives_bus |= avr_pin_is_output(machine, wiring->data[i]);
    }
    catch_up(wiring);
    glcd_sim_set_pins(wiring->sim, &pins);
}

static uint8_t read_pins(avr_t *avr, avr_io_addr_t address, void *context)
{
    struct avr_ks0108_wiring *wiring = context;
    /* The input synchronizer shows a pin as it was a cycle ago. */
    avr->cycle--;
    catch_up(wiring);
    avr->cycle++;
    unsigned bus = glcd_sim_sample_bus(wiring->sim);

    unsigned levels = avr->data[address + PORT];
    for (int i = 0; i < 8; i++) {
        struct avr_pin pin = wiring->data[i];
        if (address_of(pin.port, PIN) == address) {
            levels = (levels & ~(1U << pin.bit)) | (bus >> i & 1) << pin.bit;
        }
    }
    return (uint8_t)levels;
}

void avr_connect_ks0108(struct avr_ks0108_wiring *wiring, struct avr_machine *machine,
                        glcd_sim *sim)
{
    wiring->machine = machine;
    wiring->sim = sim;
    avr_watch_pins(machine, pins_changed, wiring);
    for (int i = 0; i < 8; i++) {
        int io = AVR_DATA_TO_IO(address_of(wiring->data[i].port, PIN));
        machine->avr->io[io].r.c = read_pins;
        machine->avr->io[io].r.param = wiring;
    }
}
