/* ucsim takes 100 ms to answer a command, too long to stop it at each read of the bus. So it runs
 * with a list of what its reads return, and prints the pins as they change. That trace goes into
 * the model, whose answers become the next list. A run in which the model gives the very answers
 * that the program got is the one that the two would have had if wired together. */
#include "firmware/ucsim.h"

#include <stdlib.h>

#include "support/buffer.h"
#include "support/test.h"

enum {
    MAX_READS = 0xFFFF, /* the list is kept in external RAM, which the program does not use */
    MAX_RUNS = 4,
    CLOCKS_PER_US = 12,
    CLOCK_LIMIT = 30 * 12000000
};

/* An event prints as two lines: kind << 16 | P2 << 8 | P1, and the clock. */
enum event_kind {
    PINS_WRITTEN = 1,
    BUS_READ,
    POWERED_DOWN
};

struct run {
    struct ucsim_result result;
    uint64_t nanoseconds;
    bool powered_down;
    size_t reads;
    bool answers_changed;
    uint8_t *answers;
};

static void write_breakpoint(FILE *script, int number, const char *access, enum event_kind kind,
                             const char *then)
{
    fprintf(script, "break sfr %s\n", access);
    fprintf(script,
            "commands %d expr %d*65536+sfr_chip[0x20]*256+sfr_chip[0x10]; expr sim_ticks%s\n",
            number, kind, then);
}

static void write_script(const char *path, const uint8_t *answers)
{
    FILE *script = fopen(path, "w");
    ck_assert_ptr_nonnull(script);
    fputs("set option analyzer 0\nfill xram 0 0xffff 0\n", script);
    for (int i = 0; i < MAX_READS; i++) {
        if (answers[i] != 0) {
            fprintf(script, "set memory xram %d %d\n", i, answers[i]);
        }
    }
    fputs("var reads\nexpr reads=0\nexpr pin1=xram[0]\n", script);
    write_breakpoint(script, 1, "w 0x90", PINS_WRITTEN, "; run");
    write_breakpoint(script, 2, "w 0xa0", PINS_WRITTEN, "; run");
    write_breakpoint(script, 3, "r 0x90", BUS_READ,
                     "; expr reads=reads+1; expr pin1=xram[reads]; run");
    write_breakpoint(script, 4, "w 0x87", POWERED_DOWN, "");
    fputs("run\nstate\nquit\n", script);
    ck_assert_int_eq(fclose(script), 0);
}

static void set_pins(glcd_sim *sim, uint8_t p2, uint8_t p1)
{
    bool read = p2 & 0x20;
    glcd_sim_set_pins(sim, &(glcd_sim_pins){.selects = p2 & 0x0F,
                                            .data = p2 & 0x10,
                                            .read = read,
                                            .enable = p2 & 0x40,
                                            .in_reset = !(p2 & 0x80),
                                            /* A high pin is weak, and yields to a chip. */
                                            .drives_bus = p1 != 0xFF || !read,
                                            .bus = p1});
}

static void replay(struct run *run, unsigned long event, uint64_t clock)
{
    glcd_sim *sim = run->result.sim;
    if (clock > CLOCK_LIMIT || run->reads >= MAX_READS) {
        ck_abort_msg("the program does not end, as after a stack overflow; the model says: %s",
                     glcd_sim_error(sim));
    }
    uint64_t now = clock * 1000 / CLOCKS_PER_US;
    glcd_sim_wait(sim, now - run->nanoseconds);
    run->nanoseconds = now;

    if (event >> 16 == PINS_WRITTEN) {
        set_pins(sim, (uint8_t)(event >> 8), (uint8_t)event);
    } else if (event >> 16 == BUS_READ) {
        uint8_t answer = glcd_sim_sample_bus(sim);
        run->answers_changed |= answer != run->answers[run->reads];
        run->answers[run->reads++] = answer;
    } else {
        run->powered_down = true;
        run->result.milliseconds = (unsigned)(now / 1000000);
    }
}

static void run_once(struct run *run, const char *command)
{
    static const char stack_line[] = "Max value of stack pointer=";
    FILE *trace = popen(command, "r");
    ck_assert_ptr_nonnull(trace);
    unsigned long event = 0;
    for (char line[256]; fgets(line, sizeof line, trace);) {
        char *end;
        unsigned long number = strtoul(line, &end, 10);
        if (strncmp(line, stack_line, strlen(stack_line)) == 0) {
            run->result.highest_sp = (unsigned)strtoul(line + strlen(stack_line), NULL, 16);
        } else if (end == line || *end != '\n') {
            continue;
        } else if (event) {
            replay(run, event, number);
            event = 0;
        } else if (number >> 16) {
            event = number;
        }
    }
    ck_assert_msg(pclose(trace) == 0 && run->powered_down,
                  "no power-down, as after a stack overflow, from: %s", command);
}

struct ucsim_result ucsim_run(const char *hex, const glcd_sim_module *module)
{
    uint8_t answers[MAX_READS] = {0};
    struct buffer script = {0};
    struct buffer command = {0};
    buffer_printf(&script, "%s.ucsim", hex);
    buffer_printf(&command, "timeout 120 s51 -b -q -t C52 -X 12M -c - '%s' <'%s'", hex,
                  buffer_text(&script));

    struct run run = {.answers_changed = true};
    for (int runs = 0; run.answers_changed; runs++) {
        ck_assert_msg(runs < MAX_RUNS, "the reads do not settle");
        glcd_sim_free(run.result.sim);
        run =
            (struct run){.result.sim = glcd_sim_new(module, GLCD_SIM_PARALLEL), .answers = answers};
        write_script(buffer_text(&script), answers);
        run_once(&run, buffer_text(&command));
    }
    buffer_free(&script);
    buffer_free(&command);
    return run.result;
}
