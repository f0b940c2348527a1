/* The modules that ship with the renderer. */
#include <glcd/panel.h>

#define X  GLCD_MIRROR_X
#define Y  GLCD_MIRROR_Y
#define XY (X | Y)

/* clang-format off */
const glcd_panel glcd_pcd8544_84x48      GLCD_FLASH = GLCD_PCD8544(3, 2, 64);

const glcd_panel glcd_ssd1306_128x64     GLCD_FLASH = GLCD_SSD1306(128, 64, 0, XY, 0x12, 0xCF);
const glcd_panel glcd_ssd1306_128x32     GLCD_FLASH = GLCD_SSD1306(128, 32, 0, XY, 0x02, 0x8F);
const glcd_panel glcd_sh1106_128x64      GLCD_FLASH = GLCD_SH1106(128, 64, 2, XY, 0x80);

const glcd_panel glcd_st7565r_nhd_c12864 GLCD_FLASH = GLCD_ST7565R(128, 64, 0, Y,  0, 9, 5, 0x2A);
const glcd_panel glcd_st7565r_dogm128    GLCD_FLASH = GLCD_ST7565R(128, 64, 0, X,  0, 9, 7, 0x16);
const glcd_panel glcd_st7565r_erc12864   GLCD_FLASH = GLCD_ST7565R(128, 64, 0, Y,  0, 9, 7, 0x05);
const glcd_panel glcd_st7565r_lm6059     GLCD_FLASH = GLCD_ST7565R(128, 64, 1, Y, 32, 7, 7, 0x18);

const glcd_panel glcd_ks0108_128x64      GLCD_FLASH = GLCD_KS0108(128, 64);
const glcd_panel glcd_ks0108_192x64      GLCD_FLASH = GLCD_KS0108(192, 64);
const glcd_panel glcd_ks0108_240x64      GLCD_FLASH = GLCD_KS0108(240, 64);
const glcd_panel glcd_ks0108_128x128     GLCD_FLASH = GLCD_KS0108(128, 128);
/* clang-format on */
