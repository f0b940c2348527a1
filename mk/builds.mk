# Tests of what is shipped, from outside the source tree: tests/builds/*_test.sh.

BUILDS := $(BUILD)/builds
BUILDS_PREFIX := $(abspath $(BUILDS)/prefix)
BUILDS_RUNS := $(patsubst %.sh,run/%,$(wildcard tests/builds/*_test.sh))

.PHONY: test-builds builds-prefix $(BUILDS_RUNS)
test: test-builds
test-builds: $(BUILDS_RUNS)

$(BUILDS_RUNS): run/%: %.sh builds-prefix
	@GLCD_PREFIX=$(BUILDS_PREFIX) GLCD_BUILD=$(BUILD) bash $<

builds-prefix: all
	$(call step,INSTALL,$(BUILDS)/prefix)rm -rf $(BUILDS)/prefix && PREFIX=$(BUILDS_PREFIX) \
		DESTDIR= BUILD=$(BUILD) VERSION=$(VERSION) packaging/install.sh install $(TOOLS)

# Runs a sketch in simavr. Without sanitizers, under which simavr leaks and crawls.
run/tests/builds/arduino_test: $(BUILDS)/run_sketch
$(BUILD)/obj/tests/builds/%.o: EXTRA_FLAGS = $(SIMAVR_FLAGS)
$(BUILD)/lint/tests/builds/%.ok: LINT_FLAGS += $(SIMAVR_FLAGS)
$(BUILDS)/run_sketch: $(addprefix $(BUILD)/obj/tests/,builds/run_sketch.o builds/sketch_screens.o \
		firmware/avr_machine.o firmware/avr_pins.o firmware/avr_serial.o) \
		$(BUILD)/lib/libglcd-sim.a $(BUILD)/lib/libglcd.a
	@mkdir -p $(@D)
	$(call step,LINK)$(CC) $(CFLAGS) $(LDFLAGS) $^ $(SIMAVR_LIBS) $(PNG_LIBS) -o $@

# Lint needs the headers that the sample and the Arduino example generate.
BUILDS_ASSET_USERS := $(BUILD)/obj/tests/builds/sketch_screens.o \
	$(patsubst %,$(BUILD)/lint/%.ok,tests/builds/sketch_screens.c $(wildcard samples/build-systems/*.c))
$(BUILDS_ASSET_USERS): $(BUILDS)/assets/digits.h
$(BUILDS_ASSET_USERS): private CPPFLAGS += -isystem $(BUILDS)/assets
$(BUILDS_ASSET_USERS): private LINT_FLAGS += -isystem $(BUILDS)/assets

$(BUILDS)/assets/digits.h: $(BUILD)/bin/glcd-img2c $(BUILD)/bin/glcd-fontgen \
		$(wildcard samples/build-systems/*.png)
	$(call step,MAKE,$(@D))rm -rf $(@D) && PATH=$(abspath $(BUILD)/bin):$$PATH \
		$(MAKE) -s -C samples/build-systems GLCD=$(CURDIR) BUILD=$(abspath $(@D)) assets

.PHONY: doc-images page-images
doc-images: page-images
page-images: builds-prefix
	$(call step,RUN,docs/)GLCD_PREFIX=$(BUILDS_PREFIX) GLCD_BUILD=$(BUILD) GLCD_SIM_REFRESH=1 \
		bash tests/builds/docs_test.sh

.PHONY: lint-man
lint: lint-man
lint-man:
	$(call step,MANDOC,man/)mandoc -Tlint -Wwarning man/*.1
