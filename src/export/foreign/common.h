/* What the writers of other libraries' fonts share. */
#ifndef EXPORT_FOREIGN_COMMON_H
#define EXPORT_FOREIGN_COMMON_H

#include "export/font_source.h"

#define FOREIGN_SHRINK_HINT "choose a smaller size or fewer characters, or another format"

/* A glyph's sizes are from 0 and its offsets from -largest_offset - 1. */
struct foreign_limits {
    const char *format;
    uint32_t last_code;
    int largest_size;   /* of the ink, and of the line's height */
    int largest_offset; /* of the ink from the pen */
    int largest_advance;
};

/* False, after an error that names the glyph and the limit, unless the font is within them. Warns
 * of kerning, which none of these formats holds. */
bool foreign_check(const struct font *font, const struct foreign_limits *limits, struct diag *diag);

/* The smallest box around all the ink, in a glyph's coordinates. */
struct rect foreign_ink_box(const struct font *font);

/* The columns that every glyph's box fits in, by the rows of the line. */
struct rect foreign_common_cell(const struct font *font);

/* Adds `cell` of the glyph in page order; zeros for NULL. */
void foreign_add_cell(struct buffer *out, const struct glyph *glyph, struct rect cell);

/* Starts the C with a comment that gives the font's size in `format`, and records that size. */
struct c_source foreign_start_source(const struct font *font, struct font_output *output,
                                     const char *format, size_t flash_size);

/* Adds a definition of a library's macro that holds only where the library is not included. */
void foreign_add_fallback(struct buffer *out, const char *macro, const char *definition);

/* Writes the C of a u8g2 or u8x8 font, which `section_macro` places. */
void foreign_write_section(const struct font *font, struct font_output *output, const char *format,
                           const char *section_macro, const struct buffer *bytes);

#endif
