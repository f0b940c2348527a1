#include "import/text_art.h"

#include <stdlib.h>
#include <string.h>

#include "support/character.h"
#include "support/lines.h"
#include "support/memory.h"
#include "support/spelling.h"
#include "support/text.h"
#include "support/utf8.h"

#define UNSET INT32_MIN

struct written_pair {
    struct kerning_pair pair;
    long line;
};

struct reader {
    struct font *font;
    struct diag *diag;
    char *rest;          /* of the current line */
    const char *keyword; /* that the line starts with */
    struct buffer family;
    struct buffer copyright;
    uint8_t *seen; /* a bit for each code point */

    long glyph_line; /* 0 outside a glyph */
    struct glyph glyph;
    struct buffer pixels;

    struct written_pair *pairs;
    size_t pair_count;
    size_t pair_capacity;
};

static bool is_comment(const char *line)
{
    return strncmp(line, "//", 2) == 0;
}

/* The next line that says something, counting all lines in *number. */
static char *next_statement(char **text, long *number)
{
    char *line;
    while ((line = cut_line(text))) {
        ++*number;
        if (*line && !is_comment(line)) {
            break;
        }
    }
    return line;
}

static bool read_number(struct reader *reader, int least, int *number)
{
    const char *word = cut_word(&reader->rest);
    char *end;
    long value = strtol(word, &end, 10);
    if (end == word || *end || value < least || value > TEXT_ART_MAX_PIXELS) {
        char hint[64];
        snprintf(hint, sizeof hint, "give a whole number from %d to the limit of %d", least,
                 TEXT_ART_MAX_PIXELS);
        return diag_error(reader->diag, hint, "'%s' cannot be '%.40s'", reader->keyword, word);
    }
    *number = (int)value;
    return true;
}

static bool read_once(struct reader *reader, int least, int *number)
{
    if (*number != UNSET) {
        return diag_error(reader->diag, "keep one of the two", "'%s' is given twice",
                          reader->keyword);
    }
    return read_number(reader, least, number);
}

static bool read_character(struct reader *reader, uint32_t *code)
{
    const char *word = cut_word(&reader->rest);
    return character_parse(word, code) ||
           diag_error(reader->diag, "write one character, or its code up to U+10FFFF: A or U+0041",
                      "'%s' needs a character, not '%.40s'", reader->keyword, word);
}

static bool read_text(struct reader *reader, struct buffer *text)
{
    buffer_printf(text, "%s%s", text->size ? "\n" : "", reader->rest);
    reader->rest += strlen(reader->rest);
    return true;
}

static bool end_glyph(struct reader *reader)
{
    if (!reader->glyph_line) {
        return true;
    }
    struct glyph glyph = reader->glyph;
    glyph.left = glyph.left == UNSET ? 0 : glyph.left;
    int right = glyph.left + glyph.ink.width;
    glyph.advance = glyph.advance == UNSET ? right : glyph.advance;

    long line = reader->diag->line;
    reader->diag->line = reader->glyph_line;
    bool needs_no_picture = glyph.ink.height == 0 && reader->glyph.advance != UNSET;
    if (glyph.ink.height != reader->font->height && !needs_no_picture) {
        return diag_error(reader->diag, "give every glyph all its rows, with '.' for blank pixels",
                          "glyph U+%04X has %d rows, but the font's height is %d", glyph.code,
                          glyph.ink.height, reader->font->height);
    }
    if (glyph.advance < 0) {
        return diag_error(reader->diag, "give it an 'advance' line",
                          "glyph U+%04X ends left of the pen", glyph.code);
    }
    reader->diag->line = line;

    if (reader->pixels.size) {
        glyph.ink =
            bitmap_copy(&(struct bitmap){glyph.ink.width, glyph.ink.height, reader->pixels.bytes});
        buffer_truncate(&reader->pixels, 0);
    }
    font_add_glyph(reader->font, glyph);
    reader->glyph_line = 0;
    return true;
}

static bool read_glyph(struct reader *reader)
{
    uint32_t code;
    if (!end_glyph(reader) || !read_character(reader, &code)) {
        return false;
    }
    uint32_t label = code;
    if (*reader->rest && !(character_parse(cut_word(&reader->rest), &label) && label == code)) {
        return diag_error(reader->diag, "mend one of the two, or keep only one",
                          "the character after U+%04X is not U+%04X", code, code);
    }
    if (reader->font->height == UNSET) {
        return diag_error(reader->diag, "put a line such as 'height 8' before the first glyph",
                          "the font has no height");
    }
    if (reader->seen[code / 8] >> code % 8 & 1) {
        return diag_error(reader->diag, "remove one, or give it another character",
                          "there are two glyphs for U+%04X", code);
    }
    if (reader->font->glyph_count == FONT_MOST_GLYPHS) {
        return diag_error(reader->diag, "split the font", "more glyphs than the limit of %d",
                          FONT_MOST_GLYPHS);
    }
    reader->seen[code / 8] |= (uint8_t)(1 << code % 8);
    reader->glyph = (struct glyph){.code = code, .advance = UNSET, .left = UNSET};
    reader->glyph_line = reader->diag->line;
    return true;
}

static bool read_glyph_number(struct reader *reader, int least, int *number)
{
    if (!reader->glyph_line || reader->glyph.ink.height > 0) {
        return diag_error(reader->diag, "put it between a 'glyph' line and its picture",
                          "'%s' is out of place", reader->keyword);
    }
    return read_once(reader, least, number);
}

static bool read_row(struct reader *reader, const char *row)
{
    struct bitmap *ink = &reader->glyph.ink;
    size_t width = strspn(row, "#.");
    if (row[width]) {
        const char *stray = row + width;
        utf8_next(&stray);
        return diag_error(reader->diag, "draw with '#' and '.'; a comment is a line after '//'",
                          "'%.*s' is not a pixel, in column %zu of the picture",
                          (int)(stray - row - (ptrdiff_t)width), row + width, width + 1);
    }
    if (!reader->glyph_line) {
        return diag_error(reader->diag, "put a line such as 'glyph A' above the picture",
                          "this row belongs to no glyph");
    }
    if (ink->height == reader->font->height) {
        return diag_error(reader->diag, "remove a row, or put a 'glyph' line above a new picture",
                          "glyph U+%04X has more rows than the font's height of %d",
                          reader->glyph.code, reader->font->height);
    }
    int left = reader->glyph.left == UNSET ? 0 : reader->glyph.left;
    if (width > (size_t)(TEXT_ART_MAX_PIXELS - left)) {
        return diag_error(reader->diag, "make it narrower",
                          "the picture reaches past the limit of %d pixels", TEXT_ART_MAX_PIXELS);
    }
    if (ink->height > 0 && (int)width != ink->width) {
        return diag_error(reader->diag, "fill the shorter rows with '.'",
                          "this row of U+%04X has %zu pixels, but the one above has %d",
                          reader->glyph.code, width, ink->width);
    }
    uint8_t *pixels = buffer_extend(&reader->pixels, width);
    for (size_t x = 0; x < width; x++) {
        pixels[x] = row[x] == '#';
    }
    ink->width = (int)width;
    ink->height++;
    return true;
}

static bool read_kern(struct reader *reader)
{
    struct kerning_pair pair;
    if (!end_glyph(reader) || !read_character(reader, &pair.left) ||
        !read_character(reader, &pair.right) ||
        !read_number(reader, -TEXT_ART_MAX_PIXELS, &pair.adjustment)) {
        return false;
    }
    if (reader->pair_count == TEXT_ART_MAX_PAIRS) {
        return diag_error(reader->diag, "keep the pairs that matter",
                          "more kerning pairs than the limit of %d", TEXT_ART_MAX_PAIRS);
    }
    reader->pairs = reserve(reader->pairs, &reader->pair_capacity, reader->pair_count + 1,
                            sizeof *reader->pairs);
    reader->pairs[reader->pair_count++] = (struct written_pair){pair, reader->diag->line};
    font_add_kerning(reader->font, pair);
    return true;
}

enum keyword {
    FAMILY,
    COPYRIGHT,
    HEIGHT,
    BASELINE,
    GLYPH,
    LEFT,
    ADVANCE,
    KERN
};

static const char *const keywords[] = {"family", "copyright", "height", "baseline", "glyph",
                                       "left",   "advance",   "kern",   NULL};

static bool refuse_keyword(const struct reader *reader)
{
    struct buffer hint = {0};
    spelling_add_hint(&hint, reader->keyword, keywords);
    diag_report_error(reader->diag, buffer_text(&hint), "unknown word '%.40s'", reader->keyword);
    buffer_free(&hint);
    return false;
}

static bool read_values(struct reader *reader)
{
    int index = 0;
    while (keywords[index] && strcmp(keywords[index], reader->keyword) != 0) {
        index++;
    }
    switch (index) {
    case FAMILY:
        return read_text(reader, &reader->family);
    case COPYRIGHT:
        return read_text(reader, &reader->copyright);
    case HEIGHT:
        return read_once(reader, 1, &reader->font->height);
    case BASELINE:
        return read_once(reader, -TEXT_ART_MAX_PIXELS, &reader->font->baseline);
    case GLYPH:
        return read_glyph(reader);
    case LEFT:
        return read_glyph_number(reader, -TEXT_ART_MAX_PIXELS, &reader->glyph.left);
    case ADVANCE:
        return read_glyph_number(reader, 0, &reader->glyph.advance);
    case KERN:
        return read_kern(reader);
    default:
        return refuse_keyword(reader);
    }
}

static bool read_statement(struct reader *reader, char *line)
{
    /* No keyword holds a pixel, so "X..X" is a row with the wrong ink and not an unknown word. */
    if (strcspn(line, "#.") < strcspn(line, " \t")) {
        return read_row(reader, line);
    }
    reader->rest = line;
    reader->keyword = cut_word(&reader->rest);
    if (!read_values(reader)) {
        return false;
    }
    return !*reader->rest ||
           diag_error(reader->diag, "remove it; a comment is a line of its own, after '//'",
                      "'%.40s' is too much for a '%s' line", reader->rest, reader->keyword);
}

static bool is_signature(char **line)
{
    return *line && strcmp(cut_word(line), TEXT_ART_SIGNATURE) == 0;
}

static bool read_signature(char *line, struct diag *diag)
{
    if (!is_signature(&line)) {
        return diag_error(diag, "start the file with the line '" TEXT_ART_SIGNATURE " 1'",
                          "this is not a text-art font");
    }
    char *end;
    if (strtol(line, &end, 10) != TEXT_ART_VERSION || *end) {
        return diag_error(diag, "mend the line, or use a newer glcd",
                          "the format version is '%.40s', but this glcd reads version %d", line,
                          TEXT_ART_VERSION);
    }
    return true;
}

/* font_finish has dropped these pairs quietly; here each is a line that someone meant. */
static bool check_pairs(const struct reader *reader)
{
    for (size_t i = 0; i < reader->pair_count; i++) {
        struct kerning_pair pair = reader->pairs[i].pair;
        uint32_t doubtful = font_find(reader->font, pair.left) ? pair.right : pair.left;
        reader->diag->line = reader->pairs[i].line;
        if (!font_find(reader->font, doubtful)) {
            return diag_error(reader->diag, "add the glyph, or remove this line",
                              "there is no glyph U+%04X to kern", doubtful);
        }
        if (font_kerning(reader->font, pair.left, pair.right) != pair.adjustment) {
            return diag_error(reader->diag, "keep one of the two", "U+%04X U+%04X is kerned twice",
                              pair.left, pair.right);
        }
    }
    return true;
}

static bool read_font(struct reader *reader, char *text)
{
    struct font *font = reader->font;
    struct diag *diag = reader->diag;
    font->height = font->baseline = UNSET;
    plain_spaces(text);
    if (!read_signature(next_statement(&text, &diag->line), diag)) {
        return false;
    }
    for (char *line; (line = next_statement(&text, &diag->line));) {
        if (!read_statement(reader, line)) {
            return false;
        }
    }
    if (!end_glyph(reader)) {
        return false;
    }
    if (font->glyph_count == 0) {
        return diag_error(diag, "add a line such as 'glyph A', and a picture below it",
                          "the font has no glyphs");
    }
    font->baseline = font->baseline == UNSET ? font->height : font->baseline;
    font->family = reader->family.size ? copy_string(buffer_text(&reader->family)) : NULL;
    font->copyright = reader->copyright.size ? copy_string(buffer_text(&reader->copyright)) : NULL;
    font_finish(font);
    return check_pairs(reader);
}

bool text_art_read(const uint8_t *bytes, size_t size, struct font *font, struct diag *diag)
{
    struct reader reader = {.font = font, .diag = diag, .seen = allocate(UNICODE_LAST / 8 + 1, 1)};
    struct buffer text = {0};
    diag->line = 0;
    bool ok = text_decode(bytes, size, TEXT_UNICODE_ONLY, &text, diag) &&
              read_font(&reader, (char *)text.bytes);
    diag->line = 0;
    buffer_free(&text);
    buffer_free(&reader.family);
    buffer_free(&reader.copyright);
    buffer_free(&reader.pixels);
    free(reader.seen);
    free(reader.pairs);
    return ok;
}

bool text_art_recognise(const uint8_t *bytes, size_t size)
{
    /* Room for a licence above the signature. What was decoded before a fault is enough. */
    const size_t enough = 65536;
    struct buffer text = {0};
    text_decode(bytes, size < enough ? size : enough, TEXT_LATIN1_FALLBACK, &text,
                &(struct diag){0});
    char *rest = (char *)text.bytes;
    plain_spaces(rest);
    char *line = next_statement(&rest, &(long){0});
    bool recognised = is_signature(&line);
    buffer_free(&text);
    return recognised;
}

bool text_art_has_comments(const uint8_t *bytes, size_t size)
{
    struct buffer text = {0};
    text_decode(bytes, size, TEXT_LATIN1_FALLBACK, &text, &(struct diag){0});
    char *rest = (char *)text.bytes;
    plain_spaces(rest);
    bool found = false;
    for (const char *line; !found && (line = cut_line(&rest));) {
        found = is_comment(line);
    }
    buffer_free(&text);
    return found;
}
