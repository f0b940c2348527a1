/* Any bytes as a BDF file, up to where FreeType takes over. */
#include <stdlib.h>
#include <string.h>

#include "import/bdf_text.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct buffer tidy = {0};
    bdf_text_recognise(bytes, size);
    if (bdf_text_tidy(bytes, size, &tidy, &(struct diag){0})) {
        const char *text = buffer_text(&tidy);
        if (strpbrk(text, "\t\r") || strstr(text, "  ") || strstr(text, " \n") ||
            strstr(text, "\n ") || strstr(text, "\n\n") || strlen(text) != tidy.size) {
            abort();
        }
    }
    buffer_free(&tidy);
    return 0;
}
