#include "export/terminal.h"

static void add_edge(struct buffer *out, const char *left, int width, const char *right)
{
    buffer_add_text(out, left);
    for (int x = 0; x < width; x++) {
        buffer_add_text(out, "─");
    }
    buffer_add_text(out, right);
}

void terminal_add_bitmap(struct buffer *out, const struct bitmap *bitmap)
{
    static const char *const blocks[2][2] = {{" ", "▄"}, {"▀", "█"}};
    add_edge(out, "┌", bitmap->width, "┐\n");
    for (int y = 0; y < bitmap->height; y += 2) {
        buffer_add_text(out, "│");
        for (int x = 0; x < bitmap->width; x++) {
            buffer_add_text(out, blocks[bitmap_get(bitmap, x, y)][bitmap_get(bitmap, x, y + 1)]);
        }
        buffer_add_text(out, "│\n");
    }
    add_edge(out, "└", bitmap->width, "┘\n");
}
