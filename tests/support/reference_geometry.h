/* The reference renderer's definitions of the geometric shapes. */
#ifndef TESTS_SUPPORT_REFERENCE_GEOMETRY_H
#define TESTS_SUPPORT_REFERENCE_GEOMETRY_H

#include "support/scene.h"

/* Marks the shape's pixels in `ink`, and returns its box. */
struct rect reference_geometry(const struct shape *shape, struct bitmap *ink);

#endif
