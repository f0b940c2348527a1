/* Netpbm's PBM, PGM and PPM: P1 to P3 as text, P4 to P6 as bytes. */
#include "image/read/readers.h"

#include <ctype.h>

enum {
    MOST_MAXIMUM = 65535
};

struct pnm {
    const uint8_t *next;
    const uint8_t *end;
    struct intake *intake;
    const char *name;
    bool is_text;
    bool is_bilevel;
    int channels;
    uint32_t maximum;
};

static void skip_comment(struct pnm *pnm)
{
    if (pnm->next < pnm->end && *pnm->next == '#') {
        while (pnm->next < pnm->end && *pnm->next != '\n' && *pnm->next != '\r') {
            pnm->next++;
        }
    }
}

/* A number too large for 32 bits reads as UINT32_MAX. */
static bool read_number(struct pnm *pnm, bool one_digit, uint32_t *number)
{
    for (skip_comment(pnm); pnm->next < pnm->end && isspace(*pnm->next); skip_comment(pnm)) {
        pnm->next++;
    }
    if (pnm->next == pnm->end) {
        return intake_cut_short(pnm->intake, pnm->name);
    }
    if (!isdigit(*pnm->next)) {
        return intake_damaged(pnm->intake, pnm->name, "it has other text where a number belongs");
    }
    *number = 0;
    do {
        uint64_t more = (uint64_t)*number * 10 + (uint64_t)(*pnm->next++ - '0');
        *number = more < UINT32_MAX ? (uint32_t)more : UINT32_MAX;
    } while (!one_digit && pnm->next < pnm->end && isdigit(*pnm->next));
    return true;
}

static size_t sample_size(const struct pnm *pnm)
{
    return pnm->maximum > 255 ? 2 : 1;
}

/* Steps over the one blank that ends the header, and checks that all the bytes are there. */
static bool find_raster(struct pnm *pnm, size_t width, size_t height)
{
    size_t row_size =
        pnm->is_bilevel ? (width + 7) / 8 : width * (size_t)pnm->channels * sample_size(pnm);
    skip_comment(pnm);
    size_t left = (size_t)(pnm->end - pnm->next);
    if (left <= row_size * height) {
        return intake_cut_short(pnm->intake, pnm->name);
    }
    bool has_crlf = left == row_size * height + 2 && pnm->next[0] == '\r' && pnm->next[1] == '\n';
    pnm->next += has_crlf ? 2 : 1;
    return true;
}

/* As a brightness from 0 to 255. */
static bool read_sample(struct pnm *pnm, unsigned *level)
{
    uint32_t sample = 0;
    if (pnm->is_text && !read_number(pnm, pnm->is_bilevel, &sample)) {
        return false;
    }
    for (size_t i = 0; !pnm->is_text && i < sample_size(pnm); i++) {
        sample = sample << 8 | *pnm->next++;
    }
    if (sample > pnm->maximum) {
        return intake_damaged(pnm->intake, pnm->name, "a pixel is above the largest value");
    }
    sample = pnm->is_bilevel ? !sample : sample;
    *level = pnm->maximum == 255 ? sample : (sample * 255 + pnm->maximum / 2) / pnm->maximum;
    return true;
}

static bool read_row(struct pnm *pnm, size_t width, struct pixel *row)
{
    if (pnm->is_bilevel && !pnm->is_text) {
        for (size_t x = 0; x < width; x++) {
            row[x] = pixel_from_grey(pnm->next[x / 8] & 0x80 >> x % 8 ? 0 : 255, 255);
        }
        pnm->next += (width + 7) / 8;
        return true;
    }
    for (size_t x = 0; x < width; x++) {
        unsigned levels[3] = {0};
        for (int i = 0; i < pnm->channels; i++) {
            if (!read_sample(pnm, &levels[i])) {
                return false;
            }
        }
        row[x] = pnm->channels == 1 ? pixel_from_grey(levels[0], 255)
                                    : pixel_from_colour(levels[0], levels[1], levels[2], 255);
    }
    return true;
}

bool read_pnm(const struct buffer *file, struct intake *intake)
{
    static const char *const names[] = {"PBM", "PGM", "PPM"};
    int kind = file->bytes[1] - '1';
    struct pnm pnm = {
        .next = file->bytes + 2,
        .end = file->bytes + file->size,
        .intake = intake,
        .name = names[kind % 3],
        .is_text = kind < 3,
        .is_bilevel = kind % 3 == 0,
        .channels = kind % 3 == 2 ? 3 : 1,
        .maximum = 1,
    };
    uint32_t width = 0;
    uint32_t height = 0;
    if (!read_number(&pnm, false, &width) || !read_number(&pnm, false, &height) ||
        (!pnm.is_bilevel && !read_number(&pnm, false, &pnm.maximum))) {
        return false;
    }
    if (pnm.maximum < 1 || pnm.maximum > MOST_MAXIMUM) {
        return intake_damaged(intake, pnm.name, "its largest value is not from 1 to 65535");
    }
    if (!intake_begin(intake, (struct source_info){width, height, .frame_count = 1}) ||
        (!pnm.is_text && !find_raster(&pnm, width, height))) {
        return false;
    }
    for (uint32_t y = 0; y < height; y++) {
        if (!read_row(&pnm, width, intake->row)) {
            return false;
        }
        intake_add_row(intake, intake->row);
    }
    return true;
}
