#include "sim/controllers/common.h"

enum {
    COLUMNS = 128,
    PAGES = 8
};

static void reset(struct registers *reg)
{
    reg->addressing = PAGED;
    reg->contrast = 0x7F;
    reg->view.com_pins = 0x12;
    reg->scroll.area_rows = RAM_ROWS;
}

static int argument_count(uint8_t opcode)
{
    switch (opcode) {
    case 0x26:
    case 0x27:
        return 6;
    case 0x29:
    case 0x2A:
        return 5;
    case 0x21:
    case 0x22:
    case 0xA3:
        return 2;
    case 0x20:
    case 0x8D:
        return 1;
    default:
        return glcd_model_oled_argument_count(opcode);
    }
}

static void set_addressing(struct chip *chip, int mode)
{
    if (glcd_model_require(chip, mode < 3, "addressing mode 3 does not exist")) {
        chip->reg.addressing = (enum addressing)mode;
        glcd_model_lose_address(&chip->reg, COLUMN | PAGE,
                                "after command 20, before the column and the page were set");
    }
}

static void set_window(struct chip *chip, int part, struct span span)
{
    struct registers *reg = &chip->reg;
    if (glcd_model_require(chip, reg->addressing != PAGED, "page addressing has no window") &&
        glcd_model_require(chip, span.first <= span.last, "the window ends before it starts")) {
        *(part == PAGE ? &reg->pages : &reg->columns) = span;
        glcd_model_set_address(reg, part, span.first);
    }
}

static void set_up_scroll(struct chip *chip, const uint8_t *command)
{
    struct registers *reg = &chip->reg;
    bool vertical = command[0] >= 0x29;
    glcd_model_require(chip, !reg->scroll.running, "send 2E before setting up a scroll");
    glcd_model_require(chip, command[1] == 0x00, "the first argument must be 00");
    glcd_model_require(chip, vertical || (command[5] == 0x00 && command[6] == 0xFF),
                       "the last arguments must be 00 FF");
    reg->scroll.set_up = true;
    reg->scroll.pages = (struct span){command[2] & 7, command[4] & 7};
    reg->scroll.rows_per_step = vertical ? command[5] & 0x3F : 0;
    glcd_model_require(chip, reg->scroll.pages.first <= reg->scroll.pages.last,
                       "the pages end before they start");
}

static void start_scroll(struct chip *chip)
{
    struct registers *reg = &chip->reg;
    reg->scroll.running = glcd_model_require(chip, reg->scroll.set_up, "no scroll has been set up");
    if (reg->scroll.rows_per_step > 0) {
        glcd_model_require(chip,
                           reg->scroll.rows_per_step < reg->scroll.area_rows &&
                               reg->view.start_line < reg->scroll.area_rows,
                           "the step and the start line must be less than the scrolling rows");
    }
}

/* The model does not animate, so it cannot know where the scroll had got to. */
static void stop_scroll(struct chip *chip)
{
    struct span pages = chip->reg.scroll.pages;
    for (int page = pages.first; chip->reg.scroll.running && page <= pages.last; page++) {
        for (int column = 0; column < COLUMNS; column++) {
            chip->ram[page][column].state = SCROLLED;
        }
    }
    chip->reg.scroll.running = false;
}

static bool own_command(struct chip *chip, const uint8_t *command)
{
    struct registers *reg = &chip->reg;
    switch (command[0]) {
    case 0x20:
        set_addressing(chip, command[1] & 3);
        return true;
    case 0x21:
        set_window(chip, COLUMN, (struct span){command[1] & 0x7F, command[2] & 0x7F});
        return true;
    case 0x22:
        set_window(chip, PAGE, (struct span){command[1] & 7, command[2] & 7});
        return true;
    case 0x26:
    case 0x27:
    case 0x29:
    case 0x2A:
        set_up_scroll(chip, command);
        return true;
    case 0x2E:
        stop_scroll(chip);
        return true;
    case 0x2F:
        start_scroll(chip);
        return true;
    case 0x8D:
        glcd_model_require(chip, (command[1] & ~4) == 0x10, "the argument must be 10 or 14");
        reg->view.powered = command[1] >> 2 & 1;
        return true;
    case 0xA3:
        reg->scroll.area_rows = command[2] & 0x7F;
        glcd_model_require(chip,
                           (command[1] & 0x3F) + reg->scroll.area_rows <= reg->view.scanned_rows,
                           "the area has more rows than are scanned");
        return true;
    default:
        return false;
    }
}

/* Where this chip is stricter than those that share the command. */
static void check_shared_command(struct chip *chip, const uint8_t *command)
{
    uint8_t opcode = command[0];
    if (opcode <= 0x1F || within(opcode, 0xB0, 0xB7)) {
        glcd_model_require(chip, chip->reg.addressing == PAGED,
                           "this is for page addressing; use 21 and 22, or send 20 02");
    } else if (within(opcode, 0xC0, 0xCF)) {
        glcd_model_require(chip, (opcode & 7) == 0, "the scan direction is C0 or C8");
    } else if (opcode == 0xA8) {
        glcd_model_require(chip, (command[1] & 0x3F) >= 15, "at least 16 rows must be scanned");
    } else if (opcode == 0xAF) {
        glcd_model_require(chip, chip->reg.view.powered,
                           "the charge pump is off; send 8D 14 first");
    } else if (opcode == 0xDA) {
        glcd_model_require(chip, (command[1] & 0xCF) == 0x02,
                           "the argument must be 02, 12, 22 or 32");
    } else if (opcode == 0xDB) {
        uint8_t level = command[1];
        glcd_model_require(chip, level == 0x00 || level == 0x20 || level == 0x30 || level == 0x40,
                           "the argument must be 00, 20, 30 or 40");
    }
}

static bool execute(struct chip *chip, const uint8_t *command)
{
    check_shared_command(chip, command);
    return own_command(chip, command) || glcd_model_oled_command(chip, command) ||
           glcd_model_paged_command(chip, command);
}

static void advance(struct registers *reg)
{
    if (reg->addressing != PAGED) {
        glcd_model_advance_in_window(reg);
    } else if (++reg->address.column == COLUMNS) {
        /* Sources disagree on whether it returns to 0 or to the column last set. */
        reg->address.column = 0;
        if (reg->column_last_set != 0) {
            glcd_model_lose_address(reg, COLUMN, "past column 127; set both nibbles of the column");
        }
    }
}

const struct controller glcd_model_ssd1306 = {
    .name = "SSD1306",
    .columns = COLUMNS,
    .pages = PAGES,
    .buses = HAS_SPI | HAS_I2C | HAS_PARALLEL,
    .readable_buses = HAS_PARALLEL,
    .reset = reset,
    .argument_count = argument_count,
    .execute = execute,
    .advance = advance,
    .status = glcd_model_oled_status,
};
