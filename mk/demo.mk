# The demo: the tools turn pictures and a TTF into headers, and firmware draws them on a model.

DEJAVU_SANS ?= /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf

# What samples/demo/screens.c needs, for any processor.
DEMO_ASSETS := $(BUILD)/demo-assets
DEMO_HEADERS := $(patsubst %,$(DEMO_ASSETS)/%.h,cat dejavu_sans dial sea)
DEMO_FLAGS := -I$(DEMO_ASSETS) -Isamples/demo

$(DEMO_ASSETS)/%.h: samples/demo/%.png $(BUILD)/bin/glcd-img2c
	@mkdir -p $(@D)
	$(call step,IMG2C)$(BUILD)/bin/glcd-img2c $< --strict -o $@

$(DEMO_ASSETS)/%.h: samples/demo/%.bmp $(BUILD)/bin/glcd-img2c
	@mkdir -p $(@D)
	$(call step,IMG2C)$(BUILD)/bin/glcd-img2c $< --strict -o $@

$(DEMO_ASSETS)/dejavu_sans.h: $(DEJAVU_SANS) $(BUILD)/bin/glcd-fontgen mk/demo.mk
	@mkdir -p $(@D)
	$(call step,FONTGEN)$(BUILD)/bin/glcd-fontgen $< --size 24 --bold --chars XOR \
		--name dejavu_sans -o $@

$(DEJAVU_SANS):
	@echo "The demo needs $@: run 'make deps DEPS=demo', or set DEJAVU_SANS." >&2; exit 1

DEMO_USERS := $(BUILD)/obj/samples/demo/screens.o $(BUILD)/san/obj/samples/demo/screens.o \
	$(BUILD)/lint/samples/demo/screens.c.ok
$(DEMO_USERS): $(DEMO_HEADERS)
$(DEMO_USERS): private EXTRA_FLAGS = $(DEMO_FLAGS)
$(BUILD)/lint/samples/demo/screens.c.ok: private LINT_FLAGS += $(DEMO_FLAGS)

DEMO_PROGRAM := $(BUILD)/samples/demo
$(DEMO_PROGRAM): $(BUILD)/obj/samples/demo/main.o $(BUILD)/obj/samples/demo/screens.o \
		$(BUILD)/lib/libglcd-sim.a $(BUILD)/lib/libglcd.a
	@mkdir -p $(@D)
	$(call step,LINK)$(CC) $(CFLAGS) $(LDFLAGS) $^ $(PNG_LIBS) -o $@

.PHONY: demo doc-images demo-image
demo: $(DEMO_PROGRAM)
	@mkdir -p $(BUILD)/demo && rm -f $(BUILD)/demo/*.png
	@$< $(BUILD)/demo

doc-images: demo-image
demo-image: demo
	@mkdir -p docs/images
	$(call step,MONTAGE,docs/images/demo.png)montage $(BUILD)/demo/*.png -tile 3x2 -geometry +6+6 \
		-background none -strip PNG8:docs/images/demo.png

$(BUILD)/san/tests/demo/screens_test: $(BUILD)/san/obj/samples/demo/screens.o
run/tests/demo/demo_test: $(DEMO_PROGRAM)
