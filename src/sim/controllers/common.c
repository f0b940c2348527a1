#include "sim/controllers/common.h"

void glcd_model_set_address(struct registers *reg, int part, int value)
{
    struct address *address = &reg->address;
    if (part == PAGE) {
        address->page = value;
    } else {
        address->column = part == COLUMN_LOW    ? (address->column & 0xF0) | value
                          : part == COLUMN_HIGH ? (address->column & 0x0F) | value << 4
                                                : value;
        reg->column_last_set = address->column;
    }
    address->undefined &= ~part;
    reg->latch_fault = NULL;
}

void glcd_model_lose_address(struct registers *reg, int parts, const char *why)
{
    reg->address.undefined |= parts;
    reg->address.why = why;
}

/* True if it went back to the first. */
static bool step(int *position, struct span span)
{
    bool wraps = *position >= span.last;
    *position = wraps ? span.first : *position + 1;
    return wraps;
}

void glcd_model_advance_in_window(struct registers *reg)
{
    struct address *address = &reg->address;
    if (reg->addressing == VERTICAL) {
        if (step(&address->page, reg->pages)) {
            step(&address->column, reg->columns);
        }
    } else if (step(&address->column, reg->columns)) {
        step(&address->page, reg->pages);
    }
}

void glcd_model_advance_to_end(struct registers *reg)
{
    if (reg->address.column < reg->columns.last) {
        reg->address.column++;
    } else {
        glcd_model_lose_address(reg, COLUMN, "past column 131; set both nibbles of the column");
    }
}

static bool address_command(struct chip *chip, uint8_t opcode)
{
    const struct controller *controller = chip->sim->controller;
    int value = opcode & 0x0F;
    if (opcode <= 0x0F) {
        glcd_model_set_address(&chip->reg, COLUMN_LOW, value);
    } else if (opcode <= 0x1F) {
        glcd_model_require(chip, value << 4 < controller->columns, "the column is outside RAM");
        glcd_model_set_address(&chip->reg, COLUMN_HIGH, value);
    } else if (!within(opcode, 0xB0, 0xBF)) {
        return false;
    } else if (glcd_model_require(chip, value < controller->pages, "the page is outside RAM")) {
        glcd_model_set_address(&chip->reg, PAGE, value);
    }
    return true;
}

bool glcd_model_paged_command(struct chip *chip, const uint8_t *command)
{
    struct registers *reg = &chip->reg;
    uint8_t opcode = command[0];
    if (within(opcode, 0x40, 0x7F)) {
        reg->view.start_line = opcode & 0x3F;
    } else if (opcode == 0x81) {
        reg->contrast = command[1];
    } else if (within(opcode, 0xA0, 0xA1)) {
        /* Only for data that is written afterwards. That is stated for the SSD1306, and on the
         * others it makes a missing redraw show. */
        reg->reversed_columns = opcode & 1;
    } else if (within(opcode, 0xA4, 0xA5)) {
        reg->view.all_on = opcode & 1;
    } else if (within(opcode, 0xA6, 0xA7)) {
        reg->view.inverted = opcode & 1;
    } else if (within(opcode, 0xAE, 0xAF)) {
        reg->view.on = opcode & 1;
    } else if (within(opcode, 0xC0, 0xCF)) {
        reg->view.reversed_rows = opcode >> 3 & 1;
    } else {
        return opcode == 0xE3 || address_command(chip, opcode);
    }
    return true;
}

int glcd_model_oled_argument_count(uint8_t opcode)
{
    return opcode == 0x81 || opcode == 0xA8 || opcode == 0xD3 || opcode == 0xD5 ||
           within(opcode, 0xD9, 0xDB);
}

bool glcd_model_oled_command(struct chip *chip, const uint8_t *command)
{
    struct view *view = &chip->reg.view;
    switch (command[0]) {
    case 0xA8:
        view->scanned_rows = (command[1] & 0x3F) + 1;
        return true;
    case 0xD3:
        glcd_model_require(chip, command[1] < RAM_ROWS, "the offset must be 00 to 3F");
        view->row_offset = command[1] & 0x3F;
        return true;
    case 0xD9:
        glcd_model_require(chip, (command[1] & 0x0F) && (command[1] & 0xF0),
                           "neither phase may be 0 clocks");
        return true;
    case 0xDA:
        view->com_pins = command[1];
        return true;
    default:
        /* The clock and VCOM change nothing that the model shows. */
        return command[0] == 0xD5 || command[0] == 0xDB;
    }
}

uint8_t glcd_model_oled_status(const struct chip *chip)
{
    return chip->reg.view.on ? 0x00 : 0x40;
}

bool glcd_model_modify_command(struct chip *chip, const uint8_t *command)
{
    struct registers *reg = &chip->reg;
    if (command[0] == 0xE0) {
        reg->modifying = true;
        reg->modify_start = reg->address;
    } else if (command[0] == 0xEE && reg->modifying) {
        reg->modifying = false;
        glcd_model_set_address(reg, COLUMN, reg->modify_start.column);
        reg->address.undefined |= reg->modify_start.undefined & COLUMN;
    }
    return command[0] == 0xE0 || command[0] == 0xEE;
}
