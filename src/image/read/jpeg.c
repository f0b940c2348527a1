#include "image/read/readers.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>

#include <jerror.h>

#include "support/memory.h"

enum {
    SCAN_LIMIT = 100, /* each costs a pass over the picture; encoders write about ten */
    EXIF_MARKER = JPEG_APP0 + 1,
    EXIF_ENTRY_SIZE = 12,
    EXIF_ORIENTATION_TAG = 0x0112
};

/* All that must outlive the longjmp. */
struct jpeg_reader {
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    jmp_buf escape;
    struct intake *intake;
    uint8_t *samples;
};

struct exif {
    const uint8_t *bytes;
    size_t size;
};

/* 0 outside the data. */
static size_t exif_number(struct exif exif, size_t at, size_t size)
{
    size_t number = 0;
    for (size_t i = 0; at < exif.size && size <= exif.size - at && i < size; i++) {
        number = number << 8 | exif.bytes[at + (exif.bytes[0] == 'M' ? i : size - 1 - i)];
    }
    return number;
}

static struct orientation find_orientation(const struct jpeg_decompress_struct *jpeg)
{
    static const struct orientation by_value[] = {
        [2] = {false, true, false}, [3] = {false, true, true}, [4] = {false, false, true},
        [5] = {true, false, false}, [6] = {true, true, false}, [7] = {true, true, true},
        [8] = {true, false, true},
    };
    static const char label[] = "Exif\0";
    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next) {
        if (marker->data_length < sizeof label || memcmp(marker->data, label, sizeof label) != 0) {
            continue;
        }
        struct exif exif = {marker->data + sizeof label, marker->data_length - sizeof label};
        size_t directory = exif_number(exif, 4, 4);
        size_t entry = directory + 2;
        for (size_t left = exif_number(exif, directory, 2); left > 0 && entry < exif.size; left--) {
            size_t value = exif_number(exif, entry + 8, 2);
            if (exif_number(exif, entry, 2) == EXIF_ORIENTATION_TAG && value < COUNT_OF(by_value)) {
                return by_value[value];
            }
            entry += EXIF_ENTRY_SIZE;
        }
    }
    return by_value[1];
}

static void fail(j_common_ptr jpeg)
{
    struct jpeg_reader *reader = jpeg->client_data;
    char cause[JMSG_LENGTH_MAX];
    jpeg->err->format_message(jpeg, cause);
    if (jpeg->err->msg_code == JWRN_JPEG_EOF) {
        intake_cut_short(reader->intake, "JPEG");
    } else {
        intake_damaged(reader->intake, "JPEG", cause);
    }
    longjmp(reader->escape, 1);
}

/* libjpeg only warns of lost data, and paints the rest grey. */
static void fail_on_loss(j_common_ptr jpeg, int level)
{
    int code = jpeg->err->msg_code;
    if (level < 0 && code != JWRN_EXTRANEOUS_DATA && code != JWRN_JFIF_MAJOR &&
        code != JWRN_ADOBE_XFORM && code != JWRN_NOT_SEQUENTIAL) {
        fail(jpeg);
    }
}

static void limit_scans(j_common_ptr jpeg)
{
    struct jpeg_reader *reader = jpeg->client_data;
    if (reader->jpeg.input_scan_number > SCAN_LIMIT) {
        diag_report_error(reader->intake->diag, "save it again as a baseline JPEG",
                          "this JPEG is over the limit of %d scans", SCAN_LIMIT);
        longjmp(reader->escape, 1);
    }
}

static struct pixel pixel_from_inks(const uint8_t inks[4], bool is_inverted)
{
    unsigned turn = is_inverted ? 0 : 255;
    unsigned white = inks[3] ^ turn;
    return pixel_from_colour((inks[0] ^ turn) * white / 255, (inks[1] ^ turn) * white / 255,
                             (inks[2] ^ turn) * white / 255, 255);
}

static bool decode(struct jpeg_reader *reader, const struct buffer *file)
{
    struct jpeg_decompress_struct *jpeg = &reader->jpeg;
    jpeg_create_decompress(jpeg);
    jpeg->progress = &reader->progress;
    jpeg_mem_src(jpeg, file->bytes, file->size);
    jpeg_save_markers(jpeg, EXIF_MARKER, 0xFFFF);
    jpeg_read_header(jpeg, TRUE);
    struct source_info info = {jpeg->image_width, jpeg->image_height, 1, find_orientation(jpeg),
                               jpeg_has_multiple_scans(jpeg) ? "a progressive JPEG" : NULL};
    if (!intake_begin(reader->intake, info)) {
        return false;
    }
    /* A JPEG's Y is our brightness, so the colour planes need no decoding. */
    bool is_cmyk = jpeg->num_components == 4;
    jpeg->out_color_space = is_cmyk ? JCS_CMYK : JCS_GRAYSCALE;
    jpeg_start_decompress(jpeg);
    reader->samples = allocate(jpeg->output_width, (size_t)jpeg->output_components);
    struct pixel *row = reader->intake->row;
    while (jpeg->output_scanline < jpeg->output_height) {
        jpeg_read_scanlines(jpeg, &reader->samples, 1);
        for (size_t x = 0; x < jpeg->output_width; x++) {
            row[x] = is_cmyk ? pixel_from_inks(reader->samples + 4 * x, jpeg->saw_Adobe_marker)
                             : pixel_from_grey(reader->samples[x], 255);
        }
        intake_add_row(reader->intake, row);
    }
    jpeg_finish_decompress(jpeg);
    return true;
}

static bool decode_or_fail(struct jpeg_reader *reader, const struct buffer *file)
{
    if (setjmp(reader->escape)) {
        return false;
    }
    return decode(reader, file);
}

bool read_jpeg(const struct buffer *file, struct intake *intake)
{
    struct jpeg_reader reader = {.intake = intake, .progress.progress_monitor = limit_scans};
    reader.jpeg.err = jpeg_std_error(&reader.errors);
    reader.jpeg.client_data = &reader;
    reader.errors.error_exit = fail;
    reader.errors.emit_message = fail_on_loss;
    bool ok = decode_or_fail(&reader, file);
    jpeg_destroy_decompress(&reader.jpeg);
    free(reader.samples);
    return ok;
}
