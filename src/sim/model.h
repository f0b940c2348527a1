/* What the models share. They are written from the datasheets' facts and take nothing from the
 * drivers, so that a mistake in one shows against the other. */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include <glcd/sim.h>

enum {
    MAX_CHIPS = 4,
    MAX_COLUMNS = 132,
    MAX_PAGES = 9,
    MAX_WIDTH = 256,
    MAX_HEIGHT = 256,
    MAX_COMMAND_SIZE = 7,
    MESSAGE_SIZE = 200,
    RAM_ROWS = 64
};

/* The settings that decide which RAM shows where. All are ints, so memcmp can compare two. */
struct view {
    int on;
    int powered;
    int inverted;
    int all_on;
    int start_line;
    int reversed_rows;
    int scanned_rows;
    int row_offset;
    int com_pins;
};

/* The parts of an address, as bits. */
enum {
    COLUMN_LOW = 1,
    COLUMN_HIGH = 2,
    COLUMN = COLUMN_LOW | COLUMN_HIGH,
    PAGE = 4
};

struct address {
    int column;
    int page;
    int undefined;   /* the parts that must be set before the next access */
    const char *why; /* how they came to be undefined */
};

/* In the order of the SSD1306's modes. */
enum addressing {
    HORIZONTAL,
    VERTICAL,
    PAGED
};

struct span {
    int first;
    int last;
};

struct cell {
    uint8_t bits;
    enum {
        NEVER_WRITTEN,
        SCROLLED,
        WRITTEN
    } state;
};

struct registers {
    struct view view;
    struct address address;
    int contrast;
    bool reversed_columns;

    enum addressing addressing;
    struct span columns; /* the window of horizontal and vertical addressing */
    struct span pages;
    int column_last_set;

    uint8_t latch;
    const char *latch_fault; /* why the latch holds no defined byte */
    bool modifying;          /* between E0 and EE */
    struct address modify_start;

    uint8_t command[MAX_COMMAND_SIZE];
    int command_size; /* the bytes so far of a command that takes arguments */

    bool extended; /* PCD8544 */
    bool power_down;

    struct {
        bool set_up;
        bool running;
        struct span pages;
        int rows_per_step; /* 0 for a horizontal scroll */
        int area_rows;
    } scroll; /* SSD1306 */
};

struct chip {
    glcd_sim *sim;
    struct registers reg;
    struct cell ram[MAX_PAGES][MAX_COLUMNS]; /* by segment line, not by column address */
    uint64_t busy_until;                     /* KS0108 */
    uint64_t resetting_until;
};

struct controller {
    const char *name;
    int columns;
    int pages;
    unsigned buses;          /* 1 << bus, for each that it has */
    unsigned readable_buses; /* the same */

    /* Sets those registers that a reset does not leave at 0. */
    void (*reset)(struct registers *reg);
    /* NULL if no command has arguments. */
    int (*argument_count)(uint8_t opcode);
    /* False for an opcode that does not exist. */
    bool (*execute)(struct chip *chip, const uint8_t *command);
    /* Moves the address on after an access to RAM. */
    void (*advance)(struct registers *reg);
    uint8_t (*status)(const struct chip *chip);
};

extern const struct controller glcd_model_pcd8544;
extern const struct controller glcd_model_ks0108;
extern const struct controller glcd_model_ssd1306;
extern const struct controller glcd_model_sh1106;
extern const struct controller glcd_model_st7565r;

/* The KS0108's pins, and when each last changed, in nanoseconds. */
struct wires {
    glcd_sim_pins pins;
    uint64_t now;
    uint64_t enable_rose;
    uint64_t enable_fell;
    uint64_t control_changed;
    uint64_t bus_changed;
    uint64_t reset_fell;
};

struct glcd_sim {
    glcd_sim_module module;
    glcd_sim_bus bus;
    const struct controller *controller;
    int chip_count; /* 0 for an impossible module */
    struct chip chips[MAX_CHIPS];

    glcd_port port;
    glcd_i2c_bus i2c_bus;
    glcd_ks0108_bus ks0108_bus;
    struct wires wires;
    glcd_sim_register i2c_register; /* what the last control byte chose */
    long bytes_to_failure;          /* negative for never */
    unsigned long command_bytes;
    unsigned long data_bytes;
    unsigned long read_bytes;

    char error[MESSAGE_SIZE];
    char warning[MESSAGE_SIZE];
    char art[MAX_WIDTH * MAX_HEIGHT + 1];
};

/* model.c. Only the first error and the first warning are kept. */
void glcd_model_error(glcd_sim *sim, const char *format, ...) __attribute__((format(printf, 2, 3)));
void glcd_model_warn(glcd_sim *sim, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Counts a byte on the bus; false if the bus has failed. */
bool glcd_model_carry(glcd_sim *sim, unsigned long *counter);

/* chip.c */
void glcd_model_reset(struct chip *chip);
void glcd_model_write(struct chip *chip, glcd_sim_register target, uint8_t byte);
uint8_t glcd_model_read_ram(struct chip *chip);

/* Unless `valid`, reports the command that is being executed, and `rule`. Returns `valid`. */
bool glcd_model_require(struct chip *chip, bool valid, const char *rule);

/* glass.c. Reports what should not be on the glass, after a change of view. */
void glcd_model_check_glass(glcd_sim *sim);
bool glcd_model_shows_scrolled_ram(const glcd_sim *sim);

/* pins.c. Bit n stands for chip n. */
unsigned glcd_model_selected_chips(const glcd_sim *sim, uint8_t selects);

/* bus.c */
glcd_port glcd_model_port(glcd_sim *sim);

#endif
