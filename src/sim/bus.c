/* SPI, the parallel bus and I2C, a byte at a time, and the ready port on top of them. */
#include "sim/model.h"

enum {
    I2C_BUFFER_SIZE = 32, /* of Arduino's Wire library */
    CONTROL_ONE_BYTE = 0x80,
    CONTROL_DATA = 0x40
};

static bool has_byte_bus(glcd_sim *sim, bool i2c)
{
    if (sim->module.controller == GLCD_SIM_KS0108) {
        glcd_model_error(sim, "takes no whole bytes; give glcd_sim_ks0108_bus to glcd_ks0108_port");
        return false;
    }
    if (i2c != (sim->bus == GLCD_SIM_I2C)) {
        glcd_model_error(sim, "the model was %smade with GLCD_SIM_I2C", i2c ? "not " : "");
        return false;
    }
    return sim->chip_count > 0;
}

static bool is_readable(const glcd_sim *sim)
{
    return sim->chip_count > 0 && (sim->controller->readable_buses & 1U << sim->bus);
}

static bool put(glcd_sim *sim, glcd_sim_register target, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!glcd_model_carry(sim,
                              target == GLCD_SIM_DATA ? &sim->data_bytes : &sim->command_bytes)) {
            return false;
        }
        glcd_model_write(sim->chips, target, bytes[i]);
    }
    return true;
}

static bool get(glcd_sim *sim, glcd_sim_register source, uint8_t *bytes, size_t count)
{
    if (!is_readable(sim)) {
        glcd_model_error(sim, "cannot be read over %s", sim->bus == GLCD_SIM_SPI ? "SPI" : "I2C");
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        if (source == GLCD_SIM_COMMAND && sim->bytes_to_failure != 0) {
            bytes[i] = sim->controller->status(sim->chips);
        } else if (glcd_model_carry(sim, &sim->read_bytes)) {
            bytes[i] = glcd_model_read_ram(sim->chips);
        } else {
            return false;
        }
    }
    return true;
}

bool glcd_sim_write(glcd_sim *sim, glcd_sim_register target, const uint8_t *bytes, size_t count)
{
    return has_byte_bus(sim, false) && put(sim, target, bytes, count);
}

bool glcd_sim_read(glcd_sim *sim, glcd_sim_register source, uint8_t *bytes, size_t count)
{
    return has_byte_bus(sim, false) && get(sim, source, bytes, count);
}

/* Another address is no error: it may be another device's, or a probe. */
static bool start_i2c(glcd_sim *sim, uint8_t address, size_t count)
{
    if (!has_byte_bus(sim, true)) {
        return false;
    }
    if (address >> 1 == sim->module.i2c_address) {
        glcd_model_error(sim, "I2C address %02X is the 8-bit form; use %02X", address,
                         address >> 1);
    }
    if (address != sim->module.i2c_address) {
        return false;
    }
    if (count > I2C_BUFFER_SIZE) {
        glcd_model_error(sim, "an I2C transaction of %zu bytes overflows a buffer of %d", count,
                         I2C_BUFFER_SIZE);
    }
    return sim->bytes_to_failure != 0;
}

bool glcd_sim_i2c_write(glcd_sim *sim, uint8_t address, const uint8_t *bytes, size_t count)
{
    if (!start_i2c(sim, address, count)) {
        return false;
    }
    for (size_t at = 0; at < count;) {
        uint8_t control = bytes[at++];
        if (control & ~(CONTROL_ONE_BYTE | CONTROL_DATA)) {
            glcd_model_error(sim, "%02X is no I2C control byte; use 00, 40, 80 or C0", control);
        }
        sim->i2c_register = control & CONTROL_DATA ? GLCD_SIM_DATA : GLCD_SIM_COMMAND;
        size_t run = (control & CONTROL_ONE_BYTE) && at < count ? 1 : count - at;
        if (!put(sim, sim->i2c_register, bytes + at, run)) {
            return false;
        }
        at += run;
    }
    return true;
}

bool glcd_sim_i2c_read(glcd_sim *sim, uint8_t address, uint8_t *bytes, size_t count)
{
    return start_i2c(sim, address, count) && get(sim, sim->i2c_register, bytes, count);
}

/* The ready port skips I2C's framing, which changes nothing in what reaches the chip. */

static bool port_is_usable(glcd_sim *sim, uint8_t count)
{
    if (count == 0) {
        glcd_model_error(sim, "the port was asked to move 0 bytes");
    }
    return has_byte_bus(sim, sim->bus == GLCD_SIM_I2C);
}

static bool port_send_commands(void *sim, const uint8_t *bytes, uint8_t count)
{
    return port_is_usable(sim, count) && put(sim, GLCD_SIM_COMMAND, bytes, count);
}

static bool port_send_data(void *sim, const uint8_t *bytes, uint8_t count)
{
    return port_is_usable(sim, count) && put(sim, GLCD_SIM_DATA, bytes, count);
}

static bool port_read_data(void *sim, uint8_t *bytes, uint8_t count)
{
    uint8_t dummy = 0;
    return port_is_usable(sim, count) && get(sim, GLCD_SIM_DATA, &dummy, 1) &&
           get(sim, GLCD_SIM_DATA, bytes, count);
}

glcd_port glcd_model_port(glcd_sim *sim)
{
    return (glcd_port){port_send_commands, port_send_data, is_readable(sim) ? port_read_data : NULL,
                       sim};
}

const glcd_port *glcd_sim_port(glcd_sim *sim)
{
    return &sim->port;
}
