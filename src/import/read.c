#include "import/read.h"

#include "asset/font_asset.h"
#include "font/face.h"
#include "font/face/strike.h"
#include "font/line.h"
#include "import/arrays/c_font.h"
#include "import/bdf_text.h"
#include "import/sheet.h"
#include "import/text_art.h"
#include "support/gzip.h"
#include "support/memory.h"

struct font_reader {
    const char *name; /* for messages */
    bool (*recognise)(const uint8_t *bytes, size_t size);
    /* Fills an empty font, which the caller finishes and frees. */
    bool (*read)(const struct font_input *input, struct font *font, struct diag *diag);
    bool has_faces; /* a file may hold several fonts */
};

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
    {"TTF, OTF, TTC, WOFF, BDF, PCF", face_recognise, read_with_freetype, true},
    {"text art", text_art_recognise, read_text_art, false},
    {"our own .bin", font_asset_recognise, read_asset, false},
    {"PNG glyph sheet", sheet_recognise, sheet_read, false},
    {"C arrays", c_font_recognise, c_font_read, true},
};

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
    if (ok && bdf_text_recognise(content->bytes, content->size)) {
        ok = bdf_text_tidy(content->bytes, content->size, &unpacked, diag);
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
        if (!readers[i].recognise(input->bytes, input->size)) {
            continue;
        }
        if (input->face > 0 && !readers[i].has_faces) {
            return diag_error(diag, "leave out --face", "there is no face %d; this is one font",
                              input->face);
        }
        return readers[i].read(input, font, diag);
    }
    return refuse_unknown(input->size, diag);
}

static bool read_packed(const struct font_input *input, struct font *font, struct diag *diag)
{
    struct buffer content = {0};
    buffer_add(&content, input->bytes, input->size);
    bool ok =
        font_unpack(&content, diag) &&
        read_unpacked(&(struct font_input){content.bytes, content.size, input->face}, font, diag);
    buffer_free(&content);
    return ok;
}

bool font_read(const struct font_input *input, struct font *font, struct diag *diag)
{
    bool is_packed =
        gzip_recognise(input->bytes, input->size) || bdf_text_recognise(input->bytes, input->size);
    bool ok = is_packed ? read_packed(input, font, diag) : read_unpacked(input, font, diag);
    if (ok) {
        font_finish(font);
        font_extend_line(font);
    }
    return ok;
}
