/* Windows and OS/2 bitmaps. Numbers are little-endian. */
#include "image/read/readers.h"

#include "support/memory.h"

enum {
    FILE_HEADER_SIZE = 14,
    PIXELS_OFFSET_AT = 10,
    MASKS_AT = 54,

    OS2_V1_HEADER_SIZE = 12,
    OS2_V2_LEAST_HEADER_SIZE = 16,
    OS2_V2_HEADER_SIZE = 64,
    WINDOWS_HEADER_SIZE = 40,
    ALPHA_HEADER_SIZE = 56,
    V5_HEADER_SIZE = 124
};

enum compression {
    UNCOMPRESSED = 0,
    RLE8 = 1,
    RLE4 = 2,
    BIT_FIELDS = 3,
    ALPHA_BIT_FIELDS = 6
};

enum rle_escape {
    END_OF_ROW,
    END_OF_PICTURE,
    MOVE
};

enum {
    RED,
    GREEN,
    BLUE,
    ALPHA,
    CHANNEL_COUNT
};

struct channel {
    unsigned shift;
    uint32_t most; /* 0 for a channel that is absent */
};

struct bmp {
    const struct buffer *file;
    struct intake *intake;
    uint32_t header_size;
    int64_t width;
    int64_t height;
    bool top_down;
    unsigned depth;
    uint32_t compression;
    size_t pixels_at;
    struct channel channels[CHANNEL_COUNT];
    struct pixel palette[256];
    size_t palette_size;
};

static bool refuse(const struct bmp *bmp, const char *cause)
{
    return intake_damaged(bmp->intake, "BMP", cause);
}

static uint32_t number_at(const uint8_t *bytes, unsigned size)
{
    uint32_t number = 0;
    while (size-- > 0) {
        number = number << 8 | bytes[size];
    }
    return number;
}

/* A header may end after any field, and those that it lacks are 0. */
static uint32_t field(const struct bmp *bmp, unsigned at, unsigned size)
{
    return at + size <= bmp->header_size ? number_at(bmp->file->bytes + FILE_HEADER_SIZE + at, size)
                                         : 0;
}

static bool is_run_length(const struct bmp *bmp)
{
    return bmp->compression == RLE8 || bmp->compression == RLE4;
}

static bool check_encoding(const struct bmp *bmp)
{
    unsigned depth = bmp->depth;
    switch (bmp->compression) {
    case UNCOMPRESSED:
        return depth == 24 || (depth >= 1 && depth <= 32 && (depth & (depth - 1)) == 0) ||
               refuse(bmp, "its depth is not 1, 2, 4, 8, 16, 24 or 32 bits");
    case RLE8:
    case RLE4:
        return depth == (bmp->compression == RLE8 ? 8 : 4) ||
               refuse(bmp, "its depth does not suit its RLE compression");
    case BIT_FIELDS:
    case ALPHA_BIT_FIELDS:
        if (depth == 16 || depth == 24 || depth == 32) {
            return true;
        }
        break;
    default:
        break;
    }
    return diag_error(bmp->intake->diag, "save it without compression, or as a PNG",
                      "this BMP has compression %u, which is neither RLE4, RLE8 nor bit fields",
                      (unsigned)bmp->compression);
}

static bool read_header(struct bmp *bmp)
{
    if (bmp->file->size < FILE_HEADER_SIZE + OS2_V1_HEADER_SIZE) {
        return intake_cut_short(bmp->intake, "BMP");
    }
    bmp->pixels_at = number_at(bmp->file->bytes + PIXELS_OFFSET_AT, 4);
    bmp->header_size = number_at(bmp->file->bytes + FILE_HEADER_SIZE, 4);
    bool is_os2_v1 = bmp->header_size == OS2_V1_HEADER_SIZE;
    if (!is_os2_v1 &&
        (bmp->header_size < OS2_V2_LEAST_HEADER_SIZE || bmp->header_size > V5_HEADER_SIZE)) {
        return refuse(bmp, "its header is of no known kind");
    }
    if (bmp->pixels_at < FILE_HEADER_SIZE + bmp->header_size) {
        return refuse(bmp, "its pixels start inside its header");
    }
    if (bmp->pixels_at > bmp->file->size) {
        return intake_cut_short(bmp->intake, "BMP");
    }
    bmp->width = is_os2_v1 ? (int32_t)field(bmp, 4, 2) : (int32_t)field(bmp, 4, 4);
    bmp->height = is_os2_v1 ? (int32_t)field(bmp, 6, 2) : (int32_t)field(bmp, 8, 4);
    bmp->top_down = bmp->height < 0;
    bmp->height = bmp->top_down ? -bmp->height : bmp->height;
    bmp->depth = field(bmp, is_os2_v1 ? 10 : 14, 2);
    bmp->compression = field(bmp, 16, 4);
    return check_encoding(bmp);
}

static void read_palette(struct bmp *bmp)
{
    size_t start = FILE_HEADER_SIZE + bmp->header_size;
    size_t entry_size = bmp->header_size == OS2_V1_HEADER_SIZE ? 3 : 4;
    size_t stored = (bmp->pixels_at - start) / entry_size;
    bmp->palette_size = stored < COUNT_OF(bmp->palette) ? stored : COUNT_OF(bmp->palette);
    for (size_t i = 0; i < bmp->palette_size; i++) {
        const uint8_t *entry = bmp->file->bytes + start + i * entry_size;
        bmp->palette[i] = pixel_from_colour(entry[2], entry[1], entry[0], 255);
    }
}

static size_t row_size(const struct bmp *bmp)
{
    return ((size_t)bmp->width * bmp->depth + 31) / 32 * 4;
}

/* Without a mask the fourth byte is spare, but many programs keep alpha there. Others leave 0. */
static bool spare_bytes_are_used(const struct bmp *bmp)
{
    size_t size = row_size(bmp) * (size_t)bmp->height;
    for (size_t at = 3; bmp->depth == 32 && at < size; at += 4) {
        if (bmp->file->bytes[bmp->pixels_at + at] != 0) {
            return true;
        }
    }
    return false;
}

static bool read_channels(struct bmp *bmp)
{
    uint32_t masks[CHANNEL_COUNT] = {0xFF0000, 0xFF00, 0xFF, 0};
    if (bmp->compression != UNCOMPRESSED) {
        bool has_alpha =
            bmp->compression == ALPHA_BIT_FIELDS ||
            (bmp->header_size >= ALPHA_HEADER_SIZE && bmp->header_size != OS2_V2_HEADER_SIZE);
        size_t count = has_alpha ? CHANNEL_COUNT : ALPHA;
        if (bmp->header_size < WINDOWS_HEADER_SIZE || bmp->pixels_at < MASKS_AT + 4 * count) {
            return refuse(bmp, "its bit fields are missing");
        }
        for (size_t i = 0; i < count; i++) {
            masks[i] = number_at(bmp->file->bytes + MASKS_AT + 4 * i, 4);
        }
    } else if (bmp->depth == 16) {
        masks[RED] = 0x7C00;
        masks[GREEN] = 0x03E0;
        masks[BLUE] = 0x001F;
    } else if (spare_bytes_are_used(bmp)) {
        masks[ALPHA] = 0xFF000000;
    }
    for (int i = 0; i < CHANNEL_COUNT; i++) {
        struct channel *channel = &bmp->channels[i];
        for (channel->most = masks[i]; channel->most && !(channel->most & 1); channel->most >>= 1) {
            channel->shift++;
        }
        if (channel->most & (channel->most + 1)) {
            return refuse(bmp, "one of its bit fields has a gap");
        }
    }
    return true;
}

static unsigned level(struct channel channel, uint32_t value, unsigned if_absent)
{
    uint64_t stored = value >> channel.shift & channel.most;
    if (channel.most == 255) {
        return (unsigned)stored;
    }
    return channel.most ? (unsigned)((stored * 255 + channel.most / 2) / channel.most) : if_absent;
}

static void decode_colours(const struct bmp *bmp, const uint8_t *bytes, struct pixel *row)
{
    const struct channel *channels = bmp->channels;
    for (int x = 0; x < bmp->width; x++, bytes += bmp->depth / 8) {
        uint32_t value = number_at(bytes, bmp->depth / 8);
        row[x] =
            pixel_from_colour(level(channels[RED], value, 0), level(channels[GREEN], value, 0),
                              level(channels[BLUE], value, 0), level(channels[ALPHA], value, 255));
    }
}

/* The pixel for entry `i` of a run of palette indices. */
static bool look_up(const struct bmp *bmp, const uint8_t *indices, size_t i, struct pixel *pixel)
{
    size_t bit = i * bmp->depth;
    unsigned index = (unsigned)indices[bit / 8] >> (8 - bmp->depth - bit % 8);
    index &= (1U << bmp->depth) - 1;
    *pixel = bmp->palette[index];
    return index < bmp->palette_size || refuse(bmp, "a pixel's colour is not in its palette");
}

static bool decode_rows(struct bmp *bmp)
{
    if (row_size(bmp) * (size_t)bmp->height > bmp->file->size - bmp->pixels_at) {
        return intake_cut_short(bmp->intake, "BMP");
    }
    if (bmp->depth > 8 && !read_channels(bmp)) {
        return false;
    }
    struct pixel *row = bmp->intake->row;
    for (int64_t y = 0; y < bmp->height; y++) {
        size_t stored = (size_t)(bmp->top_down ? y : bmp->height - 1 - y);
        const uint8_t *bytes = bmp->file->bytes + bmp->pixels_at + stored * row_size(bmp);
        if (bmp->depth > 8) {
            decode_colours(bmp, bytes, row);
        }
        for (size_t x = 0; bmp->depth <= 8 && x < (size_t)bmp->width; x++) {
            if (!look_up(bmp, bytes, x, &row[x])) {
                return false;
            }
        }
        intake_add_row(bmp->intake, row);
    }
    return true;
}

struct pen {
    struct picture picture;
    int64_t x;
    int64_t y;
};

/* Pixels past the row's end are dropped: some encoders run on into the padding. */
static bool draw_run(const struct bmp *bmp, struct pen *pen, const uint8_t *indices, size_t count,
                     bool repeats)
{
    struct pixel *row =
        picture_row(&pen->picture, (int)(bmp->top_down ? pen->y : bmp->height - 1 - pen->y));
    for (size_t i = 0; i < count && pen->x < bmp->width; i++) {
        if (!look_up(bmp, indices, repeats ? i % (8 / bmp->depth) : i, &row[pen->x++])) {
            return false;
        }
    }
    return true;
}

/* Pixels that the runs skip stay clear. */
static bool decode_runs(const struct bmp *bmp, struct pen *pen)
{
    const uint8_t *next = bmp->file->bytes + bmp->pixels_at;
    const uint8_t *end = bmp->file->bytes + bmp->file->size;
    bool ok = true;
    while (ok && pen->y < bmp->height) {
        if (end - next < 2) {
            return intake_cut_short(bmp->intake, "BMP");
        }
        unsigned count = *next++;
        unsigned code = *next++;
        if (count > 0) {
            ok = draw_run(bmp, pen, next - 1, count, true);
        } else if (code == END_OF_ROW) {
            pen->x = 0;
            pen->y++;
        } else if (code == END_OF_PICTURE) {
            break;
        } else if (end - next < (code == MOVE ? 2 : (code * bmp->depth + 15) / 16 * 2)) {
            return intake_cut_short(bmp->intake, "BMP");
        } else if (code == MOVE) {
            pen->x += *next++;
            pen->y += *next++;
        } else {
            ok = draw_run(bmp, pen, next, code, false);
            next += (code * bmp->depth + 15) / 16 * 2;
        }
    }
    return ok;
}

bool read_bmp(const struct buffer *file, struct intake *intake)
{
    struct bmp bmp = {.file = file, .intake = intake};
    if (!read_header(&bmp)) {
        return false;
    }
    const char *held_as = is_run_length(&bmp) ? "a BMP with RLE" : NULL;
    if (!intake_begin(intake, (struct source_info){bmp.width, bmp.height, 1, .held_as = held_as})) {
        return false;
    }
    read_palette(&bmp);
    if (!is_run_length(&bmp)) {
        return decode_rows(&bmp);
    }
    struct pen pen = {.picture = picture_new((int)bmp.width, (int)bmp.height)};
    bool ok = decode_runs(&bmp, &pen);
    if (ok) {
        intake_add_picture(intake, &pen.picture);
    }
    picture_free(&pen.picture);
    return ok;
}
