MCU := atmega328p
SOURCES := main.c screens.c port.c ../common/pause.c
ASSETS := logo.h

include ../common/avr.mk
