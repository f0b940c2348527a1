/* What every controller does alike: gathering commands, and reading and writing RAM. */
#include <string.h>

#include "sim/model.h"

void glcd_model_reset(struct chip *chip)
{
    const struct controller *controller = chip->sim->controller;
    chip->reg = (struct registers){
        .view.scanned_rows = RAM_ROWS,
        .columns = {0, controller->columns - 1},
        .pages = {0, controller->pages - 1},
        .latch = 0xA5, /* so that a missing dummy read shows */
    };
    controller->reset(&chip->reg);
}

bool glcd_model_require(struct chip *chip, bool valid, const char *rule)
{
    if (!valid) {
        char bytes[3 * MAX_COMMAND_SIZE + 1] = "";
        for (int i = 0; i < chip->reg.command_size; i++) {
            snprintf(bytes + 3 * i, 4, " %02X", chip->reg.command[i]);
        }
        glcd_model_error(chip->sim, "command%s: %s", bytes, rule);
    }
    return valid;
}

static void take_command_byte(struct chip *chip, uint8_t byte)
{
    const struct controller *controller = chip->sim->controller;
    struct registers *reg = &chip->reg;
    reg->command[reg->command_size++] = byte;
    if (controller->argument_count &&
        reg->command_size <= controller->argument_count(reg->command[0])) {
        return;
    }
    struct view before = reg->view;
    glcd_model_require(chip, controller->execute(chip, reg->command), "there is no such command");
    reg->command_size = 0;
    if (memcmp(&before, &reg->view, sizeof before) != 0) {
        glcd_model_check_glass(chip->sim);
    }
}

/* NULL if RAM can be reached at the present address. */
static const char *address_fault(const struct chip *chip)
{
    const struct address *address = &chip->reg.address;
    if (address->undefined) {
        return address->why;
    }
    /* Two nibbles make a column, and it may be out of range between them. */
    return address->column < chip->sim->controller->columns ? NULL : "at a column outside RAM";
}

static struct cell *addressed_cell(struct chip *chip)
{
    int column = chip->reg.address.column;
    int segment = chip->reg.reversed_columns ? chip->sim->controller->columns - 1 - column : column;
    return &chip->ram[chip->reg.address.page][segment];
}

static void check_access(struct chip *chip, const char *access, const char *fault)
{
    const struct registers *reg = &chip->reg;
    if (reg->command_size > 0) {
        glcd_model_error(chip->sim,
                         "data %s while command %02X waits for an argument; "
                         "arguments are sent as commands",
                         access, reg->command[0]);
    } else if (reg->scroll.running) {
        glcd_model_error(chip->sim, "data %s while scrolling; send 2E first", access);
    } else if (fault) {
        glcd_model_error(chip->sim, "data %s %s", access, fault);
    }
}

static void write_ram(struct chip *chip, uint8_t byte)
{
    const char *fault = address_fault(chip);
    check_access(chip, "written", fault);
    chip->reg.latch_fault = NULL;
    if (!fault) {
        *addressed_cell(chip) = (struct cell){byte, WRITTEN};
        chip->sim->controller->advance(&chip->reg);
    }
}

void glcd_model_write(struct chip *chip, glcd_sim_register target, uint8_t byte)
{
    if (target == GLCD_SIM_DATA) {
        write_ram(chip, byte);
    } else {
        take_command_byte(chip, byte);
    }
}

/* The latch is one byte ahead of the reader, so the last read of a run may refill it from a bad
 * address. That is a fault only if the byte is then read out. */
uint8_t glcd_model_read_ram(struct chip *chip)
{
    struct registers *reg = &chip->reg;
    uint8_t byte = reg->latch;
    check_access(chip, "read", reg->latch_fault);
    reg->latch_fault = address_fault(chip);
    if (!reg->latch_fault) {
        reg->latch = addressed_cell(chip)->bits;
        if (!reg->modifying) {
            chip->sim->controller->advance(reg);
        }
    }
    return byte;
}
