# The figures and the picture of docs/fonts.md.

.PHONY: bench bench-fonts doc-images doc-images-fonts
bench: bench-fonts
doc-images: doc-images-fonts

bench-fonts: $(BUILD)/bin/glcd-fontgen
	@bash tests/bench/fonts.sh $<

doc-images-fonts: $(BUILD)/bin/glcd-fontgen
	$(call step,IMAGE,docs/images/font-preview.png)$< -q 'DejaVu Sans' --size 12 --kern \
		--range latin1,greek,cyrillic --panel ssd1306 --preview=- \
		--sample "$$(printf 'Tank: 23.5 °C\nGröße, déjà vu\nΘερμοκρασία\nДавление')" | \
		pngtopnm | pnmmargin -black 1 | pamenlarge 3 | pnmtopng >docs/images/font-preview.png
