/* Box-drawing characters and blocks, which must meet their neighbours on all four sides. */
#ifndef FONT_FIT_TILES_H
#define FONT_FIT_TILES_H

#include "font/fit/plan.h"

/* All of a face's tiles go through the same warp, so that their lines join. `letters` gives them
 * their width and weight. */
struct glyph tile_draw(struct face *face, const struct survey *survey, const struct plan *letters,
                       uint32_t code);

#endif
