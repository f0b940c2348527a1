# Builds the tools and the host libraries. The other targets are in mk/, one topic a file.

BUILD ?= build
VERSION := $(shell sed -n 's/^\#define GLCD_VERSION "\(.*\)"/\1/p' include/glcd/version.h)

CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -pedantic
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

# $(call package,OPTION,NAME,FALLBACK): what pkg-config says, or FALLBACK where it has no answer.
package = $(shell pkg-config $1 $2 2>/dev/null || echo $3)

LIBRARY_CFLAGS := $(call package,--cflags,libpng freetype2 fontconfig,-I/usr/include/freetype2)
PNG_LIBS := $(call package,--libs,libpng,-lpng)
CURSES_LIBS := $(call package,--libs,ncursesw,)
TOOL_LIBS := -Wl,--as-needed $(PNG_LIBS) -lgif -ljpeg $(CURSES_LIBS) -lm \
	$(call package,--libs,freetype2 fontconfig zlib,-lfreetype -lfontconfig -lz)
HOST_FLAGS := -std=c11 -D_XOPEN_SOURCE=700 -Iinclude -Isrc \
	$(patsubst -I%,-isystem %,$(LIBRARY_CFLAGS))

sources_in = $(sort $(wildcard $(addsuffix /*.c,$1) $(addsuffix /*/*.c,$1)))

RENDERER_SOURCES := $(call sources_in,src/renderer)
SIM_SOURCES := $(call sources_in,src/sim)
TOOLKIT_SOURCES := $(sort $(wildcard src/cli/*.c)) \
	$(call sources_in,$(filter-out src/renderer src/sim src/cli,$(wildcard src/*)))

# Each folder of src/cli/ is a tool. The editor alone needs ncurses, and is left out without it.
TOOL_NAMES := $(patsubst src/cli/%/main.c,%,$(wildcard src/cli/*/main.c))
ifeq ($(CURSES_LIBS),)
TOOL_NAMES := $(filter-out fontedit,$(TOOL_NAMES))
endif
TOOLS := $(TOOL_NAMES:%=$(BUILD)/bin/glcd-%)
LIBRARIES := $(BUILD)/lib/libglcd.a $(BUILD)/lib/libglcd-sim.a

.PHONY: all clean deps
.DELETE_ON_ERROR:
.SECONDARY:
.SUFFIXES:

all: $(TOOLS) $(LIBRARIES)

deps:
	scripts/install-deps $(DEPS)

clean:
	rm -rf $(BUILD)

# Steps print one short line each; make V=1 prints the commands.
ifeq ($(V),1)
step =
else
step = @printf '  %-7s %s\n' $1 $(or $2,$@);
endif

libraries_in = $1/lib/libtoolkit.a $1/lib/libglcd-sim.a $1/lib/libglcd.a

# $(call flavour,FOLDER,COMPILER AND FLAGS): objects, libraries and tools built one way.
define flavour
$1/obj/%.o: %.c
	@mkdir -p $$(@D)
	$$(call step,CC)$2 $$(HOST_FLAGS) $$(WARNINGS) $$(CPPFLAGS) $$(EXTRA_FLAGS) -MMD -MP -c $$< -o $$@

$1/lib/libglcd.a: $(RENDERER_SOURCES:%.c=$1/obj/%.o)
$1/lib/libglcd-sim.a: $(SIM_SOURCES:%.c=$1/obj/%.o)
$1/lib/libtoolkit.a: $(TOOLKIT_SOURCES:%.c=$1/obj/%.o)
$1/lib/%.a:
	@mkdir -p $$(@D) && rm -f $$@
	$$(call step,AR)$$(AR) qcs $$@ $$^

$(foreach tool,$(TOOL_NAMES),$(eval $1/bin/glcd-$(tool): \
	$(patsubst %.c,$1/obj/%.o,$(wildcard src/cli/$(tool)/*.c))))
$1/bin/glcd-%: $(call libraries_in,$1)
	@mkdir -p $$(@D)
	$$(call step,LINK)$2 $$(LDFLAGS) $$(filter %.o,$$^) $$(filter %.a,$$^) $$(TOOL_LIBS) -o $$@

-include $(wildcard $1/obj/*/*/*.d $1/obj/*/*/*/*.d)
endef

$(eval $(call flavour,$(BUILD),$$(CC) $$(CFLAGS)))

include $(sort $(wildcard mk/*.mk))
