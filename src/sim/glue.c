/* The board's side of <glcd/i2c.h> and <glcd/ks0108.h>, wired to a model. */
#include "sim/model.h"

enum {
    SELECT_LINES = GLCD_KS0108_CS1 | GLCD_KS0108_CS2 | GLCD_KS0108_CS3 | GLCD_KS0108_CS4
};

static bool i2c_write(void *sim, uint8_t address, const uint8_t *bytes, uint8_t count)
{
    return glcd_sim_i2c_write(sim, address, bytes, count);
}

static bool i2c_read(void *sim, uint8_t address, uint8_t *bytes, uint8_t count)
{
    return glcd_sim_i2c_read(sim, address, bytes, count);
}

const glcd_i2c_bus *glcd_sim_i2c_bus(glcd_sim *sim)
{
    sim->i2c_bus = (glcd_i2c_bus){i2c_write, sim->port.read_data ? i2c_read : NULL, sim,
                                  sim->module.i2c_address};
    return &sim->i2c_bus;
}

/* The pin functions take no time, like an endlessly fast processor: only the driver's waits count.
 */

static void set_lines(void *context, uint8_t lines)
{
    glcd_sim *sim = context;
    glcd_sim_pins pins = sim->wires.pins;
    pins.enable = lines & GLCD_KS0108_E;
    pins.data = lines & GLCD_KS0108_RS;
    pins.read = lines & GLCD_KS0108_RW;
    pins.in_reset = !(lines & GLCD_KS0108_RST);
    pins.selects = lines & SELECT_LINES;
    glcd_sim_set_pins(sim, &pins);
}

static void set_data(glcd_sim *sim, bool driven, uint8_t byte)
{
    glcd_sim_pins pins = sim->wires.pins;
    pins.drives_bus = driven;
    pins.bus = byte;
    glcd_sim_set_pins(sim, &pins);
}

static void drive_data(void *sim, uint8_t byte)
{
    set_data(sim, true, byte);
}

static void release_data(void *sim)
{
    set_data(sim, false, 0);
}

static uint8_t sample_data(void *sim)
{
    return glcd_sim_sample_bus(sim);
}

static void wait_ns(void *sim, uint16_t nanoseconds)
{
    glcd_sim_wait(sim, nanoseconds);
}

static uint8_t lines_that_select(glcd_sim *sim, int chip)
{
    for (int lines = 0; lines <= SELECT_LINES; lines++) {
        if (glcd_model_selected_chips(sim, (uint8_t)lines) == 1U << chip) {
            return (uint8_t)lines;
        }
    }
    glcd_model_error(sim, "no levels of CS1 to CS4 select chip %d alone", chip);
    return 0;
}

const glcd_ks0108_bus *glcd_sim_ks0108_bus(glcd_sim *sim)
{
    glcd_ks0108_bus *bus = &sim->ks0108_bus;
    *bus = (glcd_ks0108_bus){
        .set_lines = set_lines,
        .drive_data = drive_data,
        .release_data = release_data,
        .sample_data = sample_data,
        .wait_ns = wait_ns,
        .context = sim,
        .chips_across = (uint8_t)((sim->module.width + 63) / 64),
        .chips_down = (uint8_t)((sim->module.height + 63) / 64),
    };
    for (int chip = 0; chip < sim->chip_count; chip++) {
        bus->selects[chip] = lines_that_select(sim, chip);
    }
    return bus;
}
