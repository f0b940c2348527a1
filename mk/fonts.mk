# The shipped fonts. Their headers are committed, so that firmware builds without the tools:
# run `make fonts` after editing fonts/*.txt.

FACES := small_font big_font

.PHONY: fonts
fonts: $(BUILD)/bin/glcd-fontgen
	$(call step,FONTGEN,include/glcd/fonts/)for face in $(FACES); do \
		$< --strict -q fonts/$$face.txt -o include/glcd/fonts/$$face.h || exit; done

SPECIMEN_LINES := 'Sphinx of black quartz, judge my vow!' 'ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789' \
	'23.5°C ±0.1  4.7kΩ  100µF  12:48  ←↑→↓' '!"\#$$%&'\''()*+,-./:;<=>?@[\]^_`{|}~'

.PHONY: doc-images $(FACES:%=doc-images-%)
doc-images: $(FACES:%=doc-images-%)
$(FACES:%=doc-images-%): doc-images-%: $(BUILD)/bin/glcd-fontgen
	@rm -rf $(BUILD)/specimen/$* && mkdir -p $(BUILD)/specimen/$* docs/images
	@n=0; for line in $(SPECIMEN_LINES); do n=$$((n + 1)); \
		$< fonts/$*.txt --sample "$$line" --preview=- | pngtopnm >$(BUILD)/specimen/$*/$$n || exit; \
	done
	$(call step,PICTURE,$*)pnmcat -white -tb -jleft $(BUILD)/specimen/$*/* | pnmmargin -white 2 \
		| pamenlarge 3 | pnmtopng >docs/images/$*.png
