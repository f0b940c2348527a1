/* A port for an SSD1306 or SH1106 on I2C, over your function that makes one transaction.
 *
 *     static const glcd_i2c_bus bus = {i2c_write, NULL, NULL, GLCD_I2C_ADDRESS};
 *     glcd_port port;
 *
 *     glcd_i2c_port(&port, &bus);
 *     glcd_init_direct(&display, &glcd_ssd1306_128x64, &port); */
#ifndef GLCD_I2C_H
#define GLCD_I2C_H

#include <glcd/port.h>

GLCD_BEGIN_C

/* The usual address; 0x3D with SA0 high. A board that is marked 0x78 or 0x7A means these. */
#define GLCD_I2C_ADDRESS 0x3C

/* The most bytes in a transaction, not counting its address: the size of Arduino Wire's buffer. */
#define GLCD_I2C_MAX_BYTES 32

/* Each function is one transaction of 1 to GLCD_I2C_MAX_BYTES, from START to STOP, and is false if
 * it was not acknowledged or timed out. The struct is read from RAM, so it is never GLCD_FLASH. */
typedef struct glcd_i2c_bus {
    bool (*write)(void *context, uint8_t address, const uint8_t *bytes, uint8_t count)
        GLCD_REENTRANT;
    /* Makes the direct surface exact on an SH1106. Must be NULL for an SSD1306. */
    bool (*read)(void *context, uint8_t address, uint8_t *bytes, uint8_t count) GLCD_REENTRANT;
    void *context;
    uint8_t address; /* 7 bits */
} glcd_i2c_bus;

/* Fills in a port for glcd_init_*, and sends nothing. `bus` must outlive the display. */
void glcd_i2c_port(glcd_port *port, const glcd_i2c_bus *bus);

GLCD_END_C

#endif
