/* A font of five rows with a few letters, small enough to write expected text as art. */
#ifndef TESTS_SUPPORT_TINY_FONT_H
#define TESTS_SUPPORT_TINY_FONT_H

#include <glcd/platform.h>

/* It has space, '.', '1', '7', 'L', 'T', 'j', '°', U+F314 and U+1F314. The baseline is 4; 'j'
 * starts 2 left of the pen and advances 3; "T." is kerned by -1. The bytes last as long as the
 * program. */
glcd_asset tiny_font(void);

#endif
