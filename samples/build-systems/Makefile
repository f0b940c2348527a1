# A project that uses an installed glcd. Copy the folder anywhere.
#   make            builds build/preview, which shows the screens on this computer
#   make library    builds only what goes into firmware; set CC, AR and CFLAGS for your processor

BUILD ?= build
GLCD ?= $(shell pkg-config --variable=sourcedir glcd)
CFLAGS ?= -Os -ffunction-sections -fdata-sections -Wall -Wextra
COMPILE = $(CC) -I$(GLCD)/include -I$(BUILD) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

ifeq ($(GLCD),)
$(error glcd was not found: install it, or add its lib/pkgconfig to PKG_CONFIG_PATH)
endif

ASSETS := $(patsubst %.png,$(BUILD)/%.h,$(wildcard *.png)) $(BUILD)/digits.h
SCREENS := $(BUILD)/splash.o $(BUILD)/humidity.o
RENDERER := $(patsubst $(GLCD)/src/renderer/%.c,$(BUILD)/glcd/%.o,$(wildcard $(GLCD)/src/renderer/*.c))

.PHONY: all library assets clean
.DELETE_ON_ERROR:

all: $(BUILD)/preview
library: $(BUILD)/libscreens.a
assets: $(ASSETS)

$(BUILD)/preview: $(BUILD)/preview.o $(BUILD)/libscreens.a
	$(CC) $(LDFLAGS) $^ $(shell pkg-config --libs glcd-sim) -o $@

$(BUILD)/libscreens.a: $(SCREENS) $(RENDERER)
	rm -f $@ && $(AR) qcs $@ $^

# The assets come first, but only as an order. The .d files say which object needs which.
$(BUILD)/%.o: %.c | $(ASSETS)
	$(COMPILE)

$(BUILD)/glcd/%.o: $(GLCD)/src/renderer/%.c | $(BUILD)/glcd
	$(COMPILE)

$(BUILD)/%.h: %.png | $(BUILD)
	glcd-img2c $< -o $@

# Here the tool's own .d file names the font that it found.
$(BUILD)/digits.h: | $(BUILD)
	glcd-fontgen 'DejaVu Sans' --size 24 --chars '0123456789%' -n digits -o $@ --depfile $@.d

$(BUILD) $(BUILD)/glcd:
	mkdir -p $@

clean:
	rm -rf $(BUILD)

-include $(wildcard $(BUILD)/*.d $(BUILD)/glcd/*.d)
