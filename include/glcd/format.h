/* The constants of the asset format, for its writer and its readers. docs/asset-format.md specifies
 * the bytes. Numbers are little-endian, and names ending in _AT are byte positions. */
#ifndef GLCD_FORMAT_H
#define GLCD_FORMAT_H

#define GLCD_FORMAT_VERSION 1

#define GLCD_BLOCK_MAX_BITS 0xFFF8U /* from its first glyph to its last */
#define GLCD_FONT_MAX_SIZE  0x1000000L
#define GLCD_RANGE_END_CODE 0xFFFFFFUL

/* Every asset but a plain image. */
enum {
    GLCD_VERSION_AT = 0,
    GLCD_KIND_AT = 1,

    GLCD_KIND_CELL_FONT = 1,
    GLCD_KIND_FONT = 2,
    GLCD_KIND_COMPRESSED_FONT = 3,
    GLCD_KIND_SPRITE = 4,
    GLCD_KIND_COMPRESSED_SPRITE = 5
};

/* Every font. All ink lies within the line's rows. Each font ends with one more glyph than it has
 * characters: the stand-in for those that it lacks. */
enum {
    GLCD_FONT_HEIGHT_AT = 2,
    GLCD_FONT_BASELINE_AT = 3
};

/* A cell font: up to 8 rows, one advance, all ink inside the cell, no kerning. Each range is a u8
 * count, a u16 first code, and that many glyphs of `columns` bytes. After a count of 0 comes the
 * stand-in. There is at least one range, and they ascend.
 * 1 <= columns <= advance <= GLCD_CELL_MAX_ADVANCE. */
enum {
    GLCD_CELL_COLUMNS_AT = 4,
    GLCD_CELL_ADVANCE_AT = 5,
    GLCD_CELL_RANGES_AT = 6,
    GLCD_CELL_RANGE_SIZE = 3, /* before its glyphs */

    GLCD_CELL_MAX_ADVANCE = 16,
    GLCD_CELL_MAX_RANGES = 16
};

/* A font, compressed or not. Glyphs are numbered from 0 in the order of their codes, and the
 * stand-in's number is the glyph count. The kerning pairs come straight after this header. */
enum {
    GLCD_FONT_OVERHANG_AT = 4,      /* u8: no ink is further than this outside a line's box */
    GLCD_FONT_GLYPH_COUNT_AT = 5,   /* u16, without the stand-in */
    GLCD_FONT_KERNING_COUNT_AT = 7, /* u16 */
    GLCD_FONT_HEADER_SIZE = 9,

    /* u16 right glyph, u16 left glyph, i8 adjustment; ascending as one u32. An adjustment never
     * takes the left glyph's advance below 0. */
    GLCD_KERNING_SIZE = 5
};

/* After the pairs, a font that is not compressed has: a u8 size of an offset (2 or 3); a u16 count
 * of ranges; the ranges; an offset for each glyph, from the start of the asset; and the glyphs. */
enum {
    GLCD_PLAIN_OFFSET_SIZE_AT = 0, /* from the end of the pairs */
    GLCD_PLAIN_RANGE_COUNT_AT = 1, /* without the one that ends them */
    GLCD_PLAIN_RANGES_AT = 3,

    /* u24 first code, u16 number of its glyph. A range ends where the next one's numbers start, so
     * one more follows the last, with code 0xFFFFFF and the stand-in's number. */
    GLCD_RANGE_SIZE = 5,

    /* u8 advance, u8 width, u8 height, i8 left, u8 top; then the ink's box as a plain image. */
    GLCD_GLYPH_HEADER_SIZE = 5
};

/* A sprite, compressed or not. With delays, a u16 of milliseconds for each frame follows this
 * header. Then, if not compressed, each frame's ink and any mask, as plain images. */
enum {
    GLCD_SPRITE_WIDTH_AT = 2,  /* u16, 1 to 32767 */
    GLCD_SPRITE_HEIGHT_AT = 4, /* u16, 1 to 32767 */
    GLCD_SPRITE_FRAMES_AT = 6, /* u16, from 1 */
    GLCD_SPRITE_FLAGS_AT = 8,
    GLCD_SPRITE_HEADER_SIZE = 9,

    GLCD_SPRITE_HAS_MASK = 0x01,
    GLCD_SPRITE_HAS_DELAYS = 0x02
};

/* Compressed pixels are bands: bytes of one page, each a Huffman symbol. A code book is a u16
 * distance from its first table, for after a flat byte, to its second; and then the tables. */
enum {
    GLCD_SYMBOL_ESCAPE = 0xB4, /* the change follows in 8 bits */
    GLCD_SYMBOL_RUN = 0xB5,    /* the last byte comes again, 1 + the next 8 bits times */
    GLCD_LONGEST_CODE = 48
};

/* After the pairs, a compressed font has this; positions count from the end of the pairs. */
enum {
    GLCD_PACKED_QUICK_CODE_AT = 0,  /* u8: from this code on, glyph 0 and those after it... */
    GLCD_PACKED_QUICK_COUNT_AT = 1, /* u8: ...this many in all, are found without a search */
    GLCD_PACKED_UNIT_AT = 2,        /* u8: the bits in which the index counts */
    GLCD_PACKED_INDEX_AT = 3,       /* u24 position */
    GLCD_PACKED_METRICS_AT = 6,     /* u16 position of a u8 size and a table for each metric */
    GLCD_PACKED_SPARSE_AT = 8,      /* u8: 1 if a u8 place for each glyph follows the ranges */
    GLCD_PACKED_RANGE_COUNT_AT = 9, /* u16 */
    GLCD_PACKED_RANGES_AT = 11,     /* u16 position */
    GLCD_PACKED_BOOK_AT = 13,

    /* The index has a u24 position for a block's first glyph, and a u8 distance to each other. */
    GLCD_BLOCK_GLYPHS = 16,
    GLCD_BLOCK_SIZE = 18
};

/* A compressed glyph is these symbols, then its bands. */
enum {
    GLCD_METRIC_ADVANCE,
    GLCD_METRIC_LEFT,
    GLCD_METRIC_RIGHT, /* advance - left - width, modulo 256 */
    GLCD_METRIC_TOP,
    GLCD_METRIC_BOTTOM, /* top + height */
    GLCD_METRIC_COUNT
};

/* After the delays, a compressed sprite has this. A tile is one band, and the index has an offset
 * for each, counted from its own end. */
enum {
    GLCD_TILED_OFFSET_SIZE_AT = 0, /* u8, 1 to 4 */
    GLCD_TILED_INDEX_AT = 1,       /* u16 position, from the end of the delays */
    GLCD_TILED_BOOK_AT = 3,

    GLCD_TILE_WIDTH = 128
};

#endif
