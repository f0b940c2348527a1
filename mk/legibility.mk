# How well outline faces come through at 8 and 16 rows. docs/small-fonts.md has the method.

LEGIBILITY_SOURCES := tests/bench/legibility.c tests/support/flaws.c tests/support/installed_face.c
LEGIBILITY_OBJECTS := $(LEGIBILITY_SOURCES:%.c=$(BUILD)/obj/%.o)

.PHONY: bench bench-legibility doc-images doc-images-small-fonts
bench: bench-legibility
doc-images: doc-images-small-fonts

bench-legibility: $(BUILD)/bench/legibility
	@$<

$(LEGIBILITY_OBJECTS): EXTRA_FLAGS = -Itests

$(BUILD)/bench/legibility: $(LEGIBILITY_OBJECTS) $(call libraries_in,$(BUILD))
	@mkdir -p $(@D)
	$(call step,LINK)$(CC) $(CFLAGS) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@

doc-images-small-fonts: $(BUILD)/bin/glcd-fontgen
	$(call step,PICTURE,docs/images/small-fonts.png)scripts/draw-small-fonts $< >docs/images/small-fonts.png
