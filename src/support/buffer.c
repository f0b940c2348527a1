#include "support/buffer.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

void buffer_free(struct buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (struct buffer){0};
}

uint8_t *buffer_extend(struct buffer *buffer, size_t count)
{
    buffer->bytes = reserve(buffer->bytes, &buffer->capacity, buffer->size + count + 1, 1);
    uint8_t *added = buffer->bytes + buffer->size;
    buffer->size += count;
    return memset(added, 0, count + 1);
}

void buffer_truncate(struct buffer *buffer, size_t size)
{
    if (size < buffer->size) {
        buffer->size = size;
        buffer->bytes[size] = 0;
    }
}

void buffer_add(struct buffer *buffer, const void *bytes, size_t count)
{
    if (count > 0) {
        memcpy(buffer_extend(buffer, count), bytes, count);
    }
}

void buffer_add_byte(struct buffer *buffer, unsigned byte)
{
    *buffer_extend(buffer, 1) = (uint8_t)byte;
}

void buffer_add_text(struct buffer *buffer, const char *text)
{
    buffer_add(buffer, text, strlen(text));
}

void buffer_add_little_endian(struct buffer *buffer, uint32_t value, int byte_count)
{
    for (int i = 0; i < byte_count; i++) {
        buffer_add_byte(buffer, value >> (8 * i));
    }
}

void buffer_add_big_endian(struct buffer *buffer, uint32_t value, int byte_count)
{
    for (int i = byte_count - 1; i >= 0; i--) {
        buffer_add_byte(buffer, value >> (8 * i));
    }
}

void buffer_printf(struct buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length <= 0) {
        return;
    }
    va_start(arguments, format);
    vsnprintf((char *)buffer_extend(buffer, (size_t)length), (size_t)length + 1, format, arguments);
    va_end(arguments);
}

const char *buffer_text(const struct buffer *buffer)
{
    return buffer->bytes ? (const char *)buffer->bytes : "";
}
