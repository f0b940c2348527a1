#include "support/installed_face.h"

#include <stdlib.h>
#include <string.h>

#include "font/face/family.h"
#include "support/file.h"

enum {
    MOST_CHARACTERS = 4096
};

bool installed_open(struct installed_face *installed, const char *family)
{
    *installed = (struct installed_face){0};
    struct diag diag = {0};
    struct face_settings settings = {0};
    char *path = family_find(family, 0, &settings.index, &diag);
    bool ok = path && file_read(path, &installed->bytes, &diag) &&
              face_open(&installed->face, installed->bytes.bytes, installed->bytes.size, &settings,
                        &diag);
    free(path);
    return ok;
}

void installed_close(struct installed_face *installed)
{
    face_close(&installed->face);
    buffer_free(&installed->bytes);
}

static size_t sort_codes(const char32_t *characters, uint32_t codes[MOST_CHARACTERS])
{
    size_t count = 0;
    for (; *characters && count < MOST_CHARACTERS; characters++) {
        size_t place = count;
        while (place > 0 && codes[place - 1] > *characters) {
            place--;
        }
        if (place == 0 || codes[place - 1] != *characters) {
            memmove(codes + place + 1, codes + place, (count++ - place) * sizeof *codes);
            codes[place] = *characters;
        }
    }
    return count;
}

struct font fitted_font(struct face *face, const char32_t *characters, struct fit_request request)
{
    uint32_t codes[MOST_CHARACTERS];
    request.code_count = sort_codes(characters, codes);
    request.codes = codes;
    struct diag diag = {.stream = stderr, .program = "fit"};
    struct font font = {0};
    if (!font_fit(face, &request, &font, &(double){0}, &diag) || diag.warnings > 0) {
        abort();
    }
    return font;
}

struct font plain_font(struct face *face, const char32_t *characters, int em)
{
    uint32_t codes[MOST_CHARACTERS];
    size_t count = sort_codes(characters, codes);
    struct diag diag = {.stream = stderr, .program = "plain"};
    struct font font = {0};
    if (!face_set_size(face, em, &diag) || !face_render(face, codes, count, &font, &diag)) {
        abort();
    }
    return font;
}

struct font shrunk_font(struct face *face, const char32_t *characters, int rows)
{
    for (int em = rows * 3 / 2;; em--) {
        struct font font = plain_font(face, characters, em);
        if (font.height <= rows || em == 1) {
            return font;
        }
        font_free(&font);
    }
}
