#include "image/read/readers.h"

#include <stdlib.h>

#include <png.h>

#include "support/file.h"
#include "support/memory.h"

/* All that must outlive libpng's longjmp. */
struct png_reader {
    FILE *file;
    size_t bytes_read;
    struct intake *intake;
    png_structp png;
    png_infop info;
    uint8_t *samples;
    struct picture whole; /* of an interlaced file */
};

static void fail(png_structp png, png_const_charp cause)
{
    struct png_reader *reader = png_get_error_ptr(png);
    intake_damaged(reader->intake, "PNG", cause);
    png_longjmp(png, 1);
}

/* What libpng warns of leaves the pixels intact. */
static void ignore_warning(png_structp png, png_const_charp text)
{
    (void)png;
    (void)text;
}

static void fetch(png_structp png, png_bytep bytes, size_t count)
{
    struct png_reader *reader = png_get_io_ptr(png);
    reader->bytes_read += count;
    if (reader->bytes_read > (size_t)FILE_SIZE_LIMIT_MIB << 20) {
        diag_report_error(reader->intake->diag, "make a smaller copy of it first",
                          "the file is larger than the limit of %d MiB", FILE_SIZE_LIMIT_MIB);
        png_longjmp(png, 1);
    }
    if (fread(bytes, 1, count, reader->file) != count) {
        intake_cut_short(reader->intake, "PNG");
        png_longjmp(png, 1);
    }
}

/* Decodes the next row, of `count` pixels, into the intake's row. */
static void decode_row(struct png_reader *reader, png_uint_32 count)
{
    png_read_row(reader->png, reader->samples, NULL);
    const uint8_t *sample = reader->samples;
    struct pixel *pixel = reader->intake->row;
    const struct pixel *end = pixel + count;
    switch (png_get_channels(reader->png, reader->info)) {
    case 1:
        for (; pixel < end; sample += 1) {
            *pixel++ = pixel_from_grey(sample[0], 255);
        }
        break;
    case 2:
        for (; pixel < end; sample += 2) {
            *pixel++ = pixel_from_grey(sample[0], sample[1]);
        }
        break;
    case 3:
        for (; pixel < end; sample += 3) {
            *pixel++ = pixel_from_colour(sample[0], sample[1], sample[2], 255);
        }
        break;
    default:
        for (; pixel < end; sample += 4) {
            *pixel++ = pixel_from_colour(sample[0], sample[1], sample[2], sample[3]);
        }
    }
}

/* Merging the passes here takes 2 bytes a pixel, where libpng would need up to 4. */
static void decode_interlaced(struct png_reader *reader, int width, int height)
{
    reader->whole = picture_new(width, height);
    for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++) {
        int columns = PNG_PASS_COLS(width, pass);
        for (int y = 0; columns > 0 && y < PNG_PASS_ROWS(height, pass); y++) {
            decode_row(reader, (png_uint_32)columns);
            struct pixel *row = picture_row(&reader->whole, PNG_ROW_FROM_PASS_ROW(y, pass));
            for (int x = 0; x < columns; x++) {
                row[PNG_COL_FROM_PASS_COL(x, pass)] = reader->intake->row[x];
            }
        }
    }
    intake_add_picture(reader->intake, &reader->whole);
}

static bool decode(struct png_reader *reader)
{
    png_structp png = reader->png;
    png_set_read_fn(png, reader, fetch);
    png_set_sig_bytes(png, PNG_SIGNATURE_SIZE);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    /* Skips all but the pixels, the palette and tRNS: no profile, gamma or text is unpacked. */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_WARN_USE);
    png_read_info(png, reader->info);

    png_uint_32 width = png_get_image_width(png, reader->info);
    png_uint_32 height = png_get_image_height(png, reader->info);
    bool interlaced = png_get_interlace_type(png, reader->info) != PNG_INTERLACE_NONE;
    struct source_info info = {width, height, 1,
                               .held_as = interlaced ? "an interlaced PNG" : NULL};
    if (!intake_begin(reader->intake, info)) {
        return false;
    }
    png_set_expand(png);
    png_set_scale_16(png);
    png_read_update_info(png, reader->info);
    reader->samples = allocate(png_get_rowbytes(png, reader->info), 1);
    if (interlaced) {
        decode_interlaced(reader, (int)width, (int)height);
    } else {
        for (png_uint_32 y = 0; y < height; y++) {
            decode_row(reader, width);
            intake_add_row(reader->intake, reader->intake->row);
        }
    }
    png_read_end(png, NULL);
    return true;
}

static bool decode_or_fail(struct png_reader *reader)
{
    if (setjmp(png_jmpbuf(reader->png))) {
        return false;
    }
    return decode(reader);
}

bool read_png(FILE *file, struct intake *intake)
{
    struct png_reader reader = {.file = file, .intake = intake};
    reader.png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &reader, fail, ignore_warning);
    reader.info = png_create_info_struct(reader.png);
    bool ok =
        reader.info ? decode_or_fail(&reader) : intake_damaged(intake, "PNG", "out of memory");
    png_destroy_read_struct(&reader.png, &reader.info, NULL);
    free(reader.samples);
    picture_free(&reader.whole);
    return ok;
}
