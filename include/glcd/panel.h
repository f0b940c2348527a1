/* Display modules. A module is a row of data: use one of ours, or write your own with the macro of
 * its controller.
 *
 *     static const glcd_panel my_oled GLCD_FLASH =
 *         GLCD_SSD1306(64, 48, 32, GLCD_MIRROR_X | GLCD_MIRROR_Y, 0x12, 0xCF);
 *
 * A row must be declared GLCD_FLASH. Width and height are the glass's, in pixels, and multiples of
 * 4 and 8, up to 240 and 128. `offset` is the controller's column that shows at x = 0 when the
 * glass is upright. */
#ifndef GLCD_PANEL_H
#define GLCD_PANEL_H

#include <glcd/platform.h>

GLCD_BEGIN_C

/* The members are private: fill them through the macros below. */
typedef struct glcd_panel {
    uint8_t controller;
    uint8_t width;
    uint8_t height;
    uint8_t offset;
    uint8_t mirror;
    uint8_t start_line;
    uint8_t ram_width;
    uint8_t ram_height;
    uint8_t setup_size;
    uint8_t setup[26]; /* RAM is blanked before the last command, which turns the glass on */
} glcd_panel;

extern const glcd_panel glcd_pcd8544_84x48 GLCD_FLASH;
extern const glcd_panel glcd_ssd1306_128x64 GLCD_FLASH;
extern const glcd_panel glcd_ssd1306_128x32 GLCD_FLASH;
extern const glcd_panel glcd_sh1106_128x64 GLCD_FLASH;
extern const glcd_panel glcd_st7565r_nhd_c12864 GLCD_FLASH;
extern const glcd_panel glcd_st7565r_dogm128 GLCD_FLASH;
extern const glcd_panel glcd_st7565r_erc12864 GLCD_FLASH;
extern const glcd_panel glcd_st7565r_lm6059 GLCD_FLASH;

/* These need the port of <glcd/ks0108.h>. */
extern const glcd_panel glcd_ks0108_128x64 GLCD_FLASH;
extern const glcd_panel glcd_ks0108_192x64 GLCD_FLASH;
extern const glcd_panel glcd_ks0108_240x64 GLCD_FLASH;
extern const glcd_panel glcd_ks0108_128x128 GLCD_FLASH;

/* `mirror` is 0, or the scan directions that the glass needs reversed to be upright. */
#define GLCD_MIRROR_X 0x01 /* command A1 */
#define GLCD_MIRROR_Y 0x08 /* command C8 */

enum {
    GLCD_PCD8544_,
    GLCD_KS0108_,
    GLCD_SSD1306_,
    GLCD_SH1106_,
    GLCD_ST7565R_
};

/* clang-format off */
#define GLCD_SCAN_(mirror) 0xA0 | ((mirror) & GLCD_MIRROR_X), 0xC0 | ((mirror) & GLCD_MIRROR_Y)

/* bias: 0 to 7, usually 3 or 4. temperature: the coefficient, 0 to 3. contrast: 0 to 90. */
#define GLCD_PCD8544(bias, temperature, contrast)                                                  \
    {GLCD_PCD8544_, 84, 48, 0, 0, 0, 84, 48, 7, {                                                  \
        0x21,                  /* awake, extended commands */                                      \
        0x04 | (temperature), 0x10 | (bias), 0x80 | (contrast),                                    \
        0x20, 0x08, 0x0C}}     /* basic commands; blank; on */

/* com_pins: the argument of command DA, 0x12 or 0x02. contrast: 0 to 255. */
#define GLCD_SSD1306(width, height, offset, mirror, com_pins, contrast)                            \
    {GLCD_SSD1306_, width, height, offset, mirror, 0, 128, 64, 26, {                               \
        0xAE, 0x2E,            /* off; no scrolling */                                             \
        0xD5, 0x80,            /* clock */                                                         \
        0xA8, (height) - 1, 0xD3, 0x00, 0x40, /* rows, from the first */                           \
        0x8D, 0x14,            /* charge pump */                                                   \
        0x20, 0x02,            /* page addressing */                                               \
        GLCD_SCAN_(mirror), 0xDA, com_pins, 0x81, contrast,                                        \
        0xD9, 0xF1, 0xDB, 0x40, /* pre-charge; VCOMH */                                            \
        0xA4, 0xA6, 0xAF}}     /* show RAM, not inverted; on */

/* contrast: 0 to 255. */
#define GLCD_SH1106(width, height, offset, mirror, contrast)                                       \
    {GLCD_SH1106_, width, height, offset, mirror, 0, 132, 64, 24, {                                \
        0xAE, 0xD5, 0x50,      /* off; clock */                                                    \
        0xA8, (height) - 1, 0xD3, 0x00, 0x40, /* rows, from the first */                           \
        0xAD, 0x8B, 0x32,      /* converter on, 8.0 V */                                           \
        GLCD_SCAN_(mirror), 0xDA, 0x12, 0x81, contrast,                                            \
        0xD9, 0x22, 0xDB, 0x35, /* pre-charge; VCOM */                                             \
        0xA4, 0xA6, 0xAF}}     /* show RAM, not inverted; on */

/* start_line: the RAM row at the top of the glass; a turn by 180 degrees needs it to be 0 or 32.
 * bias: 9 for 1/9, or 7 for 1/7. ratio: the regulator's, 0 to 7. contrast: 0 to 63. */
#define GLCD_ST7565R(width, height, offset, mirror, start_line, bias, ratio, contrast)             \
    {GLCD_ST7565R_, width, height, offset, mirror, start_line, 132, 64, 15, {                      \
        0xE2, 0xAE,            /* reset; off */                                                    \
        0x40 | (start_line), (bias) == 7 ? 0xA3 : 0xA2, GLCD_SCAN_(mirror),                        \
        0xA4, 0xA6,            /* show RAM, not inverted */                                        \
        0xF8, 0x00, 0x20 | (ratio), 0x81, contrast, /* 4x booster; drive voltage */                \
        0x2F, 0xAF}}           /* booster, regulator and follower on; on */

/* The KS0108 port makes its chips one controller, which takes the ST7565R's commands for reset,
 * on, off, start line, page and column. */
#define GLCD_KS0108(width, height)                                                                 \
    {GLCD_KS0108_, width, height, 0, 0, 0, width, height, 4, {                                     \
        0xE2, 0xAE, 0x40, 0xAF}} /* reset; off; start line 0; on */
/* clang-format on */

GLCD_END_C

#endif
