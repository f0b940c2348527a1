/* The KS0108's parallel bus: edges, timing, chip selects and conflicts. */
#include <inttypes.h>

#include "sim/model.h"

enum {
    STATUS_BUSY = 0x80,
    STATUS_RESETTING = 0x10,
    FLOATING_BUS = 0xFF
};

struct limit {
    const char *name;
    uint64_t least_ns;
    bool confirmed;
};

static const struct limit enable_high = {"E high", 450, true};
static const struct limit enable_low = {"E low", 450, true};
static const struct limit control_setup = {"set-up of RS, R/W and the selects", 140, true};
static const struct limit data_setup = {"set-up of write data", 200, true};
static const struct limit read_delay = {"the wait for read data", 320, true};
static const struct limit enable_cycle = {"the E cycle", 1000, false};
static const struct limit control_hold = {"hold of RS, R/W and the selects", 10, false};
static const struct limit data_hold = {"hold of write data", 10, false};
static const struct limit reset_low = {"RST low", 1000, false};

static void check_time(glcd_sim *sim, const struct limit *limit, uint64_t since)
{
    uint64_t elapsed = sim->wires.now - since;
    if (elapsed < limit->least_ns) {
        (limit->confirmed ? glcd_model_error
                          : glcd_model_warn)(sim, "%s lasted %" PRIu64 " ns; it needs %" PRIu64,
                                             limit->name, elapsed, limit->least_ns);
    }
}

unsigned glcd_model_selected_chips(const glcd_sim *sim, uint8_t selects)
{
    unsigned chips = 0;
    for (int chip = 0; chip < sim->chip_count; chip++) {
        if ((selects & sim->module.selects[chip].mask) == sim->module.selects[chip].level) {
            chips |= 1U << chip;
        }
    }
    return chips;
}

static bool is_selected(const glcd_sim *sim, int chip)
{
    return glcd_model_selected_chips(sim, sim->wires.pins.selects) >> chip & 1;
}

static bool is_status_read(const glcd_sim_pins *pins)
{
    return pins->read && !pins->data;
}

static void begin_cycle(glcd_sim *sim)
{
    const struct wires *wires = &sim->wires;
    check_time(sim, &control_setup, wires->control_changed);
    check_time(sim, &enable_low, wires->enable_fell);
    check_time(sim, &enable_cycle, wires->enable_rose);
    for (int chip = 0; chip < sim->chip_count && !is_status_read(&wires->pins); chip++) {
        uint8_t status = sim->controller->status(&sim->chips[chip]);
        if (is_selected(sim, chip) && (status & (STATUS_BUSY | STATUS_RESETTING))) {
            glcd_model_error(sim, "chip %d is %s and accepts only a status read", chip,
                             status & STATUS_RESETTING ? "resetting" : "busy");
        }
    }
}

static void end_cycle(glcd_sim *sim)
{
    const glcd_sim_pins *pins = &sim->wires.pins;
    check_time(sim, &enable_high, sim->wires.enable_rose);
    if (!pins->read) {
        if (!pins->drives_bus) {
            glcd_model_error(sim, "a write ended while DB0..7 were inputs");
        }
        check_time(sim, &data_setup, sim->wires.bus_changed);
    }
    unsigned long *counter = pins->read   ? &sim->read_bytes
                             : pins->data ? &sim->data_bytes
                                          : &sim->command_bytes;
    if (is_status_read(pins) || pins->in_reset || !glcd_model_carry(sim, counter)) {
        return;
    }
    for (int index = 0; index < sim->chip_count; index++) {
        struct chip *chip = &sim->chips[index];
        if (!is_selected(sim, index)) {
            continue;
        }
        if (pins->read) {
            glcd_model_read_ram(chip);
        } else {
            glcd_model_write(chip, pins->data ? GLCD_SIM_DATA : GLCD_SIM_COMMAND, pins->bus);
        }
        chip->busy_until = sim->wires.now + sim->module.busy_ns;
    }
}

static void change_reset(glcd_sim *sim, bool in_reset)
{
    if (in_reset) {
        sim->wires.reset_fell = sim->wires.now;
        glcd_sim_reset(sim);
        return;
    }
    check_time(sim, &reset_low, sim->wires.reset_fell);
    for (int chip = 0; chip < sim->chip_count; chip++) {
        sim->chips[chip].resetting_until = sim->wires.now + sim->module.busy_ns;
    }
}

/* Everything but E. Pins that no chip listens to may do as they like: the bus can be shared. */
static void change_levels(glcd_sim *sim, const glcd_sim_pins *next)
{
    struct wires *wires = &sim->wires;
    const glcd_sim_pins *pins = &wires->pins;
    bool was_selected = glcd_model_selected_chips(sim, pins->selects) != 0;
    if (next->data != pins->data || next->read != pins->read || next->selects != pins->selects) {
        if (pins->enable && next->enable &&
            (was_selected || glcd_model_selected_chips(sim, next->selects))) {
            glcd_model_error(sim, "RS, R/W or a select changed while E was high");
        } else if (was_selected) {
            check_time(sim, &control_hold, wires->enable_fell);
        }
        wires->control_changed = wires->now;
    }
    if (next->drives_bus != pins->drives_bus || (next->drives_bus && next->bus != pins->bus)) {
        if (was_selected && !pins->read) {
            check_time(sim, &data_hold, wires->enable_fell);
        }
        wires->bus_changed = wires->now;
    }
    if (next->in_reset != pins->in_reset) {
        change_reset(sim, next->in_reset);
    }
}

static void check_conflicts(glcd_sim *sim)
{
    const glcd_sim_pins *pins = &sim->wires.pins;
    unsigned drivers =
        pins->enable && pins->read ? glcd_model_selected_chips(sim, pins->selects) : 0;
    if (drivers & (drivers - 1)) {
        glcd_model_error(sim, "bus conflict: several chips are read at once");
    } else if (drivers && pins->drives_bus) {
        glcd_model_error(sim, "bus conflict: a chip is read while DB0..7 are outputs");
    }
}

static bool has_pins(glcd_sim *sim)
{
    if (sim->module.controller != GLCD_SIM_KS0108) {
        glcd_model_error(sim, "only the KS0108 is modelled at its pins");
    }
    return sim->module.controller == GLCD_SIM_KS0108;
}

void glcd_sim_set_pins(glcd_sim *sim, const glcd_sim_pins *pins)
{
    if (!has_pins(sim)) {
        return;
    }
    struct wires *wires = &sim->wires;
    bool rises = pins->enable && !wires->pins.enable;
    if (wires->pins.enable && !pins->enable) {
        if (glcd_model_selected_chips(sim, wires->pins.selects)) {
            end_cycle(sim);
        }
        wires->enable_fell = wires->now;
    }
    change_levels(sim, pins);
    wires->pins = *pins;
    if (rises) {
        if (glcd_model_selected_chips(sim, pins->selects)) {
            begin_cycle(sim);
        }
        wires->enable_rose = wires->now;
    }
    check_conflicts(sim);
}

void glcd_sim_wait(glcd_sim *sim, uint64_t nanoseconds)
{
    sim->wires.now += nanoseconds;
}

uint8_t glcd_sim_sample_bus(glcd_sim *sim)
{
    const glcd_sim_pins *pins = &sim->wires.pins;
    if (!has_pins(sim)) {
        return FLOATING_BUS;
    }
    for (int index = 0; index < sim->chip_count; index++) {
        const struct chip *chip = &sim->chips[index];
        if (pins->enable && pins->read && is_selected(sim, index)) {
            check_time(sim, &read_delay, sim->wires.enable_rose);
            return pins->data ? chip->reg.latch : sim->controller->status(chip);
        }
    }
    glcd_model_error(sim, "DB0..7 were sampled while no chip drove them; a read needs E and R/W "
                          "high and a chip selected");
    return FLOATING_BUS;
}
