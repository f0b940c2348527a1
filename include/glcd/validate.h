/* Drawing trusts an asset. One that comes from a card, a download or a serial line is checked
 * first, once. */
#ifndef GLCD_VALIDATE_H
#define GLCD_VALIDATE_H

#include <glcd/port.h>

GLCD_BEGIN_C

/* Checks a font or a sprite of any kind, of which `size` bytes can be read; there may be bytes to
 * spare. After GLCD_OK, drawing it reads only those bytes and ends. Otherwise the result is
 * GLCD_ERROR_VERSION or GLCD_ERROR_ASSET. This is no checksum: changed pixels are still pixels.
 *
 * A plain image has no structure to check: it needs width * ((height + 7) / 8) bytes. */
glcd_status glcd_validate(glcd_asset asset, uint32_t size);

GLCD_END_C

#endif
