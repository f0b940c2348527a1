#include "cli/fontgen/command.h"

static const struct option_spec options[] = {
    {.help = "Size (default: --big for outlines; a bitmap font keeps its own)"},
    {OPTION_SMALL, "small", NULL, "fit the font to 8 rows"},
    {OPTION_BIG, "big", NULL, "fit the font to 16 rows"},
    {OPTION_HEIGHT, "height", "ROWS", "fit the font to any number of rows"},
    {OPTION_SIZE, "size", "PX", "FreeType's plain output at this em size (*)"},

    {.help = "Characters (default: printable ASCII; all, of text art or an array)"},
    {OPTION_RANGE, "range", "LIST",
     "codes and sets: 32-126,0xB0,U+0410-U+044F,greek (*)\n"
     "0xF240-0xF244=0xE000 moves glyphs to other codes\n"
     "sets: all ascii digits upper lower latin1 latin-ext\n"
     "vietnamese greek cyrillic hebrew arrows box kana\n"
     "gb2312 gb2312-level1 big5 jisx0208 ksx1001"},
    {OPTION_CHARS, "chars", "TEXT", "the characters of TEXT (*)"},
    {OPTION_CHARS_FROM, "chars-from", "FILE",
     "those of a text or translation file, or of the\nstring literals of C or C++ (*)"},
    {OPTION_GLYPH, "glyph", "CODE=IMAGE", "add a picture as a glyph: 0xE000=bell.png"},

    {.help = "Style"},
    {OPTION_FACE, "face", "N", "which font of a collection, from 0 (*)"},
    {OPTION_WEIGHT, "weight", "N", "of a variable font: 400 is regular, 700 bold (*)"},
    {OPTION_MONO, "mono", NULL, "give all glyphs one width"},
    {OPTION_EQUAL_DIGITS, "equal-digits", NULL, "give the digits one width"},
    {OPTION_SPACING, "spacing", "N", "add N columns after each glyph; N may be negative"},
    {OPTION_KERN, "kern", NULL, "keep the font's kerning, in whole pixels"},
    {OPTION_BOLD, "bold", NULL, "thicken the stems by a column"},
    {OPTION_HINTING, "hinting", "KIND", "native, auto, light or none"},

    {.help = "Bytes"},
    {OPTION_COMPRESS, "compress", NULL, "make the font smaller, and slower to draw (c, bin)"},
    {OPTION_COLUMNS, "columns", "N", "pad each glyph of -f table to N columns"},

    {.help = "Builds"},
    {OPTION_SOURCE, "source", "FILE.c", "put the data in FILE.c; the header only declares it"},
    {OPTION_DEPFILE, "depfile", "FILE", "write the dependencies for make or ninja"},
    {OPTION_STATS, "stats", NULL, "tell what the font costs in flash"},

    {.help = "Previews (each implies --preview)"},
    {OPTION_SAMPLE, "sample", "TEXT", "show this text instead of every glyph"},
    {OPTION_PANEL, "panel", "NAME", "wrap it on a panel, such as pcd8544 or ssd1306"},
    {0},
};

const struct command fontgen_command = {
    .program = "glcd-fontgen",
    .operands = "FONT...",
    .summary = "Makes a bitmap font for firmware. FONT is a TTF, OTF, BDF or PCF file, text\n"
               "art, a C array, or the name of an installed family. Several fonts are merged;\n"
               "options marked (*) belong to the FONT before them.",
    .name_help = "the array's name (default: from the font and size)",
    .options = options,
    .examples =
        "  glcd-fontgen DejaVuSans.ttf --small --preview\n"
        "  glcd-fontgen DejaVuSans.ttf --size 24 --range digits --chars '.°C' -o big.h\n"
        "  glcd-fontgen 'DejaVu Sans' wqy-microhei.ttc --chars-from menu.c -o menu_font.h\n",
};
