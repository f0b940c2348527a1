#include "sim/controllers/common.h"

static void reset(struct registers *reg)
{
    reg->contrast = 0x80;
    reg->view.powered = true;
    reg->view.com_pins = 0x12;
    glcd_model_lose_address(reg, PAGE, "before the page and the column were set");
}

static int argument_count(uint8_t opcode)
{
    return opcode == 0xAD ? 1 : glcd_model_oled_argument_count(opcode);
}

static bool execute(struct chip *chip, const uint8_t *command)
{
    uint8_t opcode = command[0];
    if (opcode == 0xAD) {
        glcd_model_require(chip, within(command[1], 0x8A, 0x8B), "the argument must be 8A or 8B");
        glcd_model_require(chip, !chip->reg.view.on,
                           "switch the converter only with the display off");
        chip->reg.view.powered = command[1] & 1;
        return true;
    }
    if (opcode == 0xDA) {
        glcd_model_require(chip, (command[1] & ~0x10) == 0x02, "the argument must be 02 or 12");
    }
    bool pump_voltage = within(opcode, 0x30, 0x33);
    return pump_voltage || glcd_model_modify_command(chip, command) ||
           glcd_model_oled_command(chip, command) || glcd_model_paged_command(chip, command);
}

const struct controller glcd_model_sh1106 = {
    .name = "SH1106",
    .columns = 132,
    .pages = 8,
    .buses = HAS_SPI | HAS_I2C | HAS_PARALLEL,
    .readable_buses = HAS_I2C | HAS_PARALLEL,
    .reset = reset,
    .argument_count = argument_count,
    .execute = execute,
    .advance = glcd_model_advance_to_end,
    .status = glcd_model_oled_status,
};
