# The renderer's cycles and bytes on a simulated ATmega328P. docs/performance.md has the method.
# Other files of mk/ add their own prerequisites to `bench`.

BENCH := $(BUILD)/bench
BENCH_FIRMWARE := tests/bench/firmware
BENCH_ELFS := $(patsubst %,$(BENCH)/%.elf,frame strip direct hello-direct hello-strip)
BENCH_HEADERS := $(patsubst %,$(BENCH)/%.h,ball cell_font hatching sans sans_compressed)
BENCH_TARGET := -mmcu=atmega328p -std=c99 -Iinclude -isystem $(BENCH)
BENCH_CFLAGS := -Os -flto -ffunction-sections -fdata-sections -Wl,--gc-sections
BENCH_SANS = $(shell fc-match -f '%{file}' 'DejaVu Sans:style=Book')

.PHONY: bench bench-firmware bench-renderer bench-check bench-record
bench: bench-renderer
bench-firmware: $(BENCH_ELFS)

bench-renderer: $(BENCH)/figures.md
	@cat $<

bench-check: $(BENCH)/figures.md
	@scripts/check-figures docs/performance.md $<

bench-record: $(BENCH)/figures.md
	sed -i -e '/^<!-- measured/,/^<!-- end/{/^<!--/!d}' -e '/^<!-- measured/r $<' docs/performance.md

$(BENCH)/figures.md: $(BENCH)/renderer-bench $(BENCH_ELFS) $(BENCH)/cell_font.txt $(BENCH)/sans.txt
	$(call step,RUN,$<)$< $(BENCH) >$@

$(BENCH)/frame.elf $(BENCH)/strip.elf: $(BENCH_FIRMWARE)/workloads.c
$(BENCH)/strip.elf: BENCH_TARGET += -DSTRIP
$(BENCH)/direct.elf: $(BENCH_FIRMWARE)/direct.c
$(BENCH)/hello-direct.elf: $(BENCH_FIRMWARE)/hello_direct.c
$(BENCH)/hello-strip.elf: $(BENCH_FIRMWARE)/hello_strip.c
$(BENCH_ELFS): $(BENCH)/libglcd.a $(BENCH_HEADERS) $(BENCH_FIRMWARE)/rig.h
	$(call step,AVR)avr-gcc $(BENCH_TARGET) $(BENCH_CFLAGS) $(filter %.c,$^) $(filter %.a,$^) -o $@

$(BENCH)/libglcd.a: $(RENDERER_SOURCES:%.c=$(BENCH)/obj/%.o)
	$(call step,AR)rm -f $@ && avr-gcc-ar qcs $@ $^

$(BENCH)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(call step,AVR)avr-gcc $(BENCH_TARGET) $(BENCH_CFLAGS) -MMD -MP -c $< -o $@

-include $(wildcard $(RENDERER_SOURCES:%.c=$(BENCH)/obj/%.d))

$(BENCH)/cell_font.h $(BENCH)/cell_font.txt: fonts/small_font.txt $(BUILD)/bin/glcd-fontgen
	@mkdir -p $(@D)
	$(call step,FONT)$(BUILD)/bin/glcd-fontgen $< --range 32-126 -n cell_font -o $@

$(BENCH)/sans_compressed.h: BENCH_FONT_OPTIONS = --compress
$(BENCH)/sans.h $(BENCH)/sans.txt $(BENCH)/sans_compressed.h: $(BUILD)/bin/glcd-fontgen
	@mkdir -p $(@D)
	$(call step,FONT)$< '$(BENCH_SANS)' --size 16 $(BENCH_FONT_OPTIONS) -n $(basename $(@F)) -o $@

# $(call bench_image,WIDTH,HEIGHT,WHERE THERE IS INK)
bench_image = awk 'BEGIN { print "P1 $1 $2"; for (y = 0; y < $2; y++) for (x = 0; x < $1; x++) \
	print ($3) }' | $< - -n $(basename $(@F)) -o $@

$(BENCH)/hatching.h: $(BUILD)/bin/glcd-img2c
	@mkdir -p $(@D)
	$(call step,IMAGE)$(call bench_image,128,64,(x + y) % 8 == 0)

$(BENCH)/ball.h: $(BUILD)/bin/glcd-img2c
	@mkdir -p $(@D)
	$(call step,IMAGE)$(call bench_image,16,16,(x - 7.5) ^ 2 + (y - 7.5) ^ 2 <= 56)

BENCH_RUNNER_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/bench/renderer/*.c) \
	tests/support/reference.c tests/support/reference_geometry.c tests/firmware/avr_machine.c)
$(BENCH_RUNNER_OBJECTS): EXTRA_FLAGS = $(SIMAVR_FLAGS)
$(BENCH)/renderer-bench: $(BENCH_RUNNER_OBJECTS) $(call libraries_in,$(BUILD))
	@mkdir -p $(@D)
	$(call step,LINK)$(CC) $(LDFLAGS) $^ $(TOOL_LIBS) $(SIMAVR_LIBS) -o $@

$(BUILD)/lint/tests/bench/renderer/%.ok: LINT_FLAGS += $(SIMAVR_FLAGS)
