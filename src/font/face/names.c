/* The part of face.h that tells where a font came from. */
#include "font/face.h"

#include FT_BDF_H
#include FT_SFNT_NAMES_H
#include FT_TRUETYPE_IDS_H

#include "font/face/sfnt.h"
#include "support/memory.h"
#include "support/utf8.h"

/* Keeps a name to one tidy line. */
static void add_character(struct buffer *text, uint32_t code)
{
    if (code != ' ' && unicode_is_printable(code)) {
        utf8_add(text, code);
    } else if (text->size > 0 && text->bytes[text->size - 1] != ' ') {
        buffer_add_byte(text, ' ');
    }
}

static void add_plain(struct buffer *text, const char *name)
{
    while (name && *name) {
        add_character(text, utf8_next(&name));
    }
}

/* NULL for no text. */
static char *take_text(struct buffer *text)
{
    if (text->size > 0 && text->bytes[text->size - 1] == ' ') {
        buffer_truncate(text, text->size - 1);
    }
    char *copy = text->size > 0 ? copy_string(buffer_text(text)) : NULL;
    buffer_free(text);
    return copy;
}

static void add_copyright(struct buffer *text, FT_Face ft)
{
    BDF_PropertyRec property;
    if (FT_Get_BDF_Property(ft, "COPYRIGHT", &property) == 0 &&
        property.type == BDF_PROPERTY_TYPE_ATOM) {
        add_plain(text, property.u.atom);
    }
    for (FT_UInt i = 0; text->size == 0 && i < FT_Get_Sfnt_Name_Count(ft); i++) {
        FT_SfntName name;
        if (FT_Get_Sfnt_Name(ft, i, &name) == 0 && name.name_id == TT_NAME_ID_COPYRIGHT &&
            name.platform_id == TT_PLATFORM_MICROSOFT) {
            struct sfnt utf16 = {name.string, name.string_len};
            for (size_t at = 0; at < utf16.size; at += 2) {
                add_character(text, sfnt_u16(utf16, at));
            }
        }
    }
}

void face_name_font(const struct face *face, struct font *font)
{
    struct buffer text = {0};
    add_plain(&text, face->ft->family_name);
    font->family = take_text(&text);
    add_copyright(&text, face->ft);
    font->copyright = take_text(&text);
}
