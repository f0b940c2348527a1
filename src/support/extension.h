/* File names by how they end. */
#ifndef SUPPORT_EXTENSION_H
#define SUPPORT_EXTENSION_H

#include <stdbool.h>

/* Whether the path's extension, in any case, is one of a list such as "h hpp". */
bool path_has_extension(const char *path, const char *extensions);

#endif
