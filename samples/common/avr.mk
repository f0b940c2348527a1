# Builds an AVR sample from MCU, SOURCES and ASSETS. `make flash` sends it to an Arduino board.

include ../common/glcd.mk

F_CPU ?= 16000000
SERIAL ?= /dev/ttyACM0
PROGRAMMER ?= arduino
AVR_WARNINGS ?= -Wall -Wextra

AVR_CC = avr-gcc -mmcu=$(MCU) -std=c99 -Os -ffunction-sections -fdata-sections $(AVR_WARNINGS) \
	$(CPPFLAGS)
LIBRARY := $(GLCD_BUILD)/samples/$(MCU)/libglcd.a

.PHONY: flash
all: $(OUT)/firmware.hex
renderer: $(LIBRARY)

flash: $(OUT)/firmware.hex
	avrdude -p $(MCU) -c $(PROGRAMMER) -P $(SERIAL) -D -U flash:w:$<

$(OUT)/firmware.hex: $(OUT)/firmware.elf
	avr-objcopy -O ihex -R .eeprom $< $@

$(OUT)/firmware.elf: $(SOURCES) $(HEADERS) $(LIBRARY) | $(OUT)
	$(AVR_CC) -DF_CPU=$(F_CPU)UL $(INCLUDES) -Wa,-I$(OUT) $(SOURCES) $(LIBRARY) -Wl,--gc-sections -o $@

$(LIBRARY): $(RENDERER:$(GLCD)/src/renderer/%.c=$(dir $(LIBRARY))%.o)
	rm -f $@ && avr-ar qcs $@ $^

$(dir $(LIBRARY))%.o: $(GLCD)/src/renderer/%.c $(RENDERER_HEADERS)
	@mkdir -p $(@D)
	$(AVR_CC) -ffreestanding -I$(GLCD)/include -c $< -o $@
