#include "firmware/avr_machine.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments)
{
    (void)avr;
    if (level == LOG_ERROR) {
        vfprintf(stderr, format, arguments);
    }
}

/* simavr would otherwise spend the time of a sleep for real. */
static void skip_sleep(avr_t *avr, avr_cycle_count_t cycles)
{
    (void)avr;
    (void)cycles;
}

/* A prologue moves the stack with an OUT to SPH and then one to SPL. In between, the pointer can be
 * 256 too low. */
static void write_sp(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    struct avr_machine *machine = context;
    avr->data[address] = value;
    bool by_out = (avr->flash[avr->pc + 1] & 0xF8) == 0xB8;
    machine->sp_half_written = by_out && address == R_SPH;
}

bool avr_machine_load(struct avr_machine *machine, const char *elf, const char *mcu, uint32_t hertz)
{
    memset(machine, 0, sizeof *machine);
    avr_global_logger_set(log_errors);
    if (elf_read_firmware(elf, &machine->firmware) != 0 || machine->firmware.flashsize == 0) {
        fprintf(stderr, "%s: not an AVR program\n", elf);
        return false;
    }
    machine->avr = avr_make_mcu_by_name(mcu);
    if (!machine->avr) {
        return false;
    }
    avr_init(machine->avr);
    machine->firmware.frequency = hertz;
    avr_load_firmware(machine->avr, &machine->firmware);
    machine->avr->sleep = skip_sleep;
    machine->lowest_sp = machine->avr->ramend;
    avr_register_io_write(machine->avr, R_SPH, write_sp, machine);
    avr_register_io_write(machine->avr, R_SPL, write_sp, machine);
    return true;
}

void avr_machine_free(struct avr_machine *machine)
{
    avr_terminate(machine->avr);
    free(machine->avr);
    for (uint32_t i = 0; i < machine->firmware.symbolcount; i++) {
        free(machine->firmware.symbol[i]);
    }
    free((void *)machine->firmware.symbol);
    free(machine->firmware.flash);
}

enum avr_stop avr_machine_step(struct avr_machine *machine)
{
    avr_t *avr = machine->avr;
    int before = avr->state;
    int state = avr_run(avr);

    uint16_t sp = (uint16_t)(avr->data[R_SPH] << 8 | avr->data[R_SPL]);
    if (sp < machine->lowest_sp && !machine->sp_half_written) {
        machine->lowest_sp = sp;
    }
    switch (state) {
    case cpu_Running:
        return AVR_RUNNING;
    case cpu_Sleeping:
        return before == cpu_Sleeping ? AVR_RUNNING : AVR_ASLEEP;
    case cpu_Done:
        return AVR_HALTED;
    default:
        return AVR_CRASHED;
    }
}

enum avr_stop avr_machine_run(struct avr_machine *machine, uint64_t cycles)
{
    uint64_t start = machine->avr->cycle;
    enum avr_stop stop = AVR_RUNNING;
    while (stop == AVR_RUNNING && machine->avr->cycle - start < cycles) {
        stop = avr_machine_step(machine);
    }
    return stop;
}

static void write_watched(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    const struct avr_watch *watch = context;
    avr->data[address] = value;
    watch->notify(watch->context, value);
}

void avr_machine_watch(struct avr_machine *machine, uint16_t address, struct avr_watch *watch)
{
    avr_register_io_write(machine->avr, address, write_watched, watch);
}

uint64_t avr_machine_nanoseconds(const struct avr_machine *machine)
{
    return machine->avr->cycle * 1000000 / (machine->avr->frequency / 1000);
}

unsigned avr_machine_stack(const struct avr_machine *machine)
{
    return (unsigned)(machine->avr->ramend - machine->lowest_sp);
}

uint32_t avr_machine_symbol(const struct avr_machine *machine, const char *name)
{
    for (uint32_t i = 0; i < machine->firmware.symbolcount; i++) {
        if (strcmp(machine->firmware.symbol[i]->symbol, name) == 0) {
            return machine->firmware.symbol[i]->addr;
        }
    }
    return 0;
}

void avr_machine_fail(struct avr_machine *machine, const char *fault)
{
    if (!machine->fault) {
        machine->fault = fault;
    }
}
