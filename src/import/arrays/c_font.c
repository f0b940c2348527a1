#include "import/arrays/c_font.h"

#include <stdlib.h>
#include <string.h>

#include "asset/font_asset.h"
#include "csource/notes.h"
#include "import/arrays/import.h"
#include "support/memory.h"
#include "support/text.h"

enum {
    NAMES_SHOWN = 8,
    LOOKED_AT = 1 << 20 /* bytes, in which a first declaration must start */
};

static enum import_match match_own(const struct import *import)
{
    const struct buffer *bytes = &import->bytes;
    if (import->array->dimension_count > 1 || !font_asset_recognise(bytes->bytes, bytes->size)) {
        return IMPORT_NO;
    }
    struct font font = {0};
    bool is_whole = font_asset_decode(bytes->bytes, bytes->size, &font, &(struct diag){0});
    font_free(&font);
    if (is_whole) {
        return IMPORT_DECLARED;
    }
    return c_array_declares(import->array, "GLCD_STORAGE") ? IMPORT_FITS : IMPORT_PERHAPS;
}

static bool read_own(struct import *import)
{
    return font_asset_decode(import->bytes.bytes, import->bytes.size, import->font, import->diag);
}

static const struct import_format import_own = {"glcd", match_own, read_own};

/* Of two that match equally well, the earlier is taken. */
static const struct import_format *const formats[] = {
    &import_gfx,   &import_u8g2,  &import_u8x8, &import_glcdfc,
    &import_mikro, &import_table, &import_own,
};

struct finding {
    const struct c_array *array;
    const struct import_format *format;
    enum import_match match;
};

bool c_font_recognise(const uint8_t *bytes, size_t size)
{
    struct buffer text = {0};
    size = size < LOOKED_AT ? size : LOOKED_AT;
    bool is_text = text_decode(bytes, size, TEXT_LATIN1_FALLBACK, &text, &(struct diag){0});
    const char *start = buffer_text(&text);
    bool declares = (strchr(start, '=') || strstr(start, "extern ")) && strpbrk(start, "{[");
    bool has_bytes = strstr(start, "0x") || strstr(start, "0X");
    buffer_free(&text);
    return is_text && (declares || has_bytes);
}

static struct import start_import(const struct csource *source, const struct c_array *array)
{
    struct import import = {.source = source, .array = array};
    c_array_add_bytes(&import.bytes, array);
    buffer_extend(&import.bytes, array->is_string && array->dimensions[0] != array->count &&
                                     array->dimension_count < 2);
    return import;
}

static struct finding examine(const struct csource *source, const struct c_array *array)
{
    struct import import = start_import(source, array);
    struct finding best = {array, NULL, IMPORT_NO};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        enum import_match match = formats[i]->match(&import);
        if (match > best.match) {
            best = (struct finding){array, formats[i], match};
        }
    }
    buffer_free(&import.bytes);
    return best;
}

static bool points_to(const struct c_array *structure, const struct c_array *part)
{
    for (size_t i = 0; i < structure->unknown_count; i++) {
        if (strcmp(structure->unknowns[i].text, part->name) == 0) {
            return true;
        }
    }
    return false;
}

/* Returns how many fonts there are. */
static size_t find_fonts(const struct csource *source, struct finding *findings)
{
    size_t count = 0;
    bool any_is_sure = false;
    for (size_t i = 0; i < source->array_count; i++) {
        struct finding finding = examine(source, &source->arrays[i]);
        bool is_sure = finding.match > IMPORT_PERHAPS;
        count = is_sure && !any_is_sure ? 0 : count;
        any_is_sure |= is_sure;
        /* The parts of a GFXfont may pass for fonts by chance. */
        while (finding.format == &import_gfx && count > 0 &&
               points_to(finding.array, findings[count - 1].array)) {
            count--;
        }
        if (finding.format && is_sure == any_is_sure) {
            findings[count++] = finding;
        }
    }
    return count;
}

static bool check_face(const struct finding *findings, size_t count, int face, struct diag *diag)
{
    if (count == 0) {
        return diag_error(diag,
                          "give the file that has the array's values; glcd-c2img --list shows the "
                          "arrays in this one",
                          "no array in this source is a font of a known kind");
    }
    struct buffer list = {0};
    for (size_t i = 0; i < count && i < NAMES_SHOWN; i++) {
        buffer_printf(&list, "%s%zu %s", i ? ", " : "", i, findings[i].array->name);
    }
    buffer_add_text(&list, count > NAMES_SHOWN ? ", ..." : "");
    bool exists = face >= 0 && (size_t)face < count;
    if (!exists) {
        diag_report_error(diag, "choose one of them with --face", "there is no face %d, only: %s",
                          face, buffer_text(&list));
    } else if (count > 1) {
        diag_note(diag, "reading %s; --face chooses among %zu fonts: %s",
                  findings[face].array->name, count, buffer_text(&list));
    }
    buffer_free(&list);
    return exists;
}

/* The rest of a comment's line after one of two labels: ours, and another tool's. */
static char *copy_note(const struct csource *source, const char *label, const char *other_label)
{
    const struct c_array *first = &source->arrays[0];
    const char *text = c_array_note(source, first, label);
    text = text ? text : c_array_note(source, first, other_label);
    if (!text) {
        return NULL;
    }
    size_t length = strcspn(text, "\n");
    length -= length >= 2 && strcmp(text + length - 2, "*/") == 0 ? 2 : 0;
    while (length > 0 && strchr(" \t", text[length - 1])) {
        length--;
    }
    return length ? memcpy(allocate(length + 1, 1), text, length) : NULL;
}

static bool read_finding(const struct csource *source, const struct finding *finding,
                         struct font *font, struct diag *diag)
{
    struct import import = start_import(source, finding->array);
    import.format = finding->format->name;
    import.font = font;
    import.diag = diag;
    /* A GFXfont is the one that holds pointers. */
    bool ok = (finding->format == &import_gfx || c_array_check(import.array, diag)) &&
              finding->format->read(&import) &&
              (font->glyph_count > 0 || import_refuse(&import, "has no glyphs"));
    buffer_free(&import.bytes);
    return ok;
}

/* Rows that were copied without their declaration are read as an array like any other. */
static void declare_bare_numbers(struct csource *source)
{
    struct c_array *array = source->arrays;
    if (source->array_count == 1 && !*array->name) {
        free(array->name);
        array->name = copy_string("numbers");
        array->dimension_count = 1;
    }
}

bool c_font_read(const struct font_input *input, struct font *font, struct diag *diag)
{
    struct csource source = {0};
    bool ok = csource_read(input->bytes, input->size, &source, diag);
    if (ok) {
        declare_bare_numbers(&source);
    }
    struct finding *findings = allocate(source.array_count, sizeof *findings);
    size_t count = ok ? find_fonts(&source, findings) : 0;
    if (ok && count == 0 && source.array_count > 0) {
        /* What would have told the kind may be in the part that is missing. */
        const struct c_array *last = &source.arrays[source.array_count - 1];
        ok = !last->is_cut_short || c_array_check(last, diag);
    }
    ok = ok && check_face(findings, count, input->face, diag) &&
         read_finding(&source, &findings[input->face], font, diag);
    if (ok && count == 1) {
        font->family = copy_note(&source, "Family: ", "FontName : ");
        font->copyright = copy_note(&source, "Notice: ", "Copyright: ");
    }
    free(findings);
    csource_free(&source);
    return ok;
}
