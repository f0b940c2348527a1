MCU := atmega2560
PROGRAMMER ?= wiring
SOURCES := main.c screens.c font.S ../common/spi_port.c ../common/pause.c
ASSETS := slides.h font.bin
DEJAVU_SANS ?= /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf

include ../common/avr.mk

$(OUT)/slides.h: slides.awk $(IMG2C) | $(OUT)
	awk -v folder=$(OUT) -f $<
	$(IMG2C) $(OUT)/slide*.pbm -o $@

$(OUT)/font.bin: $(DEJAVU_SANS) $(FONTGEN) | $(OUT)
	$(FONTGEN) --quiet --size 16 --range U+20-U+27BF $< -o $@
