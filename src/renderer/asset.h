/* The two bytes that every font and sprite starts with. */
#ifndef GLCD_RENDERER_ASSET_H
#define GLCD_RENDERER_ASSET_H

#include <glcd/format.h>
#include <glcd/port.h>

#include "kernels.h"

GLCD_INLINE glcd_status glcd_check_asset(glcd_asset asset, uint8_t kind)
{
    if (!asset) {
        return GLCD_ERROR_ASSET;
    }
    if (glcd_read_next(&asset) != GLCD_FORMAT_VERSION) {
        return GLCD_ERROR_VERSION;
    }
    return glcd_read_next(&asset) == kind ? GLCD_OK : GLCD_ERROR_ASSET;
}

#endif
