#include <glcd/sim.h>

/* Most OLED modules are upright with A1 and C8. */
#define OLED(chip, rows)                                                                           \
    .controller = (chip), .width = 128, .height = (rows), .mirror_x = true, .mirror_y = true

#define ST7565R .controller = GLCD_SIM_ST7565R, .width = 128, .height = 64

/* The longest busy time at the usual clock of 250 kHz. */
#define KS0108(columns, rows)                                                                      \
    .controller = GLCD_SIM_KS0108, .width = (columns), .height = (rows),                           \
    .selects = {{1, 1}, {2, 2}, {4, 4}, {8, 8}}, .busy_ns = 12000

const glcd_sim_module glcd_sim_pcd8544_84x48 = {
    .controller = GLCD_SIM_PCD8544, .width = 84, .height = 48};

const glcd_sim_module glcd_sim_ssd1306_128x64 = {OLED(GLCD_SIM_SSD1306, 64)};
const glcd_sim_module glcd_sim_ssd1306_128x32 = {OLED(GLCD_SIM_SSD1306, 32),
                                                 .sequential_com = true};
const glcd_sim_module glcd_sim_sh1106_128x64 = {OLED(GLCD_SIM_SH1106, 64), .column_offset = 2};

const glcd_sim_module glcd_sim_st7565r_nhd_c12864 = {ST7565R, .mirror_y = true};
const glcd_sim_module glcd_sim_st7565r_dogm128 = {ST7565R, .mirror_x = true};
const glcd_sim_module glcd_sim_st7565r_erc12864 = {ST7565R, .mirror_y = true};
const glcd_sim_module glcd_sim_st7565r_lm6059 = {ST7565R, .mirror_y = true, .column_offset = 1,
                                                 .start_line = 32};

const glcd_sim_module glcd_sim_ks0108_128x64 = {KS0108(128, 64)};
const glcd_sim_module glcd_sim_ks0108_192x64 = {KS0108(192, 64)};
const glcd_sim_module glcd_sim_ks0108_240x64 = {KS0108(240, 64)};
const glcd_sim_module glcd_sim_ks0108_128x128 = {KS0108(128, 128)};
