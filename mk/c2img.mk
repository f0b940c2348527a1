# The figures of docs/c2img.md: how often a guess is right, and how cost grows with the source.

.PHONY: bench-c2img
bench: bench-c2img
bench-c2img: $(patsubst %,$(BUILD)/bin/glcd-%,img2c c2img fontgen)
	@tests/bench/guess.sh $(BUILD)/bin
	@tests/bench/source_growth.sh $(BUILD)/bin
