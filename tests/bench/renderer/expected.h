/* What each workload must show, by the reference renderer. */
#ifndef TESTS_BENCH_RENDERER_EXPECTED_H
#define TESTS_BENCH_RENDERER_EXPECTED_H

#include "font/font.h"

enum {
    SCREEN_WIDTH = 128,
    SCREEN_HEIGHT = 64,
    HELLO = 0, /* the smallest program's picture, in place of a workload's number */
    LAST_WORKLOAD = 9
};

struct bench_fonts {
    struct font cell;
    struct font sans;
};

struct bitmap expected_picture(int workload, const struct bench_fonts *fonts);

#endif
