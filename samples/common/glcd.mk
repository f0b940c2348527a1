# What every sample needs of glcd: the renderer's sources, and rules that turn pictures into headers.

GLCD ?= ../..
BUILD ?= build
GLCD_BUILD := $(if $(filter /%,$(BUILD)),,$(GLCD)/)$(BUILD)
OUT := $(GLCD_BUILD)/samples/$(notdir $(CURDIR))

IMG2C := $(GLCD_BUILD)/bin/glcd-img2c
FONTGEN := $(GLCD_BUILD)/bin/glcd-fontgen
RENDERER := $(wildcard $(GLCD)/src/renderer/*.c)
RENDERER_HEADERS := $(wildcard $(addprefix $(GLCD)/,include/glcd/*.h include/glcd/fonts/*.h \
	src/renderer/*.h))
INCLUDES += -I. -I../common -I$(OUT) -I$(GLCD)/include
HEADERS = $(wildcard *.h ../common/*.h) $(RENDERER_HEADERS) $(ASSETS:%=$(OUT)/%)

.PHONY: all assets renderer clean
.DELETE_ON_ERROR:
.SECONDARY:

all:

assets: $(ASSETS:%=$(OUT)/%)

clean:
	rm -rf $(OUT)

$(OUT):
	mkdir -p $@

$(IMG2C) $(FONTGEN) &:
	$(MAKE) -C $(GLCD)

$(OUT)/%.h: %.png $(IMG2C) | $(OUT)
	$(IMG2C) $< -o $@
