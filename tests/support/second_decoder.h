/* A decoder that follows docs/asset-format.md line by line, to show that the page is enough and is
 * true. It uses no constant and no code of the format's writer or of the renderer. */
#ifndef TESTS_SUPPORT_SECOND_DECODER_H
#define TESTS_SUPPORT_SECOND_DECODER_H

#include "font/font.h"
#include "image/sprite.h"

/* The code's glyph, or the stand-in. The caller frees the ink. */
struct glyph second_decoder_glyph(const uint8_t *font, uint32_t code);

int second_decoder_kerning(const uint8_t *font, uint32_t left, uint32_t right);

struct sprite second_decoder_sprite(const uint8_t *asset);

#endif
