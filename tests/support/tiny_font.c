#include "support/tiny_font.h"

#include "asset/font_asset.h"
#include "support/art.h"
#include "support/memory.h"
#include "support/test.h"

/* clang-format off */
static const struct {
    uint32_t code;
    int advance;
    int left;
    const char *art;
} glyphs[] = {
    {' ',     2,  0, ".\n"},
    {'.',     2,  0, ".\n"     ".\n"     ".\n"     "#\n"},
    {'1',     4,  0, ".#.\n"   "##.\n"   ".#.\n"   "###\n"},
    {'7',     4,  0, "###\n"   "..#\n"   ".#.\n"   ".#.\n"},
    {'L',     4,  0, "#..\n"   "#..\n"   "#..\n"   "###\n"},
    {'T',     4,  0, "###\n"   ".#.\n"   ".#.\n"   ".#.\n"},
    {'j',     3, -2, "...#\n"  "....\n"  "...#\n"  "...#\n"  "####\n"},
    {0xB0,    3,  0, "##\n"    "##\n"},
    {0xF314,  3,  0, "#.\n"    ".#\n"},
    {0x1F314, 3,  0, ".#\n"    "#.\n"},
};
/* clang-format on */

glcd_asset tiny_font(void)
{
    static struct buffer asset;
    if (asset.size == 0) {
        struct font font = {.height = 5, .baseline = 4};
        struct diag diag = {0};
        for (size_t i = 0; i < COUNT_OF(glyphs); i++) {
            font_add_glyph(&font, (struct glyph){glyphs[i].code, glyphs[i].advance, glyphs[i].left,
                                                 0, art_to_bitmap(glyphs[i].art)});
        }
        font_add_kerning(&font, (struct kerning_pair){'T', '.', -1});
        font_finish(&font);
        ck_assert_msg(font_asset_encode(&font, false, &asset, &diag), "%s", diag.message);
        font_free(&font);
    }
    return asset.bytes;
}
