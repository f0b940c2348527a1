/* The KS0108's bus cycles: timing, busy polling, reset and the dummy read. */
#include <glcd/ks0108.h>

/* The three parts of a cycle add up to its least length, 1000 ns. */
#define SETUP_NS  140U /* RS, R/W and the selects, before E rises */
#define E_HIGH_NS 450U /* covers write set-up (200) and read access (320) */
#define E_LOW_NS  410U /* covers the hold times; with the next set-up, E is low for over 450 */

#define LONGEST_BUSY_NS 60000U /* three periods of the slowest clock */

enum {
    BUSY_POLLS = 250,
    RESET_PULSE_MS = 2,
    RESET_TIMEOUT_MS = 250,
    BLIND_RESET_MS = 100
};

enum {
    WRITE_INSTRUCTION = 0,
    WRITE_DATA = GLCD_KS0108_RS,
    READ_STATUS = GLCD_KS0108_RW,
    READ_DATA = GLCD_KS0108_RS | GLCD_KS0108_RW,

    SELECT_LINES = GLCD_KS0108_CS1 | GLCD_KS0108_CS2 | GLCD_KS0108_CS3 | GLCD_KS0108_CS4,
    NOT_READY = GLCD_KS0108_BUSY | GLCD_KS0108_RESETTING
};

/* 0 for an impossible bus, on which every call is then refused. */
static uint8_t chip_count(const glcd_ks0108_bus *bus)
{
    unsigned count = (unsigned)bus->chips_across * bus->chips_down;
    return (uint8_t)(count <= GLCD_KS0108_MAX_CHIPS ? count : 0);
}

static bool can_read(const glcd_ks0108_bus *bus, uint8_t chip)
{
    return bus->sample_data && chip < chip_count(bus);
}

static uint8_t lines_for(const glcd_ks0108_bus *bus, uint8_t chip)
{
    return (uint8_t)((bus->selects[chip] & SELECT_LINES) | GLCD_KS0108_RST);
}

/* One pulse of E: writes `byte`, or with R/W among the lines, returns what was read. */
static uint8_t cycle(const glcd_ks0108_bus *bus, uint8_t lines, uint8_t byte)
{
    void *context = bus->context;
    if (lines & GLCD_KS0108_RW) {
        bus->release_data(context);
        bus->set_lines(context, lines);
    } else {
        bus->set_lines(context, lines);
        bus->drive_data(context, byte);
    }
    bus->wait_ns(context, SETUP_NS);
    bus->set_lines(context, (uint8_t)(lines | GLCD_KS0108_E));
    bus->wait_ns(context, E_HIGH_NS);
    if (lines & GLCD_KS0108_RW) {
        byte = bus->sample_data(context);
    }
    bus->set_lines(context, lines);
    bus->wait_ns(context, bus->sample_data ? E_LOW_NS : LONGEST_BUSY_NS);
    return byte;
}

/* With R/W tied low, the last cycle has waited already. */
static bool becomes_ready(const glcd_ks0108_bus *bus, uint8_t lines)
{
    if (!bus->sample_data) {
        return true;
    }
    for (uint8_t polls = BUSY_POLLS; polls > 0; polls--) {
        if (!(cycle(bus, (uint8_t)(lines | READ_STATUS), 0) & NOT_READY)) {
            return true;
        }
    }
    return false;
}

static void wait_ms(const glcd_ks0108_bus *bus, uint8_t milliseconds)
{
    for (uint16_t steps = (uint16_t)(milliseconds * 20U); steps > 0; steps--) {
        bus->wait_ns(bus->context, 50000U);
    }
}

glcd_status glcd_ks0108_reset(const glcd_ks0108_bus *bus)
{
    uint8_t count = chip_count(bus);
    if (count == 0) {
        return GLCD_ERROR_UNSUPPORTED;
    }
    bus->set_lines(bus->context, 0);
    wait_ms(bus, RESET_PULSE_MS);
    bus->set_lines(bus->context, GLCD_KS0108_RST);
    if (!bus->sample_data) {
        wait_ms(bus, BLIND_RESET_MS);
        return GLCD_OK;
    }

    uint8_t chip = 0;
    for (uint8_t left = RESET_TIMEOUT_MS; left > 0; left--) {
        wait_ms(bus, 1);
        while (!(cycle(bus, (uint8_t)(lines_for(bus, chip) | READ_STATUS), 0) & NOT_READY)) {
            if (++chip == count) {
                return GLCD_OK;
            }
        }
    }
    return GLCD_ERROR_BUS;
}

glcd_status glcd_ks0108_read_status(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t *status)
{
    if (!can_read(bus, chip)) {
        return GLCD_ERROR_UNSUPPORTED;
    }
    *status = cycle(bus, (uint8_t)(lines_for(bus, chip) | READ_STATUS), 0);
    return GLCD_OK;
}

glcd_status glcd_ks0108_write_instruction(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t byte)
{
    uint8_t end = chip_count(bus);
    if (chip == GLCD_KS0108_ALL && end > 0) {
        chip = 0;
    } else if (chip < end) {
        end = (uint8_t)(chip + 1);
    } else {
        return GLCD_ERROR_UNSUPPORTED;
    }
    /* One at a time, since decoded selects cannot choose several. */
    for (; chip < end; chip++) {
        uint8_t lines = lines_for(bus, chip);
        if (!becomes_ready(bus, lines)) {
            return GLCD_ERROR_BUS;
        }
        cycle(bus, (uint8_t)(lines | WRITE_INSTRUCTION), byte);
    }
    return GLCD_OK;
}

glcd_status glcd_ks0108_write_data(const glcd_ks0108_bus *bus, uint8_t chip, const uint8_t *bytes,
                                   uint8_t count)
{
    if (chip >= chip_count(bus)) {
        return GLCD_ERROR_UNSUPPORTED;
    }
    uint8_t lines = lines_for(bus, chip);
    for (; count > 0; count--) {
        if (!becomes_ready(bus, lines)) {
            return GLCD_ERROR_BUS;
        }
        cycle(bus, (uint8_t)(lines | WRITE_DATA), *bytes++);
    }
    return GLCD_OK;
}

glcd_status glcd_ks0108_read_data(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t *bytes,
                                  uint8_t count)
{
    if (!can_read(bus, chip)) {
        return GLCD_ERROR_UNSUPPORTED;
    }
    uint8_t lines = lines_for(bus, chip);
    /* A read returns the latch and then refills it, so the first one returns nothing of use. */
    for (bool dummy = true; count > 0; dummy = false) {
        if (!becomes_ready(bus, lines)) {
            return GLCD_ERROR_BUS;
        }
        uint8_t byte = cycle(bus, (uint8_t)(lines | READ_DATA), 0);
        if (!dummy) {
            *bytes++ = byte;
            count--;
        }
    }
    return GLCD_OK;
}
