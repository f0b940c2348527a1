# One program for the classic API, built with each compiler and run.

RECORD_AVR := $(BUILD)/tests/firmware/record_avr
$(RECORD_AVR): $(patsubst %,$(BUILD)/obj/tests/firmware/%.o,record_avr avr_machine)
	@mkdir -p $(@D)
	$(call step,LINK)$(CC) $(CFLAGS) $(LDFLAGS) $^ $(SIMAVR_LIBS) -o $@

.PHONY: run/tests/firmware/classic_test
test-firmware: run/tests/firmware/classic_test
run/tests/firmware/classic_test: $(RECORD_AVR) $(BUILD)/bin/glcd-fontgen $(BUILD)/lib/libglcd.a \
		$(patsubst %,$(BUILD)/samples/%/libglcd.a,atmega328p atmega2560) sample/8052-ks0108
	@GLCD_BIN=$(abspath $(BUILD)/bin) GLCD_BUILD=$(abspath $(BUILD)) \
		bash tests/firmware/classic_test.sh
