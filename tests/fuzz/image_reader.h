/* What the targets of the image readers share. */
#ifndef TESTS_FUZZ_IMAGE_READER_H
#define TESTS_FUZZ_IMAGE_READER_H

#include <stdlib.h>
#include <string.h>

#include "image/read/readers.h"

enum {
    MOST_FUZZED_PIXELS = 1 << 14 /* more would only be slower */
};

typedef bool (*image_reader)(const struct buffer *file, struct intake *intake);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* A reader either gives frames or says why not. Returns the size that the file claims. */
static inline struct size read_checked(image_reader read, const struct buffer *file,
                                       struct read_request request, struct reel *reel)
{
    struct diag diag = {0};
    struct intake intake = {.request = request, .reel = reel, .diag = &diag};
    bool ok = read(file, &intake);
    if (ok == (diag.message[0] != '\0') || (ok && reel->count == 0)) {
        abort();
    }
    if (!ok) {
        reel_free(reel);
    }
    intake_free(&intake);
    return intake.source;
}

/* Cropping and shrinking as the rows arrive must give what doing so afterwards gives. */
static inline void check_streaming(image_reader read, const struct buffer *file,
                                   const struct reel *whole)
{
    const struct picture *last = &whole->pictures[whole->count - 1];
    struct rect crop = {last->width / 3, last->height / 4, (last->width + 1) / 2,
                        (last->height + 1) / 2};
    struct reel streamed = {0};
    read_checked(read, file, (struct read_request){crop, {3, 2}}, &streamed);
    if (streamed.count != whole->count) {
        abort();
    }
    const struct picture *actual = &streamed.pictures[streamed.count - 1];
    struct picture expected = picture_crop(last, crop);
    picture_scale(&expected, (struct size){actual->width, actual->height});
    if (memcmp(expected.pixels, actual->pixels, picture_area(actual) * sizeof(struct pixel)) != 0) {
        abort();
    }
    picture_free(&expected);
    reel_free(&streamed);
}

static inline void fuzz_image_reader(image_reader read, const uint8_t *bytes, size_t size)
{
    /* A crop that fits no image stops the reader after the header. */
    const struct read_request header_only = {.crop = {SOURCE_SIDE_LIMIT, 0, 1, 1}};
    const struct buffer file = {(uint8_t *)bytes, size, size};
    struct reel reel = {0};
    struct size claimed = read_checked(read, &file, header_only, &reel);
    if ((int64_t)claimed.width * claimed.height <= MOST_FUZZED_PIXELS) {
        read_checked(read, &file, (struct read_request){0}, &reel);
    }
    if (reel.count > 0) {
        check_streaming(read, &file, &reel);
    }
    reel_free(&reel);
}

#endif
