/* Pins that a board may leave unwired. Of this header, only GLCD_NO_PIN is public. */
#ifndef GLCD_ARDUINO_PINS_H
#define GLCD_ARDUINO_PINS_H

#include <Arduino.h>

#define GLCD_NO_PIN 0xFF

inline void glcd_write_pin_(uint8_t pin, bool high)
{
    if (pin != GLCD_NO_PIN) {
        digitalWrite(pin, high ? HIGH : LOW);
    }
}

/* Some cores ignore a level until the pin is an output; the others would glitch without one. */
inline void glcd_open_pin_(uint8_t pin, bool high)
{
    if (pin != GLCD_NO_PIN) {
        glcd_write_pin_(pin, high);
        pinMode(pin, OUTPUT);
        glcd_write_pin_(pin, high);
    }
}

/* The last wait also lets a module without a reset pin come out of its own reset. */
inline void glcd_pulse_reset_(uint8_t pin)
{
    glcd_open_pin_(pin, false);
    delay(2);
    glcd_write_pin_(pin, true);
    delay(20);
}

#endif
