/* The smaller and the larger of two numbers. */
#ifndef SUPPORT_MIN_MAX_H
#define SUPPORT_MIN_MAX_H

static inline int smaller(int a, int b)
{
    return a < b ? a : b;
}

static inline int larger(int a, int b)
{
    return a > b ? a : b;
}

#endif
