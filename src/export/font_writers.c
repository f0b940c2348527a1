#include "export/font_writers.h"

#include <string.h>
#include <strings.h>

#include "export/font_table.h"
#include "export/font_text.h"
#include "support/file.h"

static bool write_text(const struct font *font, struct font_output *output, struct diag *diag)
{
    return font_text_write(font, output->file, diag);
}

const struct font_writer font_writers[] = {
    {"table", "", FONT_WRITER_SPLITS | FONT_WRITER_MONOSPACED, font_table_write},
    {"text", "txt", 0, write_text},
    {0},
};

const struct font_writer *font_writer_named(const char *name)
{
    for (const struct font_writer *writer = font_writers; writer->name; writer++) {
        if (strcmp(writer->name, name) == 0) {
            return writer;
        }
    }
    return NULL;
}

static bool has_word(const char *words, const char *word)
{
    while (*words) {
        size_t length = strcspn(words, " ");
        if (length == strlen(word) && strncasecmp(words, word, length) == 0) {
            return true;
        }
        words += length + strspn(words + length, " ");
    }
    return false;
}

const struct font_writer *font_writer_for_path(const char *path)
{
    for (const struct font_writer *writer = font_writers; writer->name; writer++) {
        if (has_word(writer->extensions, path_extension(path))) {
            return writer;
        }
    }
    return NULL;
}
