/* One KS0108's instructions. Its pins and their timing are in ../pins.c. */
#include "sim/controllers/common.h"

enum {
    COLUMNS = 64
};

static void reset(struct registers *reg)
{
    reg->view.powered = true;
    glcd_model_lose_address(reg, COLUMN | PAGE, "before the page and the column were set");
}

static bool execute(struct chip *chip, const uint8_t *command)
{
    struct registers *reg = &chip->reg;
    uint8_t opcode = command[0];
    if (within(opcode, 0x3E, 0x3F)) {
        reg->view.on = opcode & 1;
    } else if (within(opcode, 0x40, 0x7F)) {
        glcd_model_set_address(reg, COLUMN, opcode & 0x3F);
    } else if (within(opcode, 0xB8, 0xBF)) {
        glcd_model_set_address(reg, PAGE, opcode & 7);
    } else if (opcode >= 0xC0) {
        reg->view.start_line = opcode & 0x3F;
    } else {
        return false;
    }
    return true;
}

static void advance(struct registers *reg)
{
    reg->address.column = (reg->address.column + 1) % COLUMNS;
}

static uint8_t status(const struct chip *chip)
{
    const struct wires *wires = &chip->sim->wires;
    bool busy = wires->now < chip->busy_until || chip->sim->bytes_to_failure == 0;
    bool resetting = wires->now < chip->resetting_until || wires->pins.in_reset;
    return (uint8_t)(busy << 7 | !chip->reg.view.on << 5 | resetting << 4);
}

const struct controller glcd_model_ks0108 = {
    .name = "KS0108",
    .columns = COLUMNS,
    .pages = 8,
    .buses = HAS_PARALLEL,
    .readable_buses = HAS_PARALLEL,
    .reset = reset,
    .execute = execute,
    .advance = advance,
    .status = status,
};
