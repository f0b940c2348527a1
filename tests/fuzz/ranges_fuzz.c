/* Any text as the value of --range, and of --chars. */
#include <stdlib.h>

#include "font/characters/selection.h"
#include "support/utf8.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void check_remaps(const struct selection *selection)
{
    size_t moved = 0;
    for (size_t i = 0; i < selection->remap_count; i++) {
        const struct remap *remap = &selection->remaps[i];
        if (remap->first > remap->last || remap->last > UNICODE_LAST) {
            abort();
        }
        moved += remap->last - remap->first + 1;
    }
    if (moved != selection->targets.count) {
        abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct buffer text = {0};
    struct selection selection = {0};
    struct diag diag = {0};
    buffer_add(&text, bytes, size);
    if (!selection_add_ranges(&selection, buffer_text(&text), &diag) && !diag.message[0]) {
        abort();
    }
    check_remaps(&selection);
    selection_free(&selection);

    selection_add_text(&selection, buffer_text(&text));
    buffer_truncate(&text, 0);
    code_set_describe(&selection.codes, &text);
    selection_free(&selection);
    buffer_free(&text);
    return 0;
}
