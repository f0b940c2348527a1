#include "font/read.h"

#include <string.h>

#include "asset/font_asset.h"
#include "font/face.h"
#include "font/import/c_font.h"
#include "font/import/sheet.h"
#include "font/line.h"
#include "font/strike.h"
#include "font/text_art.h"
#include "support/gzip.h"
#include "support/memory.h"
#include "support/text.h"

static bool read_with_freetype(const struct font_input *input, struct font *font, struct diag *diag)
{
    struct face face;
    struct face_settings settings = {.index = input->face};
    bool ok = face_open(&face, input->bytes, input->size, &settings, diag) &&
              strike_read_all(&face, font, diag);
    if (ok) {
        face_name_font(&face, font);
    }
    face_close(&face);
    return ok;
}

static bool read_text_art(const struct font_input *input, struct font *font, struct diag *diag)
{
    return text_art_read(input->bytes, input->size, font, diag);
}

static bool read_asset(const struct font_input *input, struct font *font, struct diag *diag)
{
    return font_asset_decode(input->bytes, input->size, font, diag);
}

/* The first that recognises the bytes reads them, so those with a signature come first. */
static const struct font_reader readers[] = {
    {"TTF, OTF, TTC, WOFF, BDF, PCF", face_recognise, read_with_freetype},
    {"text art", text_art_recognise, read_text_art},
    {"our own .bin", font_asset_recognise, read_asset},
    {"PNG glyph sheet", sheet_recognise, sheet_read},
    {"C arrays", c_font_recognise, c_font_read},
};

/* Looks past a byte-order mark, the zeros of UTF-16 and UTF-32, and blank lines. */
static bool is_bdf(const struct buffer *content)
{
    const char *expected = "STARTFONT";
    for (size_t i = 0; i < content->size && i < 256 && *expected; i++) {
        uint8_t byte = content->bytes[i];
        if (byte == (uint8_t)*expected) {
            expected++;
        } else if (byte > ' ' && byte < 0x80) {
            return false;
        }
    }
    return !*expected;
}

/* FreeType takes no blank line before the signature, and no tab between words. */
static bool tidy_bdf(const struct buffer *content, struct buffer *tidy, struct diag *diag)
{
    struct buffer text = {0};
    bool ok = text_decode(content->bytes, content->size, TEXT_LATIN1_FALLBACK, &text, diag);
    for (const char *line = buffer_text(&text); ok && *line;) {
        line += strspn(line, " \t\n");
        while (*line && *line != '\n') {
            size_t length = strcspn(line, " \t\n");
            buffer_add(tidy, line, length);
            line += length + strspn(line + length, " \t");
            buffer_add_byte(tidy, *line && *line != '\n' ? ' ' : '\n');
        }
    }
    buffer_free(&text);
    return ok;
}

static void replace(struct buffer *content, struct buffer *replacement)
{
    buffer_free(content);
    *content = *replacement;
    *replacement = (struct buffer){0};
}

bool font_unpack(struct buffer *content, struct diag *diag)
{
    struct buffer unpacked = {0};
    bool ok = true;
    if (gzip_recognise(content->bytes, content->size)) {
        ok = gzip_inflate(content->bytes, content->size, &unpacked, diag);
        replace(content, &unpacked);
    }
    if (ok && is_bdf(content)) {
        ok = tidy_bdf(content, &unpacked, diag);
        replace(content, &unpacked);
    }
    return ok;
}

static bool refuse_unknown(size_t size, struct diag *diag)
{
    struct buffer hint = {0};
    for (size_t i = 0; i < COUNT_OF(readers); i++) {
        buffer_printf(&hint, "%s%s", i == 0 ? "these can be read: " : ", ", readers[i].name);
    }
    diag_report_error(diag, buffer_text(&hint), "%s",
                      size == 0 ? "the file is empty" : "this is not a font of a known kind");
    buffer_free(&hint);
    return false;
}

static bool read_unpacked(const struct font_input *input, struct font *font, struct diag *diag)
{
    for (size_t i = 0; input->size > 0 && i < COUNT_OF(readers); i++) {
        if (readers[i].recognise(input->bytes, input->size)) {
            return readers[i].read(input, font, diag);
        }
    }
    return refuse_unknown(input->size, diag);
}

bool font_read(const struct font_input *input, struct font *font, struct diag *diag)
{
    struct buffer content = {0};
    buffer_add(&content, input->bytes, input->size);
    bool ok =
        font_unpack(&content, diag) &&
        read_unpacked(&(struct font_input){content.bytes, content.size, input->face}, font, diag);
    buffer_free(&content);
    if (ok) {
        font_finish(font);
        font_extend_line(font);
    }
    return ok;
}
