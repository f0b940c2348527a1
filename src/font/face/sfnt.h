/* The big-endian numbers of TrueType and OpenType data that cannot be trusted. */
#ifndef FONT_FACE_SFNT_H
#define FONT_FACE_SFNT_H

#include <stddef.h>
#include <stdint.h>

/* Everything past the end reads as 0, which those formats take for "none". */
struct sfnt {
    const uint8_t *bytes;
    size_t size;
};

static inline unsigned sfnt_u16(struct sfnt data, size_t at)
{
    return data.size >= 2 && at <= data.size - 2
               ? (unsigned)data.bytes[at] << 8 | data.bytes[at + 1]
               : 0;
}

static inline uint32_t sfnt_u32(struct sfnt data, size_t at)
{
    return (uint32_t)sfnt_u16(data, at) << 16 | sfnt_u16(data, at + 2);
}

/* What an offset points to. An offset of 0 points to nothing. */
static inline struct sfnt sfnt_from(struct sfnt data, size_t offset)
{
    if (offset == 0 || offset >= data.size) {
        return (struct sfnt){0};
    }
    return (struct sfnt){data.bytes + offset, data.size - offset};
}

/* Follows the 16-bit offset that is stored at `at`. */
static inline struct sfnt sfnt_follow(struct sfnt data, size_t at)
{
    return sfnt_from(data, sfnt_u16(data, at));
}

#endif
