/* A font as the renderer's own bytes. */
#ifndef EXPORT_FONT_OWN_H
#define EXPORT_FONT_OWN_H

#include "export/font_writers.h"

bool font_own_write_bin(const struct font *font, struct font_output *output, struct diag *diag);

/* The same bytes as an array. */
bool font_own_write_c(const struct font *font, struct font_output *output, struct diag *diag);

#endif
