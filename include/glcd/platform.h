/* How the renderer reaches flash. The defaults suit AVR, ESP8266, the 8051 and every processor with
 * one address space. To change one, define it for the renderer and its callers alike: on the
 * command line, or in a header of yours that GLCD_CONFIG names (-DGLCD_CONFIG='"my_glcd.h"'). */
#ifndef GLCD_PLATFORM_H
#define GLCD_PLATFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef GLCD_CONFIG
#include GLCD_CONFIG
#endif

#ifdef __cplusplus
#define GLCD_BEGIN_C extern "C" {
#define GLCD_END_C   }
#else
#define GLCD_BEGIN_C
#define GLCD_END_C
#endif

/* Follows the parameters of every function that you hand to the renderer. Only SDCC needs it. */
#ifdef __SDCC_mcs51
#define GLCD_REENTRANT __reentrant
#else
#define GLCD_REENTRANT
#endif

/* GLCD_SMALL leaves out the short cuts that draw common cases several times as fast, for less flash
 * and the same pixels. An 8051 has no room for them. */
#if defined(__SDCC_mcs51) && !defined(GLCD_SMALL)
#define GLCD_SMALL
#endif

/* GLCD_FLASH keeps a constant out of RAM:  static const char title[] GLCD_FLASH = "Boiler";
 * GLCD_READ_FLASH(pointer) reads a byte of one. Panel rows and flash strings are read this way. */
#if defined(GLCD_READ_FLASH)
#ifndef GLCD_FLASH
#define GLCD_FLASH
#endif
#elif defined(__AVR__)
#include <avr/pgmspace.h>
/* The linker puts this section first, so a 16-bit pointer reaches it however many assets follow. */
#define GLCD_FLASH               __attribute__((section(".progmem.gcc_glcd")))
#define GLCD_READ_FLASH(pointer) pgm_read_byte(pointer)
#define GLCD_AVR_FLASH_
#elif defined(ESP8266) || defined(__ESP8266__)
/* This flash can only be read in aligned words. */
#define GLCD_FLASH __attribute__((section(".irom.text.glcd"), aligned(4)))
#define GLCD_READ_FLASH(pointer)                                                                   \
    ((uint8_t)(*(const volatile uint32_t *)((uintptr_t)(pointer) & ~(uintptr_t)3) >>               \
               ((uintptr_t)(pointer) % 4 * 8)))
#else
#define GLCD_FLASH
#define GLCD_READ_FLASH(pointer) (*(const uint8_t *)(pointer))
#endif

/* A glcd_asset is the address of a font or an image, and GLCD_ASSET(array) gives it. It is a plain
 * pointer, except on an AVR with more than 64 KiB of flash.
 *
 * Every byte of an asset is read by GLCD_READ_ASSET(address). For assets in an external memory,
 * define it, and GLCD_ASSET_TYPE as an unsigned integer type; if that type is wider than a pointer,
 * define GLCD_ASSET too. No asset may lie at address 0, which is GLCD_NO_ASSET. */
#if defined(GLCD_ASSET_TYPE)
typedef GLCD_ASSET_TYPE glcd_asset;
#elif defined(GLCD_AVR_FLASH_) && defined(__AVR_HAVE_ELPM__)
typedef uint32_t glcd_asset;
#define GLCD_ASSET(array) (__extension__ pgm_get_far_address(array))
#ifndef GLCD_READ_ASSET
#define GLCD_READ_ASSET(address) pgm_read_byte_far(address)
#endif
#else
typedef const uint8_t *glcd_asset;
#endif

#ifndef GLCD_ASSET
#define GLCD_ASSET(array) ((glcd_asset)(array))
#endif

#ifndef GLCD_READ_ASSET
#define GLCD_READ_ASSET(address) GLCD_READ_FLASH(address)
#if defined(GLCD_AVR_FLASH_) && defined(__AVR_HAVE_LPMX__)
#define GLCD_AVR_NEAR_ASSETS_
#endif
#endif

#define GLCD_NO_ASSET ((glcd_asset)0)

#endif
