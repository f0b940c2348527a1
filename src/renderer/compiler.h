/* What the renderer tells the compiler, for speed and stack. None of it changes a pixel. */
#ifndef GLCD_RENDERER_COMPILER_H
#define GLCD_RENDERER_COMPILER_H

#include <glcd/platform.h>

/* GLCD_OUTLINE keeps a function's registers and stack out of its callers' other paths. */
#if defined(__GNUC__)
#define GLCD_INLINE  static inline __attribute__((always_inline))
#define GLCD_OUTLINE __attribute__((noinline))
#elif defined(__SDCC_mcs51)
/* SDCC gives each inlined variable a stack slot of its own, and the whole stack is 223 bytes. */
#define GLCD_INLINE static
#define GLCD_OUTLINE
#else
#define GLCD_INLINE static inline
#define GLCD_OUTLINE
#endif

/* avr-gcc may reach a structure's members through X, at three times the cost of Y or Z. Add this
 * only where `make bench-renderer` shows a gain. */
#if defined(__AVR__) && !defined(GLCD_NO_ASSEMBLY)
#define GLCD_IN_BASE_REGISTER(pointer) __asm__ volatile("" : "+b"(pointer))
#else
#define GLCD_IN_BASE_REGISTER(pointer) (void)0
#endif

/* Chooses between a short cut and the general way. */
#ifdef GLCD_SMALL
#define GLCD_SHORT_CUT(quick, general) general
#else
#define GLCD_SHORT_CUT(quick, general) quick
#endif

#endif
