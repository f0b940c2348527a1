/* A 128x64 KS0108 on the pins of an 8052.
 *
 *     DB0..7  P1.0..7     CS1  P2.0     RS   P2.4     E    P2.6
 *                         CS2  P2.1     R/W  P2.5     RST  P2.7
 *
 * An 8052 leaves reset with every pin high, which to the module is a read. Selects that are active
 * low, as here, keep both chips off the bus until the driver starts. */
#include "port.h"

#include <8052.h>

#include <glcd/ks0108.h>

static void set_lines(void *context, uint8_t lines) GLCD_REENTRANT
{
    (void)context;
    P2 = lines;
}

static void drive_data(void *context, uint8_t byte) GLCD_REENTRANT
{
    (void)context;
    P1 = byte;
}

/* A pin that holds 1 is only pulled up weakly, and so is an input. */
static void release_data(void *context) GLCD_REENTRANT
{
    (void)context;
    P1 = 0xFF;
}

static uint8_t sample_data(void *context) GLCD_REENTRANT
{
    (void)context;
    return P1;
}

/* A round, and the call itself, take over 1024 ns on a 12-clock core at up to 24 MHz. */
static void wait_ns(void *context, uint16_t nanoseconds) GLCD_REENTRANT
{
    (void)context;
    for (volatile uint8_t rounds = (uint8_t)(nanoseconds / 1024); rounds > 0; rounds--) {
    }
}

void open_port(glcd_port *port)
{
    static const glcd_ks0108_bus bus = {
        .set_lines = set_lines,
        .drive_data = drive_data,
        .release_data = release_data,
        .sample_data = sample_data,
        .wait_ns = wait_ns,
        .chips_across = 2,
        .chips_down = 1,
        .selects = GLCD_KS0108_ACTIVE_LOW,
    };
    static glcd_ks0108 chips;

    glcd_ks0108_port(port, &chips, &bus);
}
