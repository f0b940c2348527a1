/* An AVR program in simavr. mk/firmware.mk has the flags and objects to link it with. */
#ifndef TESTS_FIRMWARE_AVR_MACHINE_H
#define TESTS_FIRMWARE_AVR_MACHINE_H

#include <stdbool.h>
#include <stdint.h>

#include <sim_avr.h>
#include <sim_elf.h>

struct avr_machine {
    avr_t *avr;              /* ->cycle, ->pc and ->data are free to read */
    elf_firmware_t firmware; /* sizes and symbols */
    uint16_t lowest_sp;      /* set it to UINT16_MAX to measure afresh */
    bool sp_half_written;
    const char *fault; /* the first wiring rule that the program broke, or NULL */
};

enum avr_stop {
    AVR_RUNNING,
    AVR_ASLEEP, /* it has just gone to sleep; the next step skips to what wakes it */
    AVR_HALTED, /* it sleeps with interrupts off */
    AVR_CRASHED
};

/* `mcu` is as for avr-gcc's -mmcu. False, with the reason on stderr, on failure. */
bool avr_machine_load(struct avr_machine *machine, const char *elf, const char *mcu,
                      uint32_t hertz);
void avr_machine_free(struct avr_machine *machine);

/* Runs one instruction. */
enum avr_stop avr_machine_step(struct avr_machine *machine);

/* Steps until the program stops, or for `cycles`, after which it is AVR_RUNNING. */
enum avr_stop avr_machine_run(struct avr_machine *machine, uint64_t cycles);

/* Calls `notify` after each write to an I/O register, given by its address in data space. The
 * register must be one that simavr gives no meaning, such as GPIOR0. */
typedef void avr_write_notify(void *context, uint8_t value);
struct avr_watch {
    avr_write_notify *notify;
    void *context;
};
void avr_machine_watch(struct avr_machine *machine, uint16_t address, struct avr_watch *watch);

uint64_t avr_machine_nanoseconds(const struct avr_machine *machine);

/* The most bytes that the stack has held. */
unsigned avr_machine_stack(const struct avr_machine *machine);

/* The byte address of a global symbol in flash; 0 if there is none. */
uint32_t avr_machine_symbol(const struct avr_machine *machine, const char *name);

/* Keeps `fault` if it is the first. */
void avr_machine_fail(struct avr_machine *machine, const char *fault);

#endif
