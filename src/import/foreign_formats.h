/* The constants of other libraries' fonts, for their readers and writers. Names ending in _AT are
 * byte positions, and numbers of two bytes have the high one first. */
#ifndef IMPORT_FOREIGN_FORMATS_H
#define IMPORT_FOREIGN_FORMATS_H

/* GLCDFontCreator, openGLCD and SSD1306Ascii. The first two bytes are one of the kinds, or else
 * the length of a proportional font, which has a byte of width for each code before the glyphs. */
enum {
    GLCDFC_FIXED = 0, /* the library adds a blank column, as it does to proportional glyphs */
    GLCDFC_FIXED_NO_GAP = 1,

    GLCDFC_WIDTH_AT = 2,
    GLCDFC_HEIGHT_AT = 3,
    GLCDFC_FIRST_AT = 4,
    GLCDFC_COUNT_AT = 5,
    GLCDFC_HEADER_SIZE = 6
};

/* The fields of a u8g2 glyph, in the order in which the header gives their widths in bits. */
enum u8g2_field {
    U8G2_CLEAR_RUN,
    U8G2_SET_RUN,
    U8G2_WIDTH,
    U8G2_HEIGHT,
    U8G2_X, /* this one and those after it are signed, with a bias of half their range */
    U8G2_Y,
    U8G2_ADVANCE,
    U8G2_FIELD_COUNT
};

enum {
    U8G2_FIELD_BITS_AT = 2,
    U8G2_BOX_HEIGHT_AT = 10,
    U8G2_BOX_Y_AT = 12,
    U8G2_UPPER_A_AT = 17, /* these three hold positions, which count from the end of the header */
    U8G2_LOWER_A_AT = 19,
    U8G2_JUMP_TABLE_AT = 21,
    U8G2_HEADER_SIZE = 23
};

#endif
