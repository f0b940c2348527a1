/* Records what would go to the panel: for each byte, 'C' or 'D' and then the byte. */
#include "program.h"

#if defined(__AVR__)
#include <avr/sleep.h>
#define RECORD(byte) (GPIOR0 = (unsigned char)(byte))
#define HALT()       sleep_mode()
#elif defined(__SDCC)
/* ucsim's simulator interface. */
static volatile __xdata __at(0xFFFF) char simulator;
#define RECORD(byte) (simulator = 'w', simulator = (byte))
#define HALT()       (simulator = 's')
#else
#include <stdio.h>
#define RECORD(byte) putchar(byte)
#define HALT()       fflush(stdout)
#endif

void LcdSendCommand(char command)
{
    RECORD('C');
    RECORD(command);
}

void LcdSendData(char data)
{
    RECORD('D');
    RECORD(data);
}

void halt(void)
{
    HALT();
}
