/* The table that takes a code point to a glyph's number. */
#ifndef GLCD_RENDERER_RANGES_H
#define GLCD_RENDERER_RANGES_H

#include <glcd/format.h>

#include "kernels.h"

GLCD_INLINE uint32_t glcd_read_next_u24(glcd_asset *address)
{
    uint16_t low = glcd_read_next_u16(address);
    return (uint32_t)glcd_read_next(address) << 16 | low;
}

/* The last range that starts at or before the code; if none does, the first. */
GLCD_INLINE glcd_asset glcd_find_range(glcd_asset ranges, uint16_t count, uint32_t code)
{
    while (count > 1) {
        uint16_t half = count / 2;
        glcd_asset middle = ranges + (glcd_offset)half * GLCD_RANGE_SIZE;
        glcd_asset cursor = middle;
        if (glcd_read_next_u24(&cursor) <= code) {
            ranges = middle;
            half = (uint16_t)(count - half);
        }
        count = half;
    }
    return ranges;
}

#endif
