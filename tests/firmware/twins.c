#include "firmware/twins.h"

#include "firmware/build_folder.h"
#include "support/test.h"

enum {
    HERTZ = 16000000
};

struct twins twins_new(const char *sample, const glcd_sim_module *module, glcd_sim_bus bus)
{
    return (struct twins){
        .sample = sample, .board = glcd_sim_new(module, bus), .pc = glcd_sim_new(module, bus)};
}

void twins_free(struct twins *twins)
{
    ck_assert(glcd_sim_save_png(twins->board, twins_path(twins, "screen.png"), 4));
    glcd_sim_free(twins->board);
    glcd_sim_free(twins->pc);
}

const char *twins_path(const struct twins *twins, const char *name)
{
    static char path[4096];
    snprintf(path, sizeof path, "%s/samples/%s/%s", build_folder(), twins->sample, name);
    return path;
}

void twins_compare(struct twins *twins, int screen)
{
    ck_assert_pstr_eq(glcd_sim_error(twins->board), NULL);
    ck_assert_pstr_eq(glcd_sim_warning(twins->board), NULL);
    ck_assert_pstr_eq(glcd_sim_error(twins->pc), NULL);

    const char *board = glcd_sim_art(twins->board);
    const char *pc = glcd_sim_art(twins->pc);
    ck_assert_msg(strchr(pc, '#') && strchr(pc, '.'), "screen %d is empty", screen);
    ck_assert_msg(strcmp(board, pc) == 0, "screen %d is, on the board:\n%s\nand on the PC:\n%s",
                  screen, board, pc);
}

void twins_load_avr(const struct twins *twins, struct avr_machine *machine, const char *mcu)
{
    ck_assert(avr_machine_load(machine, twins_path(twins, "firmware.elf"), mcu, HERTZ));
}

void run_to_pause(struct avr_machine *machine)
{
    ck_assert_int_eq(avr_machine_run(machine, 6ULL * HERTZ), AVR_ASLEEP);
    ck_assert_pstr_eq(machine->fault, NULL);
}

void twins_run_avr(struct twins *twins, struct avr_machine *machine, draw_screen *draw, int count)
{
    for (int screen = 0; screen < count; screen++) {
        run_to_pause(machine);
        ck_assert_int_eq(draw(&twins->display, (uint8_t)screen), GLCD_OK);
        twins_compare(twins, screen);
    }
    unsigned statics = machine->firmware.datasize + machine->firmware.bsssize;
    printf("%s: %u bytes of flash, %u of static RAM, %u of stack\n", twins->sample,
           machine->firmware.flashsize, statics, avr_machine_stack(machine));
    ck_assert_uint_gt(machine->lowest_sp, machine->avr->ioend + statics);
}
