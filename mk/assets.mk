# The asset format: its sizes for docs/compression.md, and the tests that need more than the usual.

.PHONY: bench bench-sizes
bench: bench-sizes

bench-sizes: $(BUILD)/bin/glcd-fontgen $(BUILD)/bin/glcd-img2c $(BUILD)/bench/libglcd.a
	@bash tests/bench/sizes.sh $(BUILD)/bin $(BENCH)/libglcd.a -mmcu=atmega328p $(BENCH_CFLAGS)

# A second build of the renderer, which reads flash through the functions of one test.
HOOKED := $(BUILD)/hooked
HOOKED_FLAGS := -Itests -DGLCD_CONFIG='"asset/read_hooks.h"'
$(eval $(call flavour,$(HOOKED),$$(CC) $$(HOOKED_FLAGS)))
$(BUILD)/san/tests/asset/read_hooks_test: $(RENDERER_SOURCES:%.c=$(HOOKED)/obj/%.o)

# The fuzzers are not guided by the code that judges their pictures, which makes that much faster.
FUZZ_JUDGES := $(patsubst %,$(BUILD)/fuzz/obj/tests/%.o,fuzz/surfaces \
	$(addprefix support/,random random_assets random_scene reference reference_geometry scene))
$(FUZZ_JUDGES): CPPFLAGS += -fno-sanitize=fuzzer-no-link
$(BUILD)/fuzz/asset_fuzz $(BUILD)/fuzz/drawing_fuzz: $(FUZZ_JUDGES)
