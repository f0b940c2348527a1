#include "support/art.h"

#include <stdio.h>
#include <stdlib.h>

#include "support/test.h"

struct bitmap art_to_bitmap(const char *art)
{
    int width = (int)strcspn(art, "\n");
    struct bitmap bitmap = bitmap_new(width, (int)strlen(art) / (width + 1));
    for (int y = 0; y < bitmap.height; y++) {
        for (int x = 0; x < width; x++) {
            bitmap_set(&bitmap, x, y, art[y * (width + 1) + x] == '#');
        }
    }
    return bitmap;
}

char *art_from_bitmap(const struct bitmap *bitmap)
{
    struct buffer art = {0};
    buffer_extend(&art, 0);
    for (int y = 0; y < bitmap->height; y++) {
        for (int x = 0; x < bitmap->width; x++) {
            buffer_add_byte(&art, bitmap_get(bitmap, x, y) ? '#' : '.');
        }
        buffer_add_byte(&art, '\n');
    }
    return (char *)art.bytes;
}

void assert_art_at(const struct bitmap *bitmap, const char *art, const char *file, int line)
{
    char *actual = art_from_bitmap(bitmap);
    if (strcmp(actual, art) != 0) {
        /* Check would cut a message off before the second picture. */
        fprintf(stderr, "%s:%d: expected\n%sbut got\n%s", file, line, art, actual);
        ck_abort_msg("%s:%d: the picture differs, as shown above", file, line);
    }
    free(actual);
}
