/* Makes a module's chips look like one page-addressed controller, with the ST7565R's commands. */
#include <glcd/ks0108.h>

#include "ks0108_opcodes.h"

enum {
    COLUMN_LOW = 0x00,
    COLUMN_HIGH = 0x10,
    START_LINE = 0x40,
    DISPLAY_OFF = 0xAE,
    DISPLAY_ON = 0xAF,
    PAGE = 0xB0,
    RESET = 0xE2,

    NO_CHIP = GLCD_KS0108_MAX_CHIPS
};

/* An address is only noted here: which chip gets it is not known until all of it has come. */
static bool send_commands(void *context, const uint8_t *bytes, uint8_t count) GLCD_REENTRANT
{
    glcd_ks0108 *chips = (glcd_ks0108 *)context;
    glcd_status status = GLCD_OK;
    chips->addressed = false;
    for (; count > 0 && status == GLCD_OK; count--) {
        uint8_t command = *bytes++;
        uint8_t group = command & 0xF0;
        if (group == COLUMN_LOW) {
            chips->column = (uint8_t)((chips->column & 0xF0) | command);
        } else if (group == COLUMN_HIGH) {
            chips->column = (uint8_t)((chips->column & 0x0F) | command << 4);
        } else if (group == PAGE) {
            chips->page = command & 0x0F;
        } else if ((command & 0xC0) == START_LINE) {
            status = glcd_ks0108_write_instruction(chips->bus, GLCD_KS0108_ALL,
                                                   KS0108_SET_START_LINE | (command & 0x3F));
        } else if (command == DISPLAY_OFF || command == DISPLAY_ON) {
            status = glcd_ks0108_write_instruction(chips->bus, GLCD_KS0108_ALL,
                                                   (uint8_t)(KS0108_SET_ON | (command & 1U)));
        } else if (command == RESET) {
            status = glcd_ks0108_reset(chips->bus);
        } else {
            status = GLCD_ERROR_UNSUPPORTED;
        }
    }
    return status == GLCD_OK;
}

/* Returns the chip that holds the address, having told it the address; or NO_CHIP, which the low
 * level refuses. */
static uint8_t address_chip(glcd_ks0108 *chips)
{
    uint8_t chip = chips->column / KS0108_COLUMNS;
    if (chip >= chips->bus->chips_across) {
        return NO_CHIP;
    }
    if (chips->page >= KS0108_PAGES) {
        chip = (uint8_t)(chip + chips->bus->chips_across);
    }
    if (!chips->addressed) {
        uint8_t page = KS0108_SET_PAGE | chips->page % KS0108_PAGES;
        uint8_t column = KS0108_SET_COLUMN | chips->column % KS0108_COLUMNS;
        if (glcd_ks0108_write_instruction(chips->bus, chip, page) != GLCD_OK ||
            glcd_ks0108_write_instruction(chips->bus, chip, column) != GLCD_OK) {
            return NO_CHIP;
        }
    }
    return chip;
}

/* Moves the address over as many of `count` bytes as lie on its chip, and returns how many. */
static uint8_t advance(glcd_ks0108 *chips, uint8_t count)
{
    uint8_t room = (uint8_t)(KS0108_COLUMNS - chips->column % KS0108_COLUMNS);
    chips->addressed = count < room;
    if (count > room) {
        count = room;
    }
    chips->column = (uint8_t)(chips->column + count);
    return count;
}

static bool send_data(void *context, const uint8_t *bytes, uint8_t count) GLCD_REENTRANT
{
    glcd_ks0108 *chips = (glcd_ks0108 *)context;
    while (count > 0) {
        uint8_t chip = address_chip(chips);
        uint8_t run = advance(chips, count);
        if (glcd_ks0108_write_data(chips->bus, chip, bytes, run) != GLCD_OK) {
            return false;
        }
        bytes += run;
        count = (uint8_t)(count - run);
    }
    return true;
}

static bool read_data(void *context, uint8_t *bytes, uint8_t count) GLCD_REENTRANT
{
    glcd_ks0108 *chips = (glcd_ks0108 *)context;
    while (count > 0) {
        uint8_t chip = address_chip(chips);
        uint8_t run = advance(chips, count);
        chips->addressed = false; /* the dummy read moves the chip's column too */
        if (glcd_ks0108_read_data(chips->bus, chip, bytes, run) != GLCD_OK) {
            return false;
        }
        bytes += run;
        count = (uint8_t)(count - run);
    }
    return true;
}

void glcd_ks0108_port(glcd_port *port, glcd_ks0108 *chips, const glcd_ks0108_bus *bus)
{
    chips->bus = bus;
    chips->page = 0;
    chips->column = 0;
    chips->addressed = false;

    port->send_commands = send_commands;
    port->send_data = send_data;
    port->read_data = NULL;
    if (bus->sample_data) {
        port->read_data = read_data;
    }
    port->context = chips;
}
