/* Usage: record_avr ELF MCU. Runs a program until it halts, and prints what it writes to GPIOR0. */
#include <stdio.h>
#include <stdlib.h>

#include "firmware/avr_machine.h"

enum {
    GPIOR0 = 0x3E,
    HERTZ = 16000000
};

static void record(void *file, uint8_t byte)
{
    fputc(byte, file);
}

int main(int argc, char **argv)
{
    struct avr_machine machine;
    if (argc != 3 || !avr_machine_load(&machine, argv[1], argv[2], HERTZ)) {
        return EXIT_FAILURE;
    }
    struct avr_watch watch = {record, stdout};
    avr_machine_watch(&machine, GPIOR0, &watch);
    bool halted = avr_machine_run(&machine, HERTZ) == AVR_HALTED;
    avr_machine_free(&machine);
    return halted ? EXIT_SUCCESS : EXIT_FAILURE;
}
