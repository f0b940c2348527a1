#include "image/read/image_file.h"

#include <string.h>

#include "image/read/readers.h"
#include "support/file.h"
#include "support/memory.h"
#include "support/text.h"

#define MAGIC(literal) literal, sizeof(literal) - 1

static const char convert_hint[] = "export it as a PNG; BMP, GIF, JPEG, PBM and XBM also do";
static const char font_hint[] = "glcd-fontgen converts fonts";

struct signature {
    const char *magic;
    size_t size;
    size_t offset;
    bool (*read)(const struct buffer *file, struct intake *intake);
    const char *name; /* of a format that has no reader */
    const char *hint;
};

static const struct signature signatures[] = {
    {MAGIC("BM"), .read = read_bmp},
    {MAGIC("GIF8"), .read = read_gif},
    {MAGIC("\xFF\xD8\xFF"), .read = read_jpeg},
    {MAGIC("P4"), .read = read_pnm},
    {MAGIC("P5"), .read = read_pnm},
    {MAGIC("P6"), .read = read_pnm},
    {MAGIC("WEBP"), 8, .name = "a WebP image"},
    {MAGIC("ftypavi"), 4, .name = "an AVIF image"},
    {MAGIC("ftyphei"), 4, .name = "a HEIC image"},
    {MAGIC("ftypmif"), 4, .name = "a HEIF image"},
    {MAGIC("II*\0"), .name = "a TIFF image"},
    {MAGIC("MM\0*"), .name = "a TIFF image"},
    {MAGIC("\xFF\x0A"), .name = "a JPEG XL image"},
    {MAGIC("JXL "), 4, .name = "a JPEG XL image"},
    {MAGIC("jP  "), 4, .name = "a JPEG 2000 image"},
    {MAGIC("\0\0\1\0"), .name = "a Windows icon (ICO)"},
    {MAGIC("8BPS"), .name = "a Photoshop document"},
    {MAGIC("gimp xcf"), .name = "a GIMP document (XCF)"},
    {MAGIC("%PDF"), .name = "a PDF document"},
    {MAGIC("%!PS"), .name = "a PostScript document"},
    {MAGIC("P7"), .name = "a PAM image"},
    {MAGIC("qoif"), .name = "a QOI image"},
    {MAGIC("/* XPM */"), .name = "an XPM image"},
    {MAGIC("\x89PNG"), .name = "a damaged PNG", .hint = "copy it again, as binary and not as text"},
    {MAGIC("\x1F\x8B"), .name = "a gzip file", .hint = "unpack it first"},
    {MAGIC("\0\1\0\0\0"), .name = "a TrueType font", .hint = font_hint},
    {MAGIC("OTTO"), .name = "an OpenType font", .hint = font_hint},
    {MAGIC("version https://git-lfs"), .name = "a Git LFS pointer",
     .hint = "fetch the image with: git lfs pull"},
};

static bool refuse_format(const char *name, const char *hint, struct diag *diag)
{
    return diag_error(diag, hint ? hint : convert_hint, "this is %s, which cannot be converted",
                      name);
}

static bool read_text(const struct buffer *text, struct intake *intake)
{
    const char *start = buffer_text(text);
    if (start[0] == 'P' && start[1] >= '1' && start[1] <= '3') {
        return read_pnm(text, intake);
    }
    if (strstr(start, "<svg")) {
        return refuse_format("an SVG drawing", "render it first: rsvg-convert -o OUT.png IN.svg",
                             intake->diag);
    }
    if (strstr(start, "define") && strstr(start, "width") && strstr(start, "bits")) {
        return read_xbm(text, intake);
    }
    bool is_source = strstr(start, "0x") != NULL;
    return diag_error(intake->diag,
                      is_source ? "for an array in C source, use glcd-c2img" : convert_hint,
                      "this is not an image in a known format");
}

static bool read_whole(const struct buffer *file, struct intake *intake)
{
    if (file->size == 0) {
        return diag_error(intake->diag, "give an image file", "the file is empty");
    }
    for (const struct signature *known = signatures; known < signatures + COUNT_OF(signatures);
         known++) {
        if (file->size >= known->offset + known->size &&
            memcmp(file->bytes + known->offset, known->magic, known->size) == 0) {
            return known->read ? known->read(file, intake)
                               : refuse_format(known->name, known->hint, intake->diag);
        }
    }
    struct buffer text = {0};
    struct diag silent = {0};
    if (!text_decode(file->bytes, file->size, TEXT_LATIN1_FALLBACK, &text, &silent)) {
        buffer_truncate(&text, 0);
    }
    bool ok = read_text(&text, intake);
    buffer_free(&text);
    return ok;
}

bool image_file_read(FILE *file, struct read_request request, struct reel *reel, struct diag *diag)
{
    struct intake intake = {.request = request, .reel = reel, .diag = diag};
    struct buffer content = {0};
    uint8_t *start = buffer_extend(&content, PNG_SIGNATURE_SIZE);
    buffer_truncate(&content, fread(start, 1, PNG_SIGNATURE_SIZE, file));
    bool ok = memcmp(start, "\x89PNG\r\n\x1A\n", PNG_SIGNATURE_SIZE) == 0
                  ? read_png(file, &intake)
                  : file_read_rest(file, &content, diag) && read_whole(&content, &intake);
    buffer_free(&content);
    intake_free(&intake);
    return ok;
}
