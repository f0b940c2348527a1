#include "support/classic_board.h"

#include <glcd/classic.h>

enum {
    WIDTH = 84,
    HEIGHT = 48
};

glcd_sim *classic_panel;

void LcdSendData(char data)
{
    glcd_sim_write(classic_panel, GLCD_SIM_DATA, &(uint8_t){(uint8_t)data}, 1);
}

void LcdSendCommand(char command)
{
    glcd_sim_write(classic_panel, GLCD_SIM_COMMAND, &(uint8_t){(uint8_t)command}, 1);
}

void classic_power_up(void)
{
    classic_panel = glcd_sim_new(&glcd_sim_pcd8544_84x48, GLCD_SIM_SPI);
    glcd_sim_fill_noise(classic_panel, 1);
}

void classic_power_down(void)
{
    assert_sim_clean(classic_panel);
    glcd_sim_free(classic_panel);
}

const char *classic_screen(const uint8_t *background, int x, int y, const char *art)
{
    static char screen[HEIGHT * (WIDTH + 1) + 1];
    char *next = screen;
    for (int row = 0; row < HEIGHT; row++) {
        for (int column = 0; column < WIDTH; column++) {
            *next++ = background && background[row / 8 * WIDTH + column] >> row % 8 & 1 ? '#' : '.';
        }
        *next++ = '\n';
    }
    for (; *art; y++) {
        size_t length = strcspn(art, "\n");
        ck_assert(y < HEIGHT && x + (int)length <= WIDTH);
        memcpy(&screen[y * (WIDTH + 1) + x], art, length);
        art += length + 1;
    }
    return screen;
}
