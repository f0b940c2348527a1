/* The parallel bus of the KS0108 (also HD61202 and S6B0108), driven through your pin functions.
 *
 *     static const glcd_ks0108_bus bus = {
 *         set_lines, drive_data, release_data, sample_data, wait_ns, NULL,
 *         2, 1, GLCD_KS0108_ACTIVE_HIGH};
 *     static glcd_ks0108 chips;
 *     glcd_port port;
 *
 *     glcd_ks0108_port(&port, &chips, &bus);
 *     glcd_init_direct(&display, &glcd_ks0108_128x64, &port); */
#ifndef GLCD_KS0108_H
#define GLCD_KS0108_H

#include <glcd/port.h>

GLCD_BEGIN_C

/* The control lines, as bits of one byte. A set bit is a high pin. */
enum {
    GLCD_KS0108_CS1 = 0x01,
    GLCD_KS0108_CS2 = 0x02,
    GLCD_KS0108_CS3 = 0x04,
    GLCD_KS0108_CS4 = 0x08,
    GLCD_KS0108_RS = 0x10, /* also called D/I */
    GLCD_KS0108_RW = 0x20,
    GLCD_KS0108_E = 0x40,
    GLCD_KS0108_RST = 0x80 /* low only during a reset */
};

#define GLCD_KS0108_MAX_CHIPS 4

/* A module and how it is wired. It is read from RAM, so do not declare it GLCD_FLASH. */
typedef struct glcd_ks0108_bus {
    /* Sets every control line that is wired, in any order, and with no glitch on the others. */
    void (*set_lines)(void *context, uint8_t lines) GLCD_REENTRANT;
    /* Makes DB0..7 outputs that carry `byte`. */
    void (*drive_data)(void *context, uint8_t byte) GLCD_REENTRANT;
    /* These make DB0..7 inputs, and read them. Both are NULL where R/W is tied low: the driver then
     * waits 60 us after each byte in place of polling, and can detect no failure. */
    void (*release_data)(void *context) GLCD_REENTRANT;
    uint8_t (*sample_data)(void *context) GLCD_REENTRANT;
    /* Waits at least this long. Longer is always safe. */
    void (*wait_ns)(void *context, uint16_t nanoseconds) GLCD_REENTRANT;
    void *context;

    /* Chips of 64x64 pixels: 2 by 1 for 128x64, 3 by 1, 4 by 1 for 240x64, 2 by 2 for 128x128. They
     * are numbered from 0, left to right and then top to bottom. */
    uint8_t chips_across;
    uint8_t chips_down;
    /* For each chip, the select lines that are high while it alone is selected. This can say any
     * polarity, order or decoding: {2, 1} swaps two halves, {0, 2, 1} suits a decoder. */
    uint8_t selects[GLCD_KS0108_MAX_CHIPS];
} glcd_ks0108_bus;

/* `selects` where each chip has a line of its own, from CS1 on the left. */
/* clang-format off */
#define GLCD_KS0108_ACTIVE_HIGH {0x1, 0x2, 0x4, 0x8}
#define GLCD_KS0108_ACTIVE_LOW  {0xE, 0xD, 0xB, 0x7}
/* clang-format on */

/* The state of a port. The members are private. */
typedef struct glcd_ks0108 {
    const glcd_ks0108_bus *bus;
    uint8_t page;
    uint8_t column;
    bool addressed;
} glcd_ks0108;

/* Fills in a port for glcd_init_*, and touches no pin. `chips` and `bus` must outlive the display.
 * The port fails if a chip stays busy, or if the bus has too few chips for the panel. */
void glcd_ks0108_port(glcd_port *port, glcd_ks0108 *chips, const glcd_ks0108_bus *bus);

/* ---- The low level, which needs no display and no port ----
 *
 * Each access but a status read first waits for its chip, and is GLCD_ERROR_BUS if the chip is
 * still busy after 250 polls, which take at least 250 us. GLCD_ERROR_UNSUPPORTED is for a chip that
 * the bus lacks, a value out of range, and a read with R/W tied low.
 *
 * Beside a display, call glcd_flush first, so that the display sets its address afresh. */

/* As `chip` in a call that sends an instruction: each chip in turn. */
#define GLCD_KS0108_ALL 0xFF

/* Pulses RST for 2 ms and waits up to 250 ms for every chip; with R/W tied low, always 100 ms. The
 * display is then off, at start line 0, with its RAM as it was. */
glcd_status glcd_ks0108_reset(const glcd_ks0108_bus *bus);

/* The bits of the status byte. */
enum {
    GLCD_KS0108_BUSY = 0x80,
    GLCD_KS0108_OFF = 0x20,
    GLCD_KS0108_RESETTING = 0x10
};
glcd_status glcd_ks0108_read_status(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t *status);

/* Both are false where the status cannot be read. A chip that is resetting is busy. */
bool glcd_ks0108_is_busy(const glcd_ks0108_bus *bus, uint8_t chip);
bool glcd_ks0108_is_on(const glcd_ks0108_bus *bus, uint8_t chip);

glcd_status glcd_ks0108_write_instruction(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t byte);
glcd_status glcd_ks0108_set_on(const glcd_ks0108_bus *bus, uint8_t chip, bool on);

/* A chip's own column (the datasheet's Y) and start line (Z) are 0 to 63, its page (X) 0 to 7. */
glcd_status glcd_ks0108_set_column(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t column);
glcd_status glcd_ks0108_set_page(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t page);
glcd_status glcd_ks0108_set_start_line(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t line);

/* Each byte advances the column, which wraps from 63 to 0 within the chip and the page. */
glcd_status glcd_ks0108_write_data(const glcd_ks0108_bus *bus, uint8_t chip, const uint8_t *bytes,
                                   uint8_t count);

/* Makes the dummy read itself. Set the column before it, and again before the next access. */
glcd_status glcd_ks0108_read_data(const glcd_ks0108_bus *bus, uint8_t chip, uint8_t *bytes,
                                  uint8_t count);

GLCD_END_C

#endif
