/* A font that is read from C or from a glyph sheet goes to one of the writers. That must refuse it
 * with a message, or write a file that reads back with all its ink. */
#include <stdlib.h>

#include "export/font_writers.h"
#include "font/face.h"
#include "import/read.h"
#include "support/gzip.h"

enum {
    MOST_PIXELS = 20000 /* to write; more only slows the search */
};

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static size_t count_ink(const struct font *font, size_t *pixels)
{
    size_t ink = 0;
    for (size_t i = 0; i < font->glyph_count; i++) {
        const struct bitmap *bitmap = &font->glyphs[i].ink;
        *pixels += (size_t)(font->height + 1) * (size_t)(bitmap->width + font->glyphs[i].advance);
        for (int at = 0; at < bitmap->width * bitmap->height; at++) {
            ink += bitmap->pixels[at];
        }
    }
    return ink;
}

static void rewrite(const struct font *font, const struct font_writer *writer)
{
    size_t pixels = 0;
    size_t ink = count_ink(font, &pixels);
    if (ink == 0 || pixels > MOST_PIXELS) {
        return;
    }
    struct buffer file = {0};
    struct font copy = {0};
    struct diag diag = {0};
    if (writer->write(font, &(struct font_output){"font", "fuzz", .file = &file}, &diag)
            ? !font_read(&(struct font_input){file.bytes, file.size, 0}, &copy, &diag) ||
                  count_ink(&copy, &pixels) != ink
            : !*diag.message) {
        fprintf(stderr, "%s: %s\n", writer->name, diag.message);
        abort();
    }
    font_free(&copy);
    buffer_free(&file);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    /* What FreeType and zlib read is theirs to fuzz. */
    if (face_recognise(bytes, size) || gzip_recognise(bytes, size)) {
        return 0;
    }
    size_t writer_count = 1;
    while (font_writers[writer_count].name) {
        writer_count++;
    }
    struct font font = {0};
    if (font_read(&(struct font_input){bytes, size, 0}, &font, &(struct diag){0})) {
        rewrite(&font, &font_writers[size % writer_count]);
    }
    font_free(&font);
    return 0;
}
