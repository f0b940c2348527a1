#include "font/face.h"

#include <stdlib.h>
#include <string.h>

#include FT_DRIVER_H
#include FT_MODULE_H

#include "support/memory.h"

bool face_recognise(const uint8_t *bytes, size_t size)
{
    static const struct {
        const char *text;
        size_t size;
    } signatures[] = {
        {"\0\1\0\0", 4},    {"OTTO", 4},   {"true", 4},
        {"ttcf", 4},        {"wOFF", 4},   {"wOF2", 4},
        {"STARTFONT", 9},   {"\1fcp", 4},  {"%!PS-AdobeFont", 14},
        {"%!FontType", 10}, {"\x80\1", 2}, {"MZ", 2},
    };
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (size >= signatures[i].size && !memcmp(bytes, signatures[i].text, signatures[i].size)) {
            return true;
        }
    }
    return false;
}

static void *memory_allocate(FT_Memory memory, long size)
{
    (void)memory;
    return malloc((size_t)size);
}

static void memory_free(FT_Memory memory, void *block)
{
    (void)memory;
    free(block);
}

static void *memory_resize(FT_Memory memory, long old_size, long size, void *block)
{
    (void)memory;
    (void)old_size;
    return realloc(block, (size_t)size);
}

/* FT_Init_FreeType does the same, and then applies FREETYPE_PROPERTIES. */
static bool start_library(FT_Library *library)
{
    static struct FT_MemoryRec_ memory = {NULL, memory_allocate, memory_free, memory_resize};
    if (FT_New_Library(&memory, library) != 0) {
        return false;
    }
    FT_Add_Default_Modules(*library);
    /* The interpreter from before ClearType: it moves stems sideways too, as 1-bit pixels need. */
    FT_UInt version = TT_INTERPRETER_VERSION_35;
    FT_Property_Set(*library, "truetype", "interpreter-version", &version);
    return true;
}

bool face_open(struct face *face, const uint8_t *bytes, size_t size,
               const struct face_settings *settings, struct diag *diag)
{
    *face = (struct face){.hinting = settings->hinting};
    if (!start_library(&face->library)) {
        return diag_error(diag, NULL, "FreeType did not start");
    }
    if (FT_New_Memory_Face(face->library, bytes, (FT_Long)size, settings->index, &face->ft) != 0) {
        return diag_error(diag, "get a fresh copy of it", "the font is damaged or cut short");
    }
    return true;
}

void face_close(struct face *face)
{
    if (face->library) {
        FT_Done_Library(face->library);
    }
    free(face->byte_codes);
    *face = (struct face){0};
}

unsigned face_glyph_index(const struct face *face, uint32_t code)
{
    return FT_Get_Char_Index(face->ft, code);
}
