MCU := atmega328p
SOURCES := main.c ../demo/screens.c ../common/spi_port.c ../common/pause.c

include ../common/avr.mk

# The screens, and the rules that convert their pictures and font, are the demo's.
DEMO_HEADERS := $(patsubst %,demo-assets/%.h,cat dejavu_sans dial sea)
INCLUDES += -I../demo -I$(GLCD_BUILD)/demo-assets

$(OUT)/firmware.elf: ../demo/screens.h $(DEMO_HEADERS:%=$(GLCD_BUILD)/%)

$(DEMO_HEADERS:%=$(GLCD_BUILD)/%) &: $(wildcard ../demo/*.png ../demo/*.bmp)
	$(MAKE) -C $(GLCD) $(DEMO_HEADERS:%=$(BUILD)/%)
