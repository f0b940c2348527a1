#include "font/face/encoding.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include FT_BDF_H

#include "support/charset.h"
#include "support/memory.h"

enum {
    CODE_COUNT = UINT16_MAX + 1,
    SYMBOL_BASE = 0xF000, /* a symbol font keeps the glyph of byte n at this + n */
    EUC_BITS = 0x8080     /* X11 fonts leave out the top bit of both bytes */
};

static const struct {
    const char *registry; /* how CHARSET_REGISTRY starts */
    const char *charset;  /* iconv's name, which CHARSET_ENCODING completes unless it is an EUC */
    uint16_t added_bits;
} registries[] = {
    {"iso8859", "ISO-8859-", 0},
    {"koi8", "KOI8-", 0},
    {"microsoft", "", 0},
    {"ibm", "", 0},
    {"gb2312", "GB2312", EUC_BITS},
    {"jisx0208", "EUC-JP", EUC_BITS},
    {"ksc5601", "EUC-KR", EUC_BITS},
};

static bool open_charset(FT_Face ft, struct charset *charset, uint16_t *added_bits)
{
    const char *encoding = NULL;
    const char *registry = NULL;
    if (FT_Get_BDF_Charset_ID(ft, &encoding, &registry) != 0 || !encoding || !registry) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(registries); i++) {
        if (strncasecmp(registry, registries[i].registry, strlen(registries[i].registry)) == 0) {
            char name[32];
            *added_bits = registries[i].added_bits;
            snprintf(name, sizeof name, "%s%s", registries[i].charset, *added_bits ? "" : encoding);
            return charset_open(charset, name);
        }
    }
    return false;
}

static uint16_t *map_charset(FT_Face ft)
{
    struct charset charset;
    uint16_t added_bits;
    if (!open_charset(ft, &charset, &added_bits)) {
        return NULL;
    }
    uint16_t *map = allocate(CODE_COUNT, sizeof *map);
    FT_UInt index;
    for (FT_ULong own = FT_Get_First_Char(ft, &index); index && own < CODE_COUNT;
         own = FT_Get_Next_Char(ft, own, &index)) {
        uint32_t code = charset_decode(&charset, (uint16_t)(own | added_bits));
        if (code > 0 && code < CODE_COUNT) {
            map[code] = (uint16_t)index;
        }
    }
    charset_close(&charset);
    return map;
}

static uint16_t *map_symbols(FT_Face ft)
{
    uint16_t *map = allocate(CODE_COUNT, sizeof *map);
    for (FT_ULong code = 0; code < CODE_COUNT; code++) {
        map[code] = (uint16_t)FT_Get_Char_Index(ft, code);
        if (!map[code] && code <= UINT8_MAX) {
            map[code] = (uint16_t)FT_Get_Char_Index(ft, SYMBOL_BASE + code);
        }
    }
    return map;
}

uint16_t *face_encoding_map(FT_Face ft)
{
    /* FreeType has chosen a charmap if the font has one for Unicode. */
    if (ft->charmap || ft->num_charmaps == 0 || FT_Set_Charmap(ft, ft->charmaps[0]) != 0) {
        return NULL;
    }
    return FT_Select_Charmap(ft, FT_ENCODING_MS_SYMBOL) == 0 ? map_symbols(ft) : map_charset(ft);
}
