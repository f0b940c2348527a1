# For an 8052 with 64 KiB of flash and some RAM at external addresses, such as the AT89C51ED2.

ASSETS := picture.h

include ../common/glcd.mk

# Without --stack-auto, each function's variables would take RAM of their own for good. The other
# options save stack, by turning off optimisations that keep values on it.
SDCC = sdcc -mmcs51 --std-c99 --stack-auto --fomit-frame-pointer \
	--nogcse --noinvariant --noinduction --nolospre $(SDCC_WARNINGS)
LIBRARY := $(GLCD_BUILD)/samples/mcs51/glcd.lib

all: $(OUT)/firmware.ihx
renderer: $(LIBRARY)

$(OUT)/firmware.ihx: $(OUT)/main.rel $(OUT)/screens.rel $(OUT)/port.rel $(LIBRARY)
	$(SDCC) --iram-size 256 --xram-size 256 $^ -o $@

$(OUT)/%.rel: %.c $(HEADERS) | $(OUT)
	$(SDCC) $(INCLUDES) -c $< -o $@

# SDCC's linker takes whole files, but from a library only those that are used.
$(LIBRARY): $(RENDERER:$(GLCD)/src/renderer/%.c=$(dir $(LIBRARY))%.rel)
	rm -f $@ && sdar qcs $@ $^

$(dir $(LIBRARY))%.rel: $(GLCD)/src/renderer/%.c $(RENDERER_HEADERS) drop-unused.awk
	@mkdir -p $(@D)
	$(SDCC) -I$(GLCD)/include -S $< -o $(@:.rel=.whole)
	awk -f drop-unused.awk $(@:.rel=.whole) >$(@:.rel=.asm)
	sdas8051 -plosgffw $@ $(@:.rel=.asm)
