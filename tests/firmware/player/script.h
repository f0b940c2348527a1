/* A scene for the player to draw, which the test writes into the simulated processor's flash. No
 * member is wider than 16 bits, so an AVR and a PC lay it out alike. */
#ifndef TESTS_FIRMWARE_PLAYER_SCRIPT_H
#define TESTS_FIRMWARE_PLAYER_SCRIPT_H

#include <stdint.h>

/* Addresses in flash, above the program. */
#define SCRIPT_AT        0xB000U
#define SCRIPT_ASSETS_AT 0xB400U

/* Addresses in data space: GPIOR0 to GPIOR2. */
#define SCRIPT_DATA     0x3E /* the panel's RAM, to write and to read */
#define SCRIPT_COMMANDS 0x4A
#define SCRIPT_STATUS   0x4B

#define SCRIPT_SHAPES    4
#define SCRIPT_TEXT_SIZE 128

/* Its high and its low half. */
typedef uint16_t script_address[2];

/* As a struct shape. */
struct script_shape {
    uint8_t kind;
    uint8_t mode;
    uint8_t filled;
    uint8_t clipped;
    int16_t values[6];
    int16_t clip[4];
    int16_t image_width;
    int16_t image_height;
    script_address asset;
    char text[SCRIPT_TEXT_SIZE];
};

enum script_action {
    SCRIPT_DRAW,  /* every shape */
    SCRIPT_WRAP,  /* each shape's text, in its clip rectangle */
    SCRIPT_UPDATE /* the first shape as a field, whose value was the second's text */
};

struct script {
    uint16_t action;
    uint8_t small_panel; /* a PCD8544, not an SSD1306 */
    uint8_t can_read;
    uint8_t has_frame;
    uint8_t count;
    uint16_t strip_size; /* 0 on the other surfaces */
    int16_t degrees;
    script_address background;
    struct script_shape shapes[SCRIPT_SHAPES];
};

#endif
