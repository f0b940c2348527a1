#include "support/extension.h"

#include <string.h>
#include <strings.h>

#include "support/file.h"

bool path_has_extension(const char *path, const char *extensions)
{
    const char *own = path_extension(path);
    while (*extensions) {
        size_t length = strcspn(extensions, " ");
        if (length == strlen(own) && strncasecmp(extensions, own, length) == 0) {
            return true;
        }
        extensions += length + strspn(extensions + length, " ");
    }
    return false;
}
