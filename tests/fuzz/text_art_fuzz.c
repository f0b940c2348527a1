/* Whatever the text-art reader takes must be written, read again, and written the same. */
#include <stdlib.h>
#include <string.h>

#include "export/font_text.h"
#include "import/text_art.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static bool rewrite(const uint8_t *bytes, size_t size, struct buffer *text)
{
    struct font font = {0};
    struct diag diag = {0};
    bool ok = text_art_read(bytes, size, &font, &diag) && font_text_write(&font, text, &diag);
    font_free(&font);
    return ok;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct buffer first = {0};
    struct buffer second = {0};
    bool recognised = text_art_recognise(bytes, size);
    if (rewrite(bytes, size, &first) &&
        (!recognised || !rewrite(first.bytes, first.size, &second) ||
         strcmp(buffer_text(&first), buffer_text(&second)) != 0)) {
        abort();
    }
    buffer_free(&first);
    buffer_free(&second);
    return 0;
}
