/* The controller models would take nine tenths of a fuzzer's time, so the panel here is only RAM
 * and the SH1106's three address commands. */
#include "fuzz/surfaces.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

enum surface {
    FRAME,
    STRIP,
    READ_BACK,
    WRITE_ONLY
};

enum {
    RAM_PAGES = 8,
    RAM_COLUMNS = 132,
    MARGIN = (RAM_COLUMNS - GLASS_WIDTH) / 2 /* the same either way up */
};

static const glcd_panel panel = GLCD_SH1106(GLASS_WIDTH, GLASS_HEIGHT, MARGIN, 0, 0x80);

struct chip {
    uint8_t ram[RAM_PAGES][RAM_COLUMNS];
    unsigned page;
    unsigned column;
};

static bool send_commands(void *context, const uint8_t *bytes, uint8_t count)
{
    struct chip *chip = context;
    for (; count > 0; count--, bytes++) {
        unsigned value = *bytes & 0x0FU;
        if (*bytes >> 4 == 0xB) {
            chip->page = value;
        } else if (*bytes >> 4 == 0x1) {
            chip->column = value << 4 | (chip->column & 0x0F);
        } else if (*bytes >> 4 == 0x0) {
            chip->column = (chip->column & 0xF0) | value;
        }
    }
    return true;
}

static uint8_t *take_ram(struct chip *chip, uint8_t count)
{
    if (count == 0 || chip->page >= RAM_PAGES || chip->column + count > RAM_COLUMNS) {
        fprintf(stderr, "%d bytes at page %u, column %u\n", count, chip->page, chip->column);
        abort();
    }
    chip->column += count;
    return &chip->ram[chip->page][chip->column - count];
}

static bool send_data(void *context, const uint8_t *bytes, uint8_t count)
{
    memcpy(take_ram(context, count), bytes, count);
    return true;
}

static bool read_data(void *context, uint8_t *bytes, uint8_t count)
{
    memcpy(bytes, take_ram(context, count), count);
    return true;
}

static void print(const uint8_t *pages)
{
    for (int y = 0; y < GLASS_HEIGHT; y++) {
        for (int x = 0; x < GLASS_WIDTH; x++) {
            fputc(pages[y / 8 * GLASS_WIDTH + x] >> y % 8 & 1 ? '#' : '.', stderr);
        }
        fputc('\n', stderr);
    }
}

void require_same(const void *expected, const struct glass *actual, const char *what)
{
    if (memcmp(expected, actual, sizeof *actual) != 0) {
        fputs("expected\n", stderr);
        print(expected);
        fprintf(stderr, "but %s shows\n", what);
        print((const uint8_t *)actual);
        abort();
    }
}

static struct glass render(const struct staging *staging, enum surface surface)
{
    struct chip chip = {0};
    glcd_port port = {send_commands, send_data, surface == READ_BACK ? read_data : NULL, &chip};
    size_t size =
        surface == STRIP ? staging->strip_size : GLCD_FRAME_SIZE(GLASS_WIDTH, GLASS_HEIGHT);
    uint8_t *buffer = allocate(size, 1);
    glcd_display display;
    glcd_status status = surface == FRAME   ? glcd_init_frame(&display, &panel, &port, buffer, size)
                         : surface == STRIP ? glcd_init_strip(&display, &panel, &port, buffer, size)
                                            : glcd_init_direct(&display, &panel, &port);
    if (status != GLCD_OK || glcd_set_rotation(&display, staging->degrees) != GLCD_OK) {
        abort();
    }
    glcd_set_background(&display, staging->background);
    if (glcd_render(&display, staging->scene, staging->context) != GLCD_OK) {
        abort();
    }
    if (staging->afterwards) {
        staging->afterwards(&display, staging->context);
    }
    free(buffer);
    struct glass glass;
    for (size_t page = 0; page < COUNT_OF(glass.pages); page++) {
        memcpy(glass.pages[page], chip.ram[page] + MARGIN, GLASS_WIDTH);
    }
    return glass;
}

struct glass render_everywhere(const struct staging *staging)
{
    struct glass frame = render(staging, FRAME);
    for (enum surface surface = STRIP; surface <= WRITE_ONLY; surface++) {
        struct glass glass = render(staging, surface);
        if (surface != WRITE_ONLY && !staging->may_differ) {
            require_same(&frame, &glass, surface == STRIP ? "the strip" : "the direct surface");
        }
    }
    return frame;
}
