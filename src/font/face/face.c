#include "font/face.h"

#include <stdlib.h>
#include <string.h>

#include FT_DRIVER_H
#include FT_MODULE_H
#include FT_MULTIPLE_MASTERS_H
#include FT_TRUETYPE_TAGS_H

#include "font/face/encoding.h"
#include "font/face/sfnt.h"
#include "support/memory.h"
#include "support/utf8.h"

enum {
    FACES_LISTED = 16,
    FIXED_ONE = 0x10000 /* of FreeType's 16.16 numbers */
};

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

static const char *or_blank(const char *text)
{
    return text ? text : "";
}

static bool refuse_index(const struct face *face, const uint8_t *bytes, size_t size, int index,
                         struct diag *diag)
{
    struct buffer hint = {0};
    buffer_add_text(&hint, "it has");
    for (FT_Long i = 0; i < face->ft->num_faces && i < FACES_LISTED; i++) {
        FT_Face other;
        if (FT_New_Memory_Face(face->library, bytes, (FT_Long)size, i, &other) == 0) {
            buffer_printf(&hint, "%s %ld (%s %s)", i ? "," : "", i, or_blank(other->family_name),
                          or_blank(other->style_name));
            FT_Done_Face(other);
        }
    }
    diag_report_error(diag, buffer_text(&hint), "there is no face %d; the last is %ld", index,
                      face->ft->num_faces - 1);
    buffer_free(&hint);
    return false;
}

/* FreeType takes a font whose last tables are cut off, and then draws blanks for their glyphs. */
static bool is_cut_short(const uint8_t *bytes, size_t size)
{
    enum {
        COUNT_AT = 4,
        DIRECTORY_AT = 12,
        ENTRY_SIZE = 16,
        OFFSET_AT = 8,
        LENGTH_AT = 12
    };
    struct sfnt file = {bytes, size};
    size_t start = sfnt_u32(file, 0) == TTAG_ttcf ? sfnt_u32(file, DIRECTORY_AT) : 0;
    uint32_t version = sfnt_u32(file, start);
    if (version != 0x10000 && version != TTAG_OTTO && version != TTAG_true) {
        return false;
    }
    for (size_t i = 0; i < sfnt_u16(file, start + COUNT_AT); i++) {
        size_t entry = start + DIRECTORY_AT + i * ENTRY_SIZE;
        if ((uint64_t)sfnt_u32(file, entry + OFFSET_AT) + sfnt_u32(file, entry + LENGTH_AT) >
            size) {
            return true;
        }
    }
    return false;
}

static bool open_index(struct face *face, const uint8_t *bytes, size_t size, int index,
                       struct diag *diag)
{
    if (is_cut_short(bytes, size)) {
        return diag_error(diag, "get a fresh copy of it", "the font is cut short");
    }
    FT_Error error = FT_New_Memory_Face(face->library, bytes, (FT_Long)size, index, &face->ft);
    if (!error) {
        return true;
    }
    if (error == FT_Err_Out_Of_Memory) {
        return diag_error(diag, "allow more memory, or check that the font is whole",
                          "FreeType ran out of memory while opening it");
    }
    if (FT_New_Memory_Face(face->library, bytes, (FT_Long)size, 0, &face->ft) == 0 &&
        index >= face->ft->num_faces) {
        return refuse_index(face, bytes, size, index, diag);
    }
    return diag_error(diag, "get a fresh copy of it", "the font is damaged or cut short");
}

static bool set_weight_axis(const struct face *face, const FT_MM_Var *axes, FT_UInt axis,
                            int weight, struct diag *diag)
{
    long least = axes->axis[axis].minimum / FIXED_ONE;
    long most = axes->axis[axis].maximum / FIXED_ONE;
    if (weight && (weight < least || weight > most)) {
        return diag_error(diag, "choose one of those", "there is no weight %d; it has %ld to %ld",
                          weight, least, most);
    }
    FT_Fixed *position = allocate(axes->num_axis, sizeof *position);
    FT_Error error = FT_Get_Var_Design_Coordinates(face->ft, axes->num_axis, position);
    if (!error && weight) {
        position[axis] = (FT_Fixed)weight * FIXED_ONE;
        error = FT_Set_Var_Design_Coordinates(face->ft, axes->num_axis, position);
    } else if (!error) {
        diag_note(diag, "a variable font, used at weight %ld (%s); --weight takes %ld to %ld",
                  position[axis] / FIXED_ONE, or_blank(face->ft->style_name), least, most);
    }
    free(position);
    return !error || diag_error(diag, "get a fresh copy of it", "its variations are damaged");
}

static bool set_weight(const struct face *face, const struct face_settings *settings,
                       struct diag *diag)
{
    FT_MM_Var *axes = NULL;
    FT_UInt count = FT_Get_MM_Var(face->ft, &axes) == 0 ? axes->num_axis : 0;
    FT_UInt axis = 0;
    while (axis < count && axes->axis[axis].tag != FT_MAKE_TAG('w', 'g', 'h', 't')) {
        axis++;
    }
    bool ok = true;
    if (axis < count) {
        ok = set_weight_axis(face, axes, axis, settings->weight, diag);
    } else if (settings->weight && !settings->any_weight) {
        ok = diag_error(diag, "name the file of that weight, or thicken this one with --bold",
                        "--weight needs a variable font, and this has only one weight");
    }
    if (axes) {
        FT_Done_MM_Var(face->library, axes);
    }
    return ok;
}

bool face_open(struct face *face, const uint8_t *bytes, size_t size,
               const struct face_settings *settings, struct diag *diag)
{
    *face = (struct face){.hinting = settings->hinting};
    if (!start_library(&face->library)) {
        return diag_error(diag, NULL, "FreeType did not start");
    }
    if (!open_index(face, bytes, size, settings->index, diag) ||
        !set_weight(face, settings, diag)) {
        return false;
    }
    face->recoded = face_encoding_map(face->ft);
    return true;
}

void face_close(struct face *face)
{
    if (face->library) {
        FT_Done_Library(face->library);
    }
    free(face->recoded);
    *face = (struct face){0};
}

unsigned face_glyph_index(const struct face *face, uint32_t code)
{
    if (face->recoded) {
        return code <= UINT16_MAX ? face->recoded[code] : 0;
    }
    return FT_Get_Char_Index(face->ft, code);
}

void face_list_codes(const struct face *face, struct code_set *codes)
{
    if (face->recoded) {
        for (uint32_t code = 0; code <= UINT16_MAX; code++) {
            if (face->recoded[code]) {
                code_set_add(codes, code);
            }
        }
        return;
    }
    FT_UInt index;
    for (FT_ULong code = FT_Get_First_Char(face->ft, &index); index && code <= UNICODE_LAST;
         code = FT_Get_Next_Char(face->ft, code, &index)) {
        code_set_add(codes, (uint32_t)code);
    }
}
