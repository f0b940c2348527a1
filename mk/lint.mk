# Formatting, static analysis and warnings as errors. One file: make build/lint/src/image/bitmap.c.ok

find_files = $(sort $(shell find $(wildcard $1) -type f \( $2 \)))

CODE_FOLDERS := include src tests samples packaging
C_FILES := $(filter-out include/glcd/fonts/%, \
	$(call find_files,$(CODE_FOLDERS),-name '*.[ch]' -o -name '*.cpp' -o -name '*.ino'))
SHELL_FILES := .ci/run $(wildcard scripts/*) \
	$(call find_files,$(CODE_FOLDERS),-name '*.sh' -o -name '*.bash')
LINT_STAMPS := $(patsubst %,$(BUILD)/lint/%.ok,$(filter %.c,$(C_FILES)))

# Code for another processor, or that needs generated headers, sets these on its own stamps.
LINT_CC = $(CC)
LINT_FLAGS = $(HOST_FLAGS) -Itests
TIDY_FLAGS =

# Steps per function for the static analyzer: a third of its default, which takes minutes more.
ANALYZER_BUDGET ?= 75000

.PHONY: lint lint-format lint-shell format
lint: lint-format lint-shell $(LINT_STAMPS)

lint-format:
	$(call step,FORMAT,code)clang-format --dry-run --Werror $(C_FILES)

lint-shell:
	$(call step,SHELL,scripts)shellcheck -x $(SHELL_FILES)

format:
	clang-format -i $(C_FILES)

$(BUILD)/lint/%.ok: % .clang-tidy
	@mkdir -p $(@D)
	$(call step,LINT,$<)$(LINT_CC) $(LINT_FLAGS) $(WARNINGS) -Werror -fsyntax-only \
		-MMD -MP -MT $@ -MF $@.d $<
	@clang-tidy --quiet $< -- $(TIDY_FLAGS) $(LINT_FLAGS) $(WARNINGS) \
		-Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_BUDGET) >$@.log 2>&1 \
		|| { cat $@.log; exit 1; }
	@touch $@

-include $(wildcard $(LINT_STAMPS:=.d))
