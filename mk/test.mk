# Tests on the host, under ASan and UBSan. Every tests/*/*_test.c is a Check program and every
# tests/*/*_test.sh a script. Other files of mk/ add their own prerequisites to `test`.

SAN := $(BUILD)/san
$(eval $(call flavour,$(SAN),$$(CC) $$(SANITIZE)))

CHECK_LIBS = $(call package,--libs,check,-lcheck)
SAN_TOOLS := $(TOOL_NAMES:%=$(SAN)/bin/glcd-%)

# These folders have targets of their own.
tests_named = $(filter-out tests/firmware/% tests/corpus/% tests/builds/%,$(wildcard tests/*/$1))

CHECK_PROGRAMS := $(patsubst %.c,$(SAN)/%,$(call tests_named,*_test.c))
TEST_SCRIPTS := $(call tests_named,*_test.sh)
CORPUS_SCRIPTS := $(wildcard tests/corpus/*_test.sh)
TEST_ENV = GLCD_BIN=$(abspath $(SAN)/bin) GLCD_BUILD=$(abspath $(BUILD))

$(SAN)/obj/tests/%.o: EXTRA_FLAGS = -Itests
$(SAN)/lib/libtests.a: $(patsubst %.c,$(SAN)/obj/%.o,$(wildcard tests/support/*.c))

$(SAN)/tests/%_test: $(SAN)/obj/tests/%_test.o $(SAN)/lib/libtests.a $(call libraries_in,$(SAN))
	@mkdir -p $(@D)
	$(call step,LINK)$(CC) $(SANITIZE) $(filter %.o,$^) $(filter %.a,$^) $(TOOL_LIBS) \
		$(CHECK_LIBS) -o $@

# One target a test, so that they run in parallel and alone: make run/tests/unit/text_test
CHECK_RUNS := $(CHECK_PROGRAMS:$(SAN)/%=run/%)
SCRIPT_RUNS := $(TEST_SCRIPTS:%.sh=run/%)
CORPUS_RUNS := $(CORPUS_SCRIPTS:%.sh=run/%)
.PHONY: test test-host test-corpus $(CHECK_RUNS) $(SCRIPT_RUNS) $(CORPUS_RUNS)

test: test-host
test-host: $(CHECK_RUNS) $(SCRIPT_RUNS)

# Tests on collections of other people's files, which are not in the repository: CORPUS=folder.
test-corpus: $(CORPUS_RUNS)

$(CHECK_RUNS): run/%: $(SAN)/%
	@$(TEST_ENV) $<

$(SCRIPT_RUNS) $(CORPUS_RUNS): run/%: %.sh $(SAN_TOOLS) all
	@$(TEST_ENV) GLCD_CORPUS=$(abspath $(CORPUS)) bash $<
