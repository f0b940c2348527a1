# The samples on simulated processors, and the renderer under every cross compiler.

# What a host program needs in order to run AVR firmware. The wiring also needs libglcd-sim.a.
SIMAVR_FLAGS = -Itests $(patsubst -I%,-isystem %,$(call package,--cflags,simavr,-I/usr/include/simavr))
SIMAVR_LIBS = $(call package,--libs,simavr,-lsimavr)
AVR_MACHINE_OBJECTS := $(BUILD)/obj/tests/firmware/avr_machine.o
AVR_WIRING_OBJECTS := $(patsubst %,$(BUILD)/obj/tests/firmware/%.o,avr_pins avr_serial)

$(BUILD)/obj/tests/firmware/%.o: EXTRA_FLAGS = $(SIMAVR_FLAGS)
$(BUILD)/lint/tests/firmware/%.ok: LINT_FLAGS += $(SIMAVR_FLAGS)

# ---- The samples, each built by its own Makefile ----

AVR_SAMPLES := atmega328p-pcd8544 atmega328p-ssd1306 atmega328p-ks0108 atmega2560-st7565r
SAMPLES := $(AVR_SAMPLES) 8052-ks0108
SAMPLE_TOOLS := $(BUILD)/bin/glcd-img2c $(BUILD)/bin/glcd-fontgen
SAMPLE_OPTIONS = -s --no-print-directory BUILD=$(BUILD) AVR_WARNINGS='$(WARNINGS) -Werror' \
	SDCC_WARNINGS=--Werror

sample_assets = $(BUILD)/samples/$1/assets.made
sample_flags = -Isamples/$1 -Isamples/common -I$(BUILD)/samples/$1 $(DEMO_FLAGS)
sample_test = tests/firmware/$(subst -,_,$1)_test
sample_processor = $(firstword $(subst -, ,$1))

.PHONY: samples test-firmware $(SAMPLES:%=sample/%)
samples: $(SAMPLES:%=sample/%)

$(SAMPLES:%=sample/%): sample/%: $(call sample_assets,%)
	$(call step,MAKE,samples/$*)$(MAKE) $(SAMPLE_OPTIONS) -C samples/$*

# Samples and tests share each processor's renderer, and must not all build it at once.
avr_renderer = $(BUILD)/samples/$1/libglcd.a
$(call avr_renderer,%): $(RENDERER_SOURCES) $(wildcard src/renderer/*.h include/glcd/*.h) \
		samples/common/avr.mk
	$(call step,MAKE)$(MAKE) $(SAMPLE_OPTIONS) -C samples/atmega328p-ks0108 renderer \
		MCU=$(firstword $(subst -, ,$*)) LIBRARY=$(abspath $@) \
		CPPFLAGS='$(if $(filter %-portable,$*),-DGLCD_NO_ASSEMBLY -DGLCD_SMALL)'
	@touch $@

$(call sample_assets,%): $(SAMPLE_TOOLS)
	@mkdir -p $(@D)
	$(call step,MAKE,samples/$*/assets)$(MAKE) $(SAMPLE_OPTIONS) -C samples/$* assets
	@touch $@

$(call sample_assets,atmega328p-pcd8544): $(DEMO_HEADERS)

# ---- Their tests, which link each sample's drawing code as built for the PC ----
# Without sanitizers, under which simavr leaks and crawls.

FIRMWARE_RUNS := $(foreach sample,$(SAMPLES),run/$(call sample_test,$(sample))) \
	run/tests/firmware/scenes_test
FIRMWARE_TEST_OBJECTS := $(AVR_MACHINE_OBJECTS) $(AVR_WIRING_OBJECTS) \
	$(patsubst %,$(BUILD)/obj/tests/%.o,firmware/twins firmware/ucsim support/main)

.PHONY: $(FIRMWARE_RUNS) run/tests/firmware/portability_test
test: test-firmware
test-firmware: $(FIRMWARE_RUNS) run/tests/firmware/portability_test

$(FIRMWARE_RUNS): run/%: $(BUILD)/%
	@GLCD_BUILD=$(BUILD) $<

run/tests/firmware/portability_test: $(call avr_renderer,atmega328p) $(SAMPLE_TOOLS) \
		$(LIBRARIES)
	@GLCD_BIN=$(abspath $(BUILD)/bin) GLCD_BUILD=$(abspath $(BUILD)) \
		bash tests/firmware/portability_test.sh

$(BUILD)/obj/tests/support/%.o: EXTRA_FLAGS = -Itests

$(BUILD)/tests/firmware/%_test: $(BUILD)/obj/tests/firmware/%_test.o $(FIRMWARE_TEST_OBJECTS) \
		$(call libraries_in,$(BUILD))
	@mkdir -p $(@D)
	$(call step,LINK)$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(SIMAVR_LIBS) \
		$(TOOL_LIBS) $(CHECK_LIBS) -o $@

$(BUILD)/tests/firmware/atmega328p_pcd8544_test: $(BUILD)/obj/samples/demo/screens.o
$(BUILD)/tests/firmware/atmega2560_st7565r_test: $(BUILD)/obj/samples/atmega2560-st7565r/font.o

$(BUILD)/obj/samples/%/font.o: samples/%/font.S $(call sample_assets,%)
	@mkdir -p $(@D)
	$(call step,AS)$(CC) -Wa,--noexecstack,-I$(BUILD)/samples/$* -c $< -o $@

# ---- Random scenes, on three builds of the renderer ----
# With assembly; with neither assembly nor short cuts; and with far assets, where all is portable C.

PLAYER := $(BUILD)/tests/firmware/player
PLAYER_FLAGS := -Isrc -Itests

run/tests/firmware/scenes_test: $(patsubst %,$(PLAYER)/%.elf,assembly portable far)
$(BUILD)/tests/firmware/scenes_test: $(patsubst %,$(BUILD)/obj/tests/%.o,firmware/player \
	$(addprefix support/,art random random_assets random_scene reference reference_geometry rig scene))

$(PLAYER)/assembly.elf: $(call avr_renderer,atmega328p)
$(PLAYER)/portable.elf: $(call avr_renderer,atmega328p-portable)
$(PLAYER)/far.elf: $(call avr_renderer,atmega2560)
$(PLAYER)/%.elf: $(wildcard tests/support/scene.[ch] tests/firmware/player/*)
	@mkdir -p $(@D)
	$(call step,AVR)avr-gcc -mmcu=$(if $(filter far,$*),atmega2560,atmega644) -std=c99 -Os \
		-Iinclude $(PLAYER_FLAGS) $(filter %.c,$^) $(filter %.a,$^) -Wl,--gc-sections -o $@

# ---- Lint, with each sample's own compiler ----

AVR_INCLUDE = $(dir $(shell avr-gcc -print-file-name=libm.a))../include
SDCC_INCLUDE = $(dir $(shell command -v sdcc))../share/sdcc/include

# $(call lint_for_avr,STAMPS,MCU). Clang lacks the progmem attribute.
define lint_for_avr
$1: private LINT_CC = avr-gcc
$1: private LINT_FLAGS = -mmcu=$2 -std=c99 -Os -DF_CPU=16000000UL -Iinclude $$(SAMPLE_FLAGS)
$1: private TIDY_FLAGS = --target=avr -nostdlibinc -isystem $$(AVR_INCLUDE) -D__progmem__=__unused__
endef

# SDCC itself checks the 8052 sample as it builds it. For the others, its keywords become plain C.
$(BUILD)/lint/samples/8052-ks0108/%.ok: private LINT_FLAGS = -std=c99 -Iinclude $(SAMPLE_FLAGS) \
	-isystem $(SDCC_INCLUDE)/mcs51 '-D__at(address)=' '-D__sfr=extern volatile unsigned char' \
	'-D__sbit=extern volatile _Bool' -D__xdata=

# $(call sample_rules,SAMPLE,ITS LINT STAMPS,ITS screens.o)
define sample_rules
$(call sample_assets,$1): $(filter-out %.c %.h,$(wildcard samples/$1/*))
run/$(call sample_test,$1): sample/$1
$(BUILD)/$(call sample_test,$1): $3
$2 $3: $(call sample_assets,$1)
$2: private SAMPLE_FLAGS = $(call sample_flags,$1)
$3 $(BUILD)/obj/$(call sample_test,$1).o: private CPPFLAGS += $(call sample_flags,$1)
$(BUILD)/lint/$(call sample_test,$1).c.ok: private LINT_FLAGS += $(call sample_flags,$1)
$(if $(filter $1,$(AVR_SAMPLES)),sample/$1: $(call avr_renderer,$(call sample_processor,$1)))
$(if $(filter $1,$(AVR_SAMPLES)),$(call lint_for_avr,$2,$(call sample_processor,$1)))
endef

lint_stamps_in = $(patsubst %,$(BUILD)/lint/%.ok,$(wildcard $1/*.c))
$(foreach sample,$(SAMPLES),$(eval $(call sample_rules,$(sample), \
	$(call lint_stamps_in,samples/$(sample)), \
	$(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard samples/$(sample)/screens.c)))))

$(eval $(call lint_for_avr,$(call lint_stamps_in,samples/common),atmega328p))
$(BUILD)/lint/samples/common/%.ok: private SAMPLE_FLAGS = -Isamples/atmega328p-pcd8544

$(eval $(call lint_for_avr,$(call lint_stamps_in,tests/firmware/player),atmega644))
$(BUILD)/lint/tests/firmware/player/%.ok: private SAMPLE_FLAGS = $(PLAYER_FLAGS)

BENCH_FIRMWARE_STAMPS := $(call lint_stamps_in,$(BENCH_FIRMWARE))
$(eval $(call lint_for_avr,$(BENCH_FIRMWARE_STAMPS),atmega328p))
$(BENCH_FIRMWARE_STAMPS): private SAMPLE_FLAGS = -isystem $(BENCH)
$(BENCH_FIRMWARE_STAMPS): $(BENCH_HEADERS)
