# How often glcd-c2img guesses a picture's size and layout rightly.

.PHONY: bench-guess
bench: bench-guess
bench-guess: $(BUILD)/bin/glcd-img2c $(BUILD)/bin/glcd-c2img
	@tests/bench/guess.sh $(BUILD)/bin
