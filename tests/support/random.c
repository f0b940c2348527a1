#include "support/random.h"

int random_between(struct random *random, int least, int most)
{
    /* Knuth's 64-bit linear congruence, folded because its low bits are weak. */
    random->state = random->state * 6364136223846793005U + 1442695040888963407U;
    uint64_t mixed = (random->state ^ random->state >> 32) * 0x9E3779B97F4A7C15U >> 32;
    return least + (int)(mixed % (uint64_t)(most - least + 1));
}

struct bitmap random_bitmap(struct random *random, int width, int height)
{
    struct bitmap bitmap = bitmap_new(width, height);
    for (int i = 0; i < width * height; i++) {
        bitmap.pixels[i] = (uint8_t)random_between(random, 0, 1);
    }
    return bitmap;
}
