# The samples on simulated processors, and the renderer under every cross compiler.

# What a host program needs in order to run AVR firmware. The wiring also needs libglcd-sim.a.
SIMAVR_FLAGS = -Itests $(patsubst -I%,-isystem %,$(call package,--cflags,simavr,-I/usr/include/simavr))
SIMAVR_LIBS = $(call package,--libs,simavr,-lsimavr)
AVR_MACHINE_OBJECTS := $(BUILD)/obj/tests/firmware/avr_machine.o
AVR_WIRING_OBJECTS := $(patsubst %,$(BUILD)/obj/tests/firmware/%.o,avr_pins avr_serial)

$(BUILD)/obj/tests/firmware/%.o: EXTRA_FLAGS = $(SIMAVR_FLAGS)
$(BUILD)/lint/tests/firmware/%.ok: LINT_FLAGS += $(SIMAVR_FLAGS)
