/* Strict models of the controllers, for testing screens and drivers on a PC. Link with -lglcd-sim
 * -lpng. A model never stops the program: it keeps its first error and goes on. Models share no
 * state.
 *
 *     glcd_sim *sim = glcd_sim_new(&glcd_sim_pcd8544_84x48, GLCD_SIM_SPI);
 *     glcd_init_direct(&display, &glcd_pcd8544_84x48, glcd_sim_port(sim));
 *     draw_menu(&display);
 *     bool passed = glcd_sim_check(sim, "menu.png", stderr);
 *     glcd_sim_free(sim); */
#ifndef GLCD_SIM_H
#define GLCD_SIM_H

#include <stdio.h>

#include <glcd/i2c.h>
#include <glcd/ks0108.h>
#include <glcd/port.h>

GLCD_BEGIN_C

typedef enum glcd_sim_controller {
    GLCD_SIM_PCD8544,
    GLCD_SIM_KS0108,
    GLCD_SIM_SSD1306,
    GLCD_SIM_SH1106,
    GLCD_SIM_ST7565R
} glcd_sim_controller;

/* A controller and how the glass is bonded to it. Use a row below, or copy one and change it. */
typedef struct glcd_sim_module {
    glcd_sim_controller controller;
    int width; /* of the glass, in pixels */
    int height;

    /* SSD1306, SH1106 and ST7565R: the settings under which the picture is upright. */
    int column_offset;   /* the column at x = 0 */
    bool mirror_x;       /* A1, not A0 */
    bool mirror_y;       /* C8, not C0 */
    int start_line;      /* the RAM row at y = 0 */
    bool sequential_com; /* OLEDs: DA 02, not DA 12 */

    /* I2C: the 7-bit address; 0 stands for 0x3C. */
    uint8_t i2c_address;

    /* KS0108: up to four chips of 64x64, left to right and then top to bottom. A chip is selected
     * while (pins.selects & mask) == level. Our rows give chip n line n, active high. */
    struct {
        uint8_t mask;
        uint8_t level;
    } selects[4];
    uint32_t busy_ns; /* after each write or data read; 12,000 in our rows */
} glcd_sim_module;

extern const glcd_sim_module glcd_sim_pcd8544_84x48;
extern const glcd_sim_module glcd_sim_ssd1306_128x64;
extern const glcd_sim_module glcd_sim_ssd1306_128x32;
extern const glcd_sim_module glcd_sim_sh1106_128x64;
extern const glcd_sim_module glcd_sim_st7565r_nhd_c12864;
extern const glcd_sim_module glcd_sim_st7565r_dogm128;
extern const glcd_sim_module glcd_sim_st7565r_erc12864;
extern const glcd_sim_module glcd_sim_st7565r_lm6059;
extern const glcd_sim_module glcd_sim_ks0108_128x64;
extern const glcd_sim_module glcd_sim_ks0108_192x64;
extern const glcd_sim_module glcd_sim_ks0108_240x64;
extern const glcd_sim_module glcd_sim_ks0108_128x128;

typedef enum glcd_sim_bus {
    GLCD_SIM_SPI,     /* all but the KS0108; write only */
    GLCD_SIM_I2C,     /* SSD1306, write only; SH1106, readable */
    GLCD_SIM_PARALLEL /* all but the PCD8544; readable */
} glcd_sim_bus;

typedef struct glcd_sim glcd_sim;

/* A module that has been powered up and reset, with RAM that was never written. `module` is copied.
 * NULL only without memory: an impossible module or bus gives a model that has an error. */
glcd_sim *glcd_sim_new(const glcd_sim_module *module, glcd_sim_bus bus);
void glcd_sim_free(glcd_sim *sim);

/* A port for glcd_init_*, which can read if the bus can; not for the KS0108. This and the next two
 * last as long as the model. */
const glcd_port *glcd_sim_port(glcd_sim *sim);

/* A bus for glcd_i2c_port or glcd_ks0108_port, wired as the module needs. */
const glcd_i2c_bus *glcd_sim_i2c_bus(glcd_sim *sim);
const glcd_ks0108_bus *glcd_sim_ks0108_bus(glcd_sim *sim);

/* ---- What happened ---- */

/* The first rule that was broken, or NULL. A warning is for a customary rule that no datasheet at
 * hand confirms. */
const char *glcd_sim_error(const glcd_sim *sim);
const char *glcd_sim_warning(const glcd_sim *sim);

typedef struct glcd_sim_state {
    int width;
    int height;
    bool on; /* switched on and powered, so that the glass shows something */
    bool inverted;
    int contrast; /* on the controller's scale */
    int start_line;
    unsigned long command_bytes; /* these three count from glcd_sim_new */
    unsigned long data_bytes;
    unsigned long read_bytes; /* of RAM, dummy reads included */
} glcd_sim_state;

glcd_sim_state glcd_sim_get_state(const glcd_sim *sim);

/* ---- The glass ---- */

/* True for a pixel that is on: dark on an LCD, lit on an OLED. False outside the glass. */
bool glcd_sim_pixel(const glcd_sim *sim, int x, int y);

/* A line of '#' and '.' for each row. The text is the model's, and holds until the next call. */
const char *glcd_sim_art(glcd_sim *sim);

/* In UTF-8 block characters, two rows to a line. A terminal gets the panel's colours unless
 * NO_COLOR is set, and Braille dots at half the size if it is too narrow. */
void glcd_sim_print(const glcd_sim *sim, FILE *out);

/* Scale 1 writes a plain picture, black for on. Scales 2 to 16 write an enlarged one that looks
 * like the panel. False, with errno set and an existing file untouched, on failure. */
bool glcd_sim_save_png(const glcd_sim *sim, const char *path, int scale);

/* True if the model has no error and the glass equals the plain PNG at `path`. If not, says why on
 * `report`, with a picture of the difference. With GLCD_SIM_REFRESH=1 in the environment, a model
 * without an error replaces a picture that differs or is missing, and passes. */
bool glcd_sim_check(const glcd_sim *sim, const char *path, FILE *report);

/* ---- Making trouble ---- */

/* Fills RAM with seeded noise, as earlier firmware might have left it. It counts as written. */
void glcd_sim_fill_noise(glcd_sim *sim, uint32_t seed);

/* The bus carries `bytes` more command, data or read bytes and then fails; a KS0108 stays busy.
 * A negative number mends it. */
void glcd_sim_fail_after(glcd_sim *sim, long bytes);

/* ---- The wires, for your own driver or a simulated processor ---- */

/* Pulses the reset pin. RAM is kept. */
void glcd_sim_reset(glcd_sim *sim);

/* The level of the D/C pin, also called A0 or RS. */
typedef enum glcd_sim_register {
    GLCD_SIM_COMMAND, /* reads as the status */
    GLCD_SIM_DATA
} glcd_sim_register;

/* Bytes on SPI or the parallel bus; not for the KS0108. A read is raw: it makes no dummy read of
 * its own. False if the bus failed or cannot do this. */
bool glcd_sim_write(glcd_sim *sim, glcd_sim_register target, const uint8_t *bytes, size_t count);
bool glcd_sim_read(glcd_sim *sim, glcd_sim_register source, uint8_t *bytes, size_t count);

/* One I2C transaction, from START to STOP, of at most 32 bytes with its control bytes. `address`
 * has 7 bits. False where the chip would not acknowledge. */
bool glcd_sim_i2c_write(glcd_sim *sim, uint8_t address, const uint8_t *bytes, size_t count);
bool glcd_sim_i2c_read(glcd_sim *sim, uint8_t address, uint8_t *bytes, size_t count);

/* What the processor puts on a KS0108's pins. All are false or 0 at first. */
typedef struct glcd_sim_pins {
    bool enable;     /* E is high */
    bool data;       /* RS (D/I) is high */
    bool read;       /* R/W is high */
    bool in_reset;   /* RST is low */
    uint8_t selects; /* the levels of the select lines; bit 0 is CS1 */
    bool drives_bus; /* DB0..7 are outputs */
    uint8_t bus;
} glcd_sim_pins;

/* Time stands still but for glcd_sim_wait, so pins that change in one call change together. */
void glcd_sim_set_pins(glcd_sim *sim, const glcd_sim_pins *pins);
void glcd_sim_wait(glcd_sim *sim, uint64_t nanoseconds);

/* Samples DB0..7. An error unless a chip has been driving them for long enough. */
uint8_t glcd_sim_sample_bus(glcd_sim *sim);

GLCD_END_C

#endif
