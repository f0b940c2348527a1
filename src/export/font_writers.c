#include "export/font_writers.h"

#include <string.h>

#include "export/font_own.h"
#include "export/font_table.h"
#include "export/font_text.h"
#include "export/foreign/writers.h"
#include "support/extension.h"
#include "support/memory.h"

static bool write_text(const struct font *font, struct font_output *output, struct diag *diag)
{
    return font_text_write(font, output->file, diag);
}

const struct font_writer font_writers[] = {
    {"c", "h hpp c", FONT_WRITER_SPLITS | FONT_WRITER_COMPRESSES, font_own_write_c},
    {"bin", "bin", FONT_WRITER_BINARY | FONT_WRITER_COMPRESSES, font_own_write_bin},
    {"table", "", FONT_WRITER_SPLITS | FONT_WRITER_MONOSPACED, font_table_write},
    {"text", "txt", 0, write_text},
    {"bdf", "bdf", 0, bdf_write},
    {"png", "png", FONT_WRITER_BINARY, sheet_write},
    {"gfx", "", 0, gfx_write},
    {"u8g2", "", FONT_WRITER_SPLITS, u8g2_write},
    {"u8x8", "", FONT_WRITER_SPLITS | FONT_WRITER_MONOSPACED, u8x8_write},
    {"glcdfc", "", 0, glcdfc_write},
    {0},
};

const char *const *font_writer_names(void)
{
    static const char *names[COUNT_OF(font_writers)];
    for (size_t i = 0; i < COUNT_OF(font_writers); i++) {
        names[i] = font_writers[i].name;
    }
    return names;
}

const struct font_writer *font_writer_named(const char *name)
{
    for (const struct font_writer *writer = font_writers; writer->name; writer++) {
        if (strcmp(writer->name, name) == 0) {
            return writer;
        }
    }
    return NULL;
}

const struct font_writer *font_writer_for_path(const char *path)
{
    for (const struct font_writer *writer = font_writers; writer->name; writer++) {
        if (path_has_extension(path, writer->extensions)) {
            return writer;
        }
    }
    return NULL;
}
