/* The board of a classic program: LcdSendData and LcdSendCommand, wired to a PCD8544 model. */
#ifndef TESTS_SUPPORT_CLASSIC_BOARD_H
#define TESTS_SUPPORT_CLASSIC_BOARD_H

#include "support/sim_script.h"

extern glcd_sim *classic_panel;

/* Fixtures. The panel starts full of noise, and must end without an error. */
void classic_power_up(void);
void classic_power_down(void);

/* Fails unless the glass shows the art at x, y, and `background` (NULL for none) everywhere else.
 */
#define assert_classic_screen(background, x, y, art)                                               \
    ck_assert_str_eq(glcd_sim_art(classic_panel), classic_screen(background, x, y, art))
const char *classic_screen(const uint8_t *background, int x, int y, const char *art);

#endif
