#include "sim/controllers/common.h"

enum {
    COLUMNS = 84,
    PAGES = 6,
    HIGHEST_SAFE_VOP = 90
};

static void reset(struct registers *reg)
{
    reg->power_down = true;
}

static void basic_command(struct chip *chip, uint8_t opcode)
{
    struct registers *reg = &chip->reg;
    if ((opcode & 0xFA) == 0x08) {
        reg->view.on = opcode != 0x08;
        reg->view.all_on = opcode == 0x09;
        reg->view.inverted = opcode == 0x0D;
    } else if (within(opcode, 0x40, 0x47)) {
        if (glcd_model_require(chip, opcode - 0x40 < PAGES, "the page must be 0 to 5")) {
            glcd_model_set_address(reg, PAGE, opcode - 0x40);
        }
    } else if (opcode < 0x80) {
        glcd_model_require(chip, false, "there is no such command in the basic set (H = 0)");
    } else if (glcd_model_require(chip, opcode - 0x80 < COLUMNS, "the column must be 0 to 83")) {
        glcd_model_set_address(reg, COLUMN, opcode - 0x80);
    }
}

static void extended_command(struct chip *chip, uint8_t opcode)
{
    if (opcode >= 0x80) {
        chip->reg.contrast = opcode - 0x80;
        glcd_model_require(chip, chip->reg.contrast <= HIGHEST_SAFE_VOP,
                           "a Vop above 90 drives the glass with more than 8.5 V");
    } else {
        /* The temperature coefficient and the bias change nothing that the model shows. */
        glcd_model_require(chip, within(opcode, 0x04, 0x07) || within(opcode, 0x10, 0x17),
                           "there is no such command in the extended set (H = 1)");
    }
}

static bool execute(struct chip *chip, const uint8_t *command)
{
    struct registers *reg = &chip->reg;
    uint8_t opcode = command[0];
    if (within(opcode, 0x20, 0x27)) {
        reg->power_down = opcode & 4;
        reg->addressing = opcode & 2 ? VERTICAL : HORIZONTAL;
        reg->extended = opcode & 1;
    } else if (opcode != 0x00) {
        (reg->extended ? extended_command : basic_command)(chip, opcode);
    }
    reg->view.powered = !reg->power_down && reg->contrast > 0;
    return true;
}

const struct controller glcd_model_pcd8544 = {
    .name = "PCD8544",
    .columns = COLUMNS,
    .pages = PAGES,
    .buses = HAS_SPI,
    .reset = reset,
    .execute = execute,
    .advance = glcd_model_advance_in_window,
};
