/* What the renderer needs from your board, and what it reports back. */
#ifndef GLCD_PORT_H
#define GLCD_PORT_H

#include <glcd/platform.h>

/* One of the values below. A byte, so that it costs one register on a small processor. */
typedef uint8_t glcd_status;
enum {
    GLCD_OK,
    GLCD_ERROR_BUS,         /* the port failed, or a chip stayed busy */
    GLCD_ERROR_BUFFER,      /* a buffer is too small */
    GLCD_ERROR_UNSUPPORTED, /* the controller cannot do this, or an argument is out of range */
    GLCD_ERROR_VERSION,     /* an asset has a format version that this renderer does not know */
    GLCD_ERROR_ASSET        /* no asset, a damaged one, or not a kind that this call takes */
};

/* Each function moves `count` bytes, never 0, and is false if the bus failed. The bytes are in RAM
 * and hold only until it returns. */
typedef struct glcd_port {
    bool (*send_commands)(void *context, const uint8_t *bytes, uint8_t count) GLCD_REENTRANT;
    bool (*send_data)(void *context, const uint8_t *bytes, uint8_t count) GLCD_REENTRANT;
    /* NULL where the panel cannot be read. It is called straight after an address is set, and
     * must make and discard the controller's dummy read first. */
    bool (*read_data)(void *context, uint8_t *bytes, uint8_t count) GLCD_REENTRANT;
    void *context;
} glcd_port;

#endif
