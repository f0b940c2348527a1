/* What plain and compressed sprites share. */
#ifndef GLCD_RENDERER_SPRITE_H
#define GLCD_RENDERER_SPRITE_H

#include "pass.h"

/* The byte after the header and the delays. */
glcd_asset glcd_sprite_body(glcd_asset sprite);

/* Checks the sprite's version, kind and frame, and starts its pass. If the pass's mode then has
 * GLCD_MASKED, paint the mask as well as the ink in each piece. */
bool glcd_begin_sprite(glcd_pass *pass, glcd_display *display, int16_t x, int16_t y,
                       glcd_asset sprite, uint8_t kind, uint16_t frame, glcd_mode mode);

#endif
