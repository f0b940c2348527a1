# The shipped fonts. Their headers are committed, so that firmware builds without the tools:
# run `make fonts` after editing fonts/*.txt.

FACES := small_font big_font

.PHONY: fonts
fonts: $(BUILD)/bin/glcd-fontgen
	$(call step,FONTGEN,fonts/)for face in $(FACES); do \
		$< --strict -q fonts/$$face.txt -o fonts/$$face.h || exit; done
