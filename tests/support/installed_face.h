/* Faces from the system's packages, and fonts made from them. */
#ifndef TESTS_SUPPORT_INSTALLED_FACE_H
#define TESTS_SUPPORT_INSTALLED_FACE_H

#include <uchar.h>

#include "font/fit.h"
#include "support/buffer.h"

#define PRINTABLE_ASCII                                                                            \
    U" !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`"                         \
    U"abcdefghijklmnopqrstuvwxyz{|}~"

struct installed_face {
    struct buffer bytes;
    struct face face;
};

/* False if there is no such family. Close it either way. */
bool installed_open(struct installed_face *installed, const char *family);
void installed_close(struct installed_face *installed);

/* Both take the characters in any order, and abort on an error or a warning. */
struct font fitted_font(struct face *face, const char32_t *characters, struct fit_request request);
struct font plain_font(struct face *face, const char32_t *characters, int em);

/* FreeType's plain output at the largest em whose ink fits the rows. */
struct font shrunk_font(struct face *face, const char32_t *characters, int rows);

#endif
