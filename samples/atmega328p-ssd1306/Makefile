MCU := atmega328p
SOURCES := main.c screens.c port.c ../common/pause.c

include ../common/avr.mk
