/* The KS0108's instructions and status bits by name. The port needs none of this file, so a linker
 * that cannot drop single functions still leaves it out. */
#include <glcd/ks0108.h>

#include "ks0108_opcodes.h"

bool glcd_ks0108_is_busy(const glcd_ks0108_bus *bus, uint8_t chip)
{
    uint8_t status;
    return glcd_ks0108_read_status(bus, chip, &status) == GLCD_OK &&
           (status & (GLCD_KS0108_BUSY | GLCD_KS0108_RESETTING));
}

bool glcd_ks0108_is_on(const glcd_ks0108_bus *bus, uint8_t chip)
{
    uint8_t status;
    return glcd_ks0108_read_status(bus, chip, &status) == GLCD_OK && !(status & GLCD_KS0108_OFF);
}

/* A value that is too large would turn into another instruction. */
static glcd_status set(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t opcode, uint8_t value,
                       uint8_t limit)
{
    if (value >= limit) {
        return GLCD_ERROR_UNSUPPORTED;
    }
    return glcd_ks0108_write_instruction(bus, chip, (uint8_t)(opcode | value));
}

glcd_status glcd_ks0108_set_on(const glcd_ks0108_bus *bus, uint8_t chip, bool on)
{
    return glcd_ks0108_write_instruction(bus, chip, (uint8_t)(KS0108_SET_ON | on));
}

glcd_status glcd_ks0108_set_column(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t column)
{
    return set(bus, chip, KS0108_SET_COLUMN, column, KS0108_COLUMNS);
}

glcd_status glcd_ks0108_set_page(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t page)
{
    return set(bus, chip, KS0108_SET_PAGE, page, KS0108_PAGES);
}

glcd_status glcd_ks0108_set_start_line(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t line)
{
    return set(bus, chip, KS0108_SET_START_LINE, line, KS0108_ROWS);
}
