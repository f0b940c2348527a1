#include "run.h"

#include <stdlib.h>
#include <string.h>

#include <glcd/sim.h>

#include "firmware/avr_machine.h"
#include "support/memory.h"

enum {
    DATA_REGISTER = 0x3E,    /* GPIOR0 */
    COMMAND_REGISTER = 0x4A, /* GPIOR1 */
    MARK_REGISTER = 0x4B,    /* GPIOR2 */
    ALL_DONE = 255,
    FLASH_SIZE = 32768,
    MOST_CYCLES = 100000000
};

struct run {
    const char *elf;
    const struct bench_fonts *fonts;
    struct results *results;
    struct avr_machine machine;
    glcd_sim *sim;
    int workload;
    bool has_workloads;
    bool done;
    bool failed;
    unsigned long (*profile)[FLASH_SIZE];
};

static void on_byte(struct run *run, glcd_sim_register target, uint8_t byte)
{
    glcd_sim_write(run->sim, target, &byte, 1);
    run->results->workloads[run->workload].bus_bytes++;
}

static void on_data(void *run, uint8_t byte)
{
    on_byte(run, GLCD_SIM_DATA, byte);
}

static void on_command(void *run, uint8_t byte)
{
    on_byte(run, GLCD_SIM_COMMAND, byte);
}

static void check_picture(struct run *run)
{
    struct bitmap expected = expected_picture(run->workload, run->fonts);
    int wrong = 0;
    for (int i = 0; i < SCREEN_WIDTH * SCREEN_HEIGHT; i++) {
        wrong += glcd_sim_pixel(run->sim, i % SCREEN_WIDTH, i / SCREEN_WIDTH) != expected.pixels[i];
    }
    bitmap_free(&expected);
    const char *error = glcd_sim_error(run->sim);
    if (wrong || error) {
        fprintf(stderr, "%s: W%d has %d wrong pixels. %s\n%s", run->elf, run->workload, wrong,
                error ? error : "", glcd_sim_art(run->sim));
        run->failed = true;
    }
}

static void on_mark(void *context, uint8_t mark)
{
    struct run *run = context;
    struct results *results = run->results;
    unsigned long stack = avr_machine_stack(&run->machine);
    results->workloads[run->workload].stack = stack;
    results->stack = stack > results->stack ? stack : results->stack;
    run->machine.lowest_sp = UINT16_MAX;
    run->done = mark > LAST_WORKLOAD;
    if (run->workload || (run->done && !run->has_workloads)) {
        check_picture(run);
    }
    run->workload = run->done ? 0 : mark;
    /* A workload must replace whatever was there; only W4 builds on the one before. */
    if (run->workload && run->workload != 4) {
        glcd_sim_fill_noise(run->sim, mark);
        run->has_workloads = true;
    }
}

static void execute(struct run *run)
{
    const avr_t *avr = run->machine.avr;
    enum avr_stop stop = AVR_RUNNING;
    while (!run->done && stop == AVR_RUNNING && avr->cycle < MOST_CYCLES) {
        int workload = run->workload;
        avr_flashaddr_t address = avr->pc;
        avr_cycle_count_t before = avr->cycle;
        stop = avr_machine_step(&run->machine);
        run->results->workloads[workload].cycles += avr->cycle - before;
        run->profile[workload][address % FLASH_SIZE] += avr->cycle - before;
    }
    if (!run->done) {
        fprintf(stderr, "%s: crashed or hung in W%d\n", run->elf, run->workload);
    }
}

static void write_profile(const struct run *run, FILE *out)
{
    for (int workload = 0; workload <= LAST_WORKLOAD; workload++) {
        for (unsigned address = 0; address < FLASH_SIZE; address++) {
            if (run->profile[workload][address]) {
                fprintf(out, "%d %x %lu\n", workload, address, run->profile[workload][address]);
            }
        }
    }
}

bool run_program(const char *elf, const struct bench_fonts *fonts, struct results *results,
                 FILE *profile)
{
    struct run run = {.elf = elf, .fonts = fonts, .results = results};
    *results = (struct results){0};
    if (!avr_machine_load(&run.machine, elf, "atmega328p", 16000000)) {
        return false;
    }
    struct avr_watch watches[] = {{on_data, &run}, {on_command, &run}, {on_mark, &run}};
    avr_machine_watch(&run.machine, DATA_REGISTER, &watches[0]);
    avr_machine_watch(&run.machine, COMMAND_REGISTER, &watches[1]);
    avr_machine_watch(&run.machine, MARK_REGISTER, &watches[2]);
    run.sim = glcd_sim_new(&glcd_sim_ssd1306_128x64, GLCD_SIM_SPI);
    run.profile = allocate(LAST_WORKLOAD + 1, sizeof *run.profile);

    execute(&run);
    write_profile(&run, profile);
    results->flash = run.machine.firmware.flashsize;
    results->ram = run.machine.firmware.datasize + run.machine.firmware.bsssize;

    free(run.profile);
    glcd_sim_free(run.sim);
    avr_machine_free(&run.machine);
    return run.done && !run.failed;
}
