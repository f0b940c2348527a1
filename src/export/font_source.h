/* What the writers of fonts as C have in common. */
#ifndef EXPORT_FONT_SOURCE_H
#define EXPORT_FONT_SOURCE_H

#include "export/c_source.h"
#include "export/font_writers.h"

/* Starts the C with a comment that gives the font's origin and its copyright notice. */
struct c_source font_source_start(const struct font *font, const struct font_output *output);

/* Adds two lines for the comment above the data: its size in `format`, and its characters. */
void font_source_describe(struct buffer *text, const struct font *font,
                          const struct font_output *output, const char *format);

#endif
