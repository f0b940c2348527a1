# The benchmark and the picture of docs/images.md.

.PHONY: bench bench-images doc-images doc-images-dithers
bench: bench-images

bench-images: $(BUILD)/bin/glcd-img2c
	@PATH="$(abspath $(<D)):$$PATH" bash tests/bench/images.sh $(BUILD)/bench/images

doc-images: doc-images-dithers
doc-images-dithers: $(BUILD)/bin/glcd-img2c
	$(call step,PICTURE,docs/images/dithers.png)scripts/draw-dithers $< >docs/images/dithers.png
