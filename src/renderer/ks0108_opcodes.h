/* One KS0108 chip: its size, and its instructions, which carry their value in the low bits. */
#ifndef GLCD_RENDERER_KS0108_OPCODES_H
#define GLCD_RENDERER_KS0108_OPCODES_H

#define KS0108_COLUMNS 64U
#define KS0108_ROWS    64U
#define KS0108_PAGES   8U

#define KS0108_SET_ON         0x3EU
#define KS0108_SET_COLUMN     0x40U
#define KS0108_SET_PAGE       0xB8U
#define KS0108_SET_START_LINE 0xC0U

#endif
