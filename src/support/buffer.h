/* A growing run of bytes. Zero-initialise one to start; a NUL always follows its content. */
#ifndef SUPPORT_BUFFER_H
#define SUPPORT_BUFFER_H

#include <stddef.h>
#include <stdint.h>

struct buffer {
    uint8_t *bytes;
    size_t size;
    size_t capacity;
};

void buffer_free(struct buffer *buffer);

/* Adds `count` zero bytes and returns them. The pointer holds until the buffer next grows. */
uint8_t *buffer_extend(struct buffer *buffer, size_t count);

void buffer_truncate(struct buffer *buffer, size_t size);
void buffer_add(struct buffer *buffer, const void *bytes, size_t count);
void buffer_add_byte(struct buffer *buffer, unsigned byte);
void buffer_add_text(struct buffer *buffer, const char *text);
void buffer_add_little_endian(struct buffer *buffer, uint32_t value, int byte_count);
void buffer_add_big_endian(struct buffer *buffer, uint32_t value, int byte_count);
void buffer_printf(struct buffer *buffer, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* The content as a C string; "" for an empty buffer. */
const char *buffer_text(const struct buffer *buffer);

#endif
