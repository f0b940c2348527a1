# libFuzzer targets: each tests/fuzz/NAME_fuzz.c, starting from the inputs in tests/fuzz/NAME/.
# One target: make fuzz/NAME. What a run finds is saved as build/fuzz/NAME-crash-*.

FUZZ := $(BUILD)/fuzz
FUZZ_CC ?= clang
FUZZ_SECONDS ?= 120
FUZZ_RUNS := $(patsubst tests/fuzz/%_fuzz.c,fuzz/%,$(wildcard tests/fuzz/*_fuzz.c))
FUZZ_LIMITS = -max_total_time=$(FUZZ_SECONDS)

$(eval $(call flavour,$(FUZZ),$$(FUZZ_CC) $$(SANITIZE) -fsanitize=fuzzer-no-link))

$(FUZZ)/obj/tests/%.o: EXTRA_FLAGS = -Itests

$(FUZZ)/%_fuzz: $(FUZZ)/obj/tests/fuzz/%_fuzz.o $(call libraries_in,$(FUZZ))
	$(call step,LINK)$(FUZZ_CC) $(SANITIZE) -fsanitize=fuzzer $(filter %.o,$^) $(filter %.a,$^) \
		$(TOOL_LIBS) -o $@

.PHONY: fuzz fuzz-quick $(FUZZ_RUNS)
fuzz: $(FUZZ_RUNS)

# The same few thousand inputs every time, after all that ever broke something.
fuzz-quick: FUZZ_LIMITS = -seed=1 -runs=3000
fuzz-quick: $(FUZZ_RUNS)

$(FUZZ_RUNS): fuzz/%: $(FUZZ)/%_fuzz
	@rm -rf $(FUZZ)/corpus/$* && mkdir -p $(FUZZ)/corpus/$*
	$(call step,FUZZ,$*)$< $(FUZZ_LIMITS) -timeout=30 -artifact_prefix=$(FUZZ)/$*- \
		$(FUZZ)/corpus/$* $(wildcard tests/fuzz/$*/) >$(FUZZ)/$*.log 2>&1 \
		|| { tail -n 60 $(FUZZ)/$*.log; exit 1; }
