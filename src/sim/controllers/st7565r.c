#include "sim/controllers/common.h"

/* All that command E2 restores; the reset pin clears the other registers too. */
static void reset(struct registers *reg)
{
    glcd_model_set_address(reg, COLUMN, 0);
    glcd_model_set_address(reg, PAGE, 0);
    reg->view.start_line = 0;
    reg->view.reversed_rows = false;
    reg->contrast = 0x20;
    reg->modifying = false;
}

static int argument_count(uint8_t opcode)
{
    return opcode == 0x81 || opcode == 0xAD || opcode == 0xF8;
}

static bool own_command(struct chip *chip, const uint8_t *command)
{
    uint8_t opcode = command[0];
    if (within(opcode, 0x28, 0x2F)) {
        chip->reg.view.powered = opcode == 0x2F;
    } else if (within(opcode, 0xAC, 0xAD)) {
        glcd_model_warn(chip->sim, "command %02X: sources disagree on whether an argument follows",
                        opcode);
    } else if (opcode == 0xE2) {
        reset(&chip->reg);
    } else if (opcode == 0xF8) {
        glcd_model_require(chip, command[1] <= 1 || command[1] == 3,
                           "the argument must be 00, 01 or 03");
    } else {
        /* The regulator's ratio and the bias change nothing that the model shows. */
        return within(opcode, 0x20, 0x27) || within(opcode, 0xA2, 0xA3);
    }
    return true;
}

static bool execute(struct chip *chip, const uint8_t *command)
{
    if (command[0] == 0x81) {
        glcd_model_require(chip, command[1] <= 0x3F, "the contrast must be 00 to 3F");
    } else if (command[0] <= 0x1F && chip->reg.modifying) {
        glcd_model_warn(chip->sim, "command %02X: the column is set between E0 and EE", command[0]);
    }
    return own_command(chip, command) || glcd_model_modify_command(chip, command) ||
           glcd_model_paged_command(chip, command);
}

static uint8_t status(const struct chip *chip)
{
    return (chip->reg.reversed_columns ? 0x00 : 0x40) | (chip->reg.view.on ? 0x00 : 0x20);
}

const struct controller glcd_model_st7565r = {
    .name = "ST7565R",
    .columns = 132,
    .pages = 9, /* the last is the icon row */
    .buses = HAS_SPI | HAS_PARALLEL,
    .readable_buses = HAS_PARALLEL,
    .reset = reset,
    .argument_count = argument_count,
    .execute = execute,
    .advance = glcd_model_advance_to_end,
    .status = status,
};
