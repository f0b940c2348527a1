#ifndef TESTS_FIRMWARE_BUILD_FOLDER_H
#define TESTS_FIRMWARE_BUILD_FOLDER_H

#include <stdlib.h>

static inline const char *build_folder(void)
{
    const char *folder = getenv("GLCD_BUILD");
    return folder ? folder : "build";
}

#endif
