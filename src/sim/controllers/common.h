/* Commands and ways of addressing that several controllers have. */
#ifndef SIM_CONTROLLERS_COMMON_H
#define SIM_CONTROLLERS_COMMON_H

#include "sim/model.h"

enum {
    HAS_SPI = 1U << GLCD_SIM_SPI,
    HAS_I2C = 1U << GLCD_SIM_I2C,
    HAS_PARALLEL = 1U << GLCD_SIM_PARALLEL
};

static inline bool within(uint8_t byte, uint8_t first, uint8_t last)
{
    return byte >= first && byte <= last;
}

/* Sets one part of the address. A nibble's value is 0 to 15. */
void glcd_model_set_address(struct registers *reg, int part, int value);

/* Makes parts of the address undefined. `why` follows "data written" in a message. */
void glcd_model_lose_address(struct registers *reg, int parts, const char *why);

/* Two ways to advance: horizontally or vertically inside the window, and along a page of 132
 * columns that ends. */
void glcd_model_advance_in_window(struct registers *reg);
void glcd_model_advance_to_end(struct registers *reg);

/* Each executes a command of its group, and is false for any other. */
bool glcd_model_paged_command(struct chip *chip, const uint8_t *command); /* both OLEDs, ST7565R */
bool glcd_model_oled_command(struct chip *chip, const uint8_t *command);
bool glcd_model_modify_command(struct chip *chip, const uint8_t *command); /* SH1106, ST7565R */

int glcd_model_oled_argument_count(uint8_t opcode);
uint8_t glcd_model_oled_status(const struct chip *chip);

#endif
