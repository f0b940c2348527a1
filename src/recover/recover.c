#include "recover/recover.h"

#include "asset/font_asset.h"
#include "asset/sprite_asset.h"
#include "image/picture.h"
#include "recover/clues.h"
#include "recover/values.h"

#define SIZE_HINT "give its size with --size WxH"

struct job {
    struct packed packed;
    struct packed masks; /* empty without them */
    struct known known;
    struct recovery *recovery;
    struct diag *diag;
};

bool recover_is_candidate(const struct csource *source, const struct c_array *array)
{
    struct caption caption;
    bool is_mask = array > source->arrays && caption_find(source, array - 1, &caption) &&
                   caption.has_mask_array && !caption_find(source, array, &caption);
    return !is_mask && values_may_be_pixels(array);
}

static bool use_best_guess(struct job *job)
{
    const struct reading *reading = &job->recovery->guesses.readings[0];
    size_t size = job->packed.bytes.size;
    size_t needed = reading_size(reading);
    if (reading->frame_count > PICTURE_FRAME_LIMIT || reading->width > PICTURE_SIDE_LIMIT ||
        reading->height > PICTURE_SIDE_LIMIT) {
        return diag_error(job->diag, SIZE_HINT, "the limit is %d frames of %d pixels a side",
                          PICTURE_FRAME_LIMIT, PICTURE_SIDE_LIMIT);
    }
    if (needed != size) {
        diag_warning(job->diag, "check the size, and that the array was copied whole",
                     "%dx%d takes %zu bytes, but there are %zu; %s", reading->width,
                     reading->height, needed, size,
                     needed < size ? "the rest is left out" : "the end is left blank");
    }
    packed_unpack(&job->packed, job->masks.bytes.size ? &job->masks : NULL, reading,
                  &job->recovery->sprite);
    return true;
}

static bool refuse_size(const struct job *job)
{
    const struct known *known = &job->known;
    size_t size = job->packed.bytes.size;
    if (known->width == 0) {
        return diag_error(job->diag, SIZE_HINT, "no size of picture fits %zu bytes", size);
    }
    enum layout layout = known->has_layout ? known->packing.layout : LAYOUT_PAGES;
    return diag_error(job->diag, "check the size, or leave it out to have it guessed",
                      "%dx%d takes %zu bytes in %s, but there are only %zu", known->width,
                      known->height, layout_size(layout, known->width, known->height),
                      layout_names[layout], size);
}

static bool guess(struct job *job)
{
    struct recovery *recovery = job->recovery;
    const struct known *known = &job->known;
    if (recovery->guesses.count == 0) {
        recovery->guesses = guess_readings(&job->packed, known, false);
    }
    if (recovery->guesses.count == 0) {
        recovery->guesses = guess_readings(&job->packed, known, true);
    }
    if (recovery->guesses.count == 0) {
        return refuse_size(job);
    }
    struct packing packing = recovery->guesses.readings[0].packing;
    bool is_usual = packing.bit_order == layout_usual_bit_order(packing.layout);
    recovery->is_size_guessed = known->width == 0;
    recovery->is_packing_guessed = !known->has_layout || !(known->has_bit_order || is_usual);
    return use_best_guess(job);
}

static bool check_total(const struct job *job)
{
    return job->packed.bytes.size <= PICTURE_PIXEL_LIMIT / 8 ||
           diag_error(job->diag, "cut the data into parts",
                      "%zu bytes are over the limit of %d million pixels", job->packed.bytes.size,
                      PICTURE_PIXEL_LIMIT / 1000000);
}

/* Whether the options that were given leave room for this reading. */
static bool allows(const struct known *given, int width, int height, struct packing packing)
{
    return (given->width == 0 || (given->width == width && given->height == height)) &&
           (!given->has_layout || given->packing.layout == packing.layout) &&
           (!given->has_bit_order || given->packing.bit_order == packing.bit_order);
}

static bool read_sprite(struct job *job, struct diag *diag)
{
    const struct buffer *bytes = &job->packed.bytes;
    struct sprite *sprite = &job->recovery->sprite;
    bool ok = sprite_asset_decode(bytes->bytes, bytes->size, sprite, diag);
    if (ok && !allows(&job->known, sprite->frames[0].ink.width, sprite->frames[0].ink.height,
                      (struct packing){0})) {
        ok = diag_error(diag, "leave out --size, --layout and --bit-order",
                        "this is a glcd sprite of %dx%d, which describes itself",
                        sprite->frames[0].ink.width, sprite->frames[0].ink.height);
    }
    if (!ok) {
        sprite_free(sprite);
    }
    job->recovery->is_asset = ok;
    return ok;
}

static bool knows_nothing(const struct known *known)
{
    return known->width == 0 && !known->has_layout && !known->has_bit_order;
}

static bool check_is_no_font(const struct job *job)
{
    const struct buffer *bytes = &job->packed.bytes;
    struct font font = {0};
    bool is_font = knows_nothing(&job->known) && font_asset_recognise(bytes->bytes, bytes->size) &&
                   font_asset_decode(bytes->bytes, bytes->size, &font, &(struct diag){0});
    font_free(&font);
    return !is_font || diag_error(job->diag, "glcd-fontgen FILE --preview shows it",
                                  "this is a font, not a picture");
}

bool recover_bytes(const uint8_t *bytes, size_t size, const struct known *given,
                   struct recovery *recovery, struct diag *diag)
{
    *recovery = (struct recovery){0};
    struct job job = {.packed.value_size = 1, .known = *given, .recovery = recovery, .diag = diag};
    buffer_add(&job.packed.bytes, bytes, size);
    struct diag as_sprite = {0};
    bool ok = read_sprite(&job, &as_sprite);
    if (!ok && knows_nothing(given) && sprite_asset_recognise(bytes, size)) {
        diag_report_error(diag, "if it is no sprite but bare pixels, " SIZE_HINT, "%s",
                          as_sprite.message);
    } else if (!ok) {
        ok = check_is_no_font(&job) && check_total(&job) && guess(&job);
    }
    buffer_free(&job.packed.bytes);
    return ok;
}

static void assume_packing(struct known *known, struct packing packing)
{
    if (!known->has_layout) {
        known->packing.layout = packing.layout;
        known->packing.bit_order =
            known->has_bit_order ? known->packing.bit_order : packing.bit_order;
        known->has_layout = known->has_bit_order = true;
    }
}

static bool follow_caption(struct job *job, const struct csource *source,
                           const struct c_array *array, const struct caption *caption)
{
    const struct reading *reading = &caption->reading;
    if (caption->is_sprite) {
        return read_sprite(job, job->diag);
    }
    if (caption->has_mask_array && array + 1 < source->arrays + source->array_count &&
        array[1].count == array->count) {
        if (!c_array_check(array + 1, job->diag)) {
            return false;
        }
        job->masks = values_pack(array + 1, false);
    }
    job->recovery->size_origin = job->known.width ? NULL : "its comment";
    if (!allows(&job->known, reading->width, reading->height, reading->packing)) {
        assume_packing(&job->known, reading->packing);
        job->known.height = job->known.width ? job->known.height : reading->height;
        job->known.width = job->known.width ? job->known.width : reading->width;
        return guess(job);
    }
    if (reading_size(reading) != job->packed.bytes.size) {
        return diag_error(job->diag, "mend the comment, or " SIZE_HINT,
                          "by its comment '%s' has %zu bytes, but there are %zu", array->name,
                          reading_size(reading), job->packed.bytes.size);
    }
    job->recovery->guesses = (struct guesses){.readings = {*reading}, .count = 1};
    return use_best_guess(job);
}

/* Makes rows of bits from an array that has a value for each pixel, if this is one. */
static bool pack_pixels(struct job *job, const struct c_array *array, size_t width)
{
    struct bitmap pixels =
        job->known.has_layout ? (struct bitmap){0} : values_as_pixels(array, width);
    if (pixels.width == 0) {
        return false;
    }
    job->known =
        (struct known){pixels.width, pixels.height, true, true, {LAYOUT_ROWS, BIT_ORDER_MSB}};
    buffer_free(&job->packed.bytes);
    job->packed = (struct packed){.value_size = 1};
    layout_pack(&job->packed.bytes, &pixels, job->known.packing);
    bitmap_free(&pixels);
    return true;
}

/* Almost any data divides into tiny frames, so numbers that may mean something else must not. */
static bool may_be_of_frames(const struct clue *clue, const struct c_array *array)
{
    if (clue->kind == CLUE_CALL) {
        return array->dimension_count > 1;
    }
    return clue->kind == CLUE_OWN_MACROS ||
           (clue->kind != CLUE_OTHER_MACROS && clue->width * clue->height >= 32);
}

static bool try_clue(struct job *job, const struct c_array *array, const struct clue *clue)
{
    struct known known = job->known;
    known.width = clue->width;
    known.height = clue->height;
    if ((size_t)clue->width * (size_t)clue->height == array->count &&
        pack_pixels(job, array, (size_t)clue->width)) {
        return true;
    }
    struct guesses guesses = guess_readings(&job->packed, &known, false);
    if (guesses.count == 0 ||
        (guesses.readings[0].frame_count > 1 && !may_be_of_frames(clue, array))) {
        return false;
    }
    job->known = known;
    job->recovery->guesses = guesses;
    return true;
}

static bool check_is_no_colour(const struct job *job, const struct clue *clue)
{
    size_t pixels = (size_t)clue->width * (size_t)clue->height;
    size_t size = job->packed.bytes.size;
    return clue->kind == CLUE_OTHER_MACROS || size % pixels != 0 || size / pixels < 2 ||
           size / pixels > 4 || pixels < 64 ||
           diag_error(job->diag, "if it is frames of one bit a pixel, " SIZE_HINT,
                      "%zu bytes for %dx%d is a colour picture, and only monochrome is read", size,
                      clue->width, clue->height);
}

static bool follow_clues(struct job *job, const struct c_array *array, const struct clues *clues)
{
    if (clues->is_xbm || clues->is_drawn_as_xbm) {
        assume_packing(&job->known, (struct packing){LAYOUT_ROWS, BIT_ORDER_LSB});
    }
    if ((size_t)job->known.width * (size_t)job->known.height == array->count) {
        pack_pixels(job, array, (size_t)job->known.width);
    }
    for (size_t i = 0; job->known.width == 0 && i < clues->count; i++) {
        const struct clue *clue = &clues->sizes[i];
        if (job->packed.value_size > 1 && !check_is_no_colour(job, clue)) {
            return false;
        }
        if (try_clue(job, array, clue)) {
            job->recovery->size_origin = clue_origin(clue->kind);
        }
    }
    if (job->known.width == 0 && pack_pixels(job, array, array->row_length)) {
        job->recovery->size_origin = "its dimensions";
    }
    if (job->known.width == 0 && clues->count > 0 && clues->sizes[0].kind == CLUE_OWN_MACROS) {
        diag_warning(job->diag, "check that the array was copied whole",
                     "the macros of '%s' say %dx%d, which does not fit its %zu bytes", array->name,
                     clues->sizes[0].width, clues->sizes[0].height, job->packed.bytes.size);
    }
    return guess(job);
}

/* The X10 form of XBM pads its rows to 16 bits. */
static void drop_word_padding(struct packed *packed, int width)
{
    size_t kept = ((size_t)width + 7) / 8;
    size_t size = 0;
    for (size_t i = 0; i < packed->bytes.size; i++) {
        if (i % (kept + kept % 2) < kept) {
            packed->bytes.bytes[size++] = packed->bytes.bytes[i];
        }
    }
    buffer_truncate(&packed->bytes, size);
    packed->value_size = 1;
}

static bool read_array(struct job *job, const struct csource *source, const struct c_array *array)
{
    struct clues clues = clues_gather(source, array);
    job->packed = values_pack(array, clues.is_xbm);
    if (!check_total(job)) {
        return false;
    }
    struct caption caption;
    if (caption_find(source, array, &caption)) {
        return follow_caption(job, source, array, &caption);
    }
    if (clues.is_xbm && job->packed.value_size == 2) {
        drop_word_padding(&job->packed, clues.sizes[0].width);
    }
    if (!clues.is_xbm && read_sprite(job, &(struct diag){0})) {
        return true;
    }
    return (clues.is_xbm || check_is_no_font(job)) && follow_clues(job, array, &clues);
}

bool recover_array(const struct csource *source, const struct c_array *array,
                   const struct known *given, struct recovery *recovery, struct diag *diag)
{
    *recovery = (struct recovery){0};
    struct job job = {.known = *given, .recovery = recovery, .diag = diag};
    diag->line = array->line;
    bool ok = c_array_check(array, diag) && read_array(&job, source, array);
    buffer_free(&job.packed.bytes);
    buffer_free(&job.masks.bytes);
    return ok;
}
