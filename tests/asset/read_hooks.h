/* The GLCD_CONFIG of the renderer that read_hooks_test.c is linked with. */
#ifndef TESTS_ASSET_READ_HOOKS_H
#define TESTS_ASSET_READ_HOOKS_H

#include <stdint.h>

uint8_t read_asset_hook(const void *address);
uint8_t read_flash_hook(const void *address);

#define GLCD_READ_ASSET(address) read_asset_hook(address)
#define GLCD_READ_FLASH(pointer) read_flash_hook(pointer)

#endif
