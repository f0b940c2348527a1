/* Names in generated C. The caller frees each string. */
#ifndef EXPORT_C_IDENTIFIER_H
#define EXPORT_C_IDENTIFIER_H

#include <stdbool.h>

#include "support/diag.h"

/* A valid identifier from a file's name, without its folder and extension. `noun`, such as "image"
 * or "font", mends what would not compile: 1.png gives image_1, int.png gives int_image, and
 * standard input gives image. Characters beyond ASCII are spelt by code point: u043B. */
char *c_identifier_from_path(const char *path, const char *noun);

/* Checks the value of --name. False after reporting what is wrong, with a name that would do. */
bool c_identifier_check(const char *name, struct diag *diag);

/* The name as it starts a macro. */
char *c_identifier_upper(const char *name);

#endif
