#include "recover/guess.h"

#include <math.h>

#include "image/picture.h"
#include "recover/coherence.h"
#include "support/memory.h"

enum {
    SAMPLE_SIZE = 16384,  /* bytes of a larger picture that are judged */
    LONGEST_GUESS = 4096, /* pixels of a line */
    SCREEN_SLACK = 2,     /* bytes that a copied screen may have lost or gained */
    SMALLEST_SPRITE = 3   /* below this, any two bytes would pass for a header */
};

/* What is usual, in bits saved or spent. tests/bench/guess.sh measures their effect. */
#define SCREEN_BONUS       12.0
#define SQUARE_BONUS       2.0
#define DECLARED_BONUS     30.0
#define SOURCE_LINE_BONUS  6.0
#define HEADER_BONUS       12.0
#define SLACK_COST         16.0
#define LOPSIDED_COST      3.0   /* for each doubling of one side over the other */
#define PORTRAIT_COST      1.5   /* for the first doubling of the height over the width */
#define UNUSUAL_ORDER_COST 16.0  /* when only the layout was given */
#define NOISE_MARGIN       0.004 /* of the pixels' cost, for each bit of the packing's */

static const double packing_costs[][2] = {
    [LAYOUT_PAGES] = {[BIT_ORDER_LSB] = 0, [BIT_ORDER_MSB] = 4},
    [LAYOUT_COLUMNS] = {[BIT_ORDER_LSB] = 3, [BIT_ORDER_MSB] = 5},
    [LAYOUT_ROWS] = {[BIT_ORDER_LSB] = 2, [BIT_ORDER_MSB] = 1},
};

static const struct size screens[] = {
    {84, 48},  {128, 64}, {128, 32},  {96, 16},   {64, 48},   {64, 32},   {72, 40},
    {96, 64},  {96, 68},  {102, 64},  {122, 32},  {132, 32},  {132, 64},  {192, 64},
    {240, 64}, {256, 64}, {128, 128}, {160, 128}, {240, 128}, {320, 240}, {400, 240},
};

/* Where the tools that put the size before the pixels have it. */
static const struct header {
    size_t size;
    size_t width_at;
    size_t number_size;
    bool is_big_endian;
} headers[] = {{2, 0, 1, false}, {4, 0, 2, true}, {4, 0, 2, false}, {6, 2, 2, false}};

struct search {
    const struct packed *packed;
    const struct known *known;
    size_t sample_start;
    struct packing packing;
    struct guesses guesses;
};

static size_t line_size_of(const struct reading *reading)
{
    return layout_line_size(reading->packing.layout, reading->width, reading->height);
}

/* Readings that only mirror or turn one another get the same pixels, so that nothing but what is
 * usual tells them apart: columns are taken as rows, and any strip of single bytes as one page. */
static struct bitmap unpack_lines(const struct buffer *bytes, size_t line_size,
                                  struct packing packing)
{
    int lines = (int)(bytes->size / line_size);
    if (packing.layout == LAYOUT_PAGES ? lines == 1 : line_size == 1) {
        return bitmap_from_pages(bytes->bytes, (int)bytes->size, 8);
    }
    if (packing.layout == LAYOUT_PAGES) {
        return layout_unpack(bytes->bytes, (int)line_size, 8 * lines, packing);
    }
    packing.layout = LAYOUT_ROWS;
    return layout_unpack(bytes->bytes, 8 * (int)line_size, lines, packing);
}

/* Where the SAMPLE_SIZE bytes start in which most differ from the byte before. */
static size_t find_busiest(const struct buffer *bytes)
{
    const uint8_t *first = bytes->bytes;
    size_t busiest = 0;
    long gain = 0; /* over the busiest so far */
    for (size_t at = 1; at + SAMPLE_SIZE <= bytes->size; at++) {
        const uint8_t *last = &first[at + SAMPLE_SIZE - 1];
        gain += (last[0] != last[-1]) - (first[at] != first[at - 1]);
        if (gain > 0) {
            busiest = at;
            gain = 0;
        }
    }
    return busiest;
}

/* Judges the same bytes in every reading, frame below frame, so that all have the same pixels to
 * account for. Paper fills up the first and last lines of a sample. */
static double pixel_cost(const struct search *search, const struct reading *reading,
                         double (*model)(const struct bitmap *))
{
    size_t line_size = line_size_of(reading);
    size_t size = reading_plane_size(reading);
    size_t count = size < SAMPLE_SIZE ? size : SAMPLE_SIZE;
    size_t start = search->sample_start < size - count ? search->sample_start : size - count;
    struct buffer lines = {0};
    buffer_extend(&lines, start % line_size);
    packed_add_ink(&lines, search->packed, reading, start, count);
    buffer_extend(&lines, (line_size - lines.size % line_size) % line_size);
    struct bitmap sample = unpack_lines(&lines, line_size, reading->packing);
    double cost = model(&sample) * (double)size / (double)count;
    bitmap_free(&sample);
    buffer_free(&lines);
    return cost;
}

static bool is_same_picture(const struct reading *a, const struct reading *b)
{
    bool is_one_page =
        a->height <= 8 && a->packing.layout != LAYOUT_ROWS && b->packing.layout != LAYOUT_ROWS;
    bool is_padded_copy = a->packing.layout == LAYOUT_ROWS && a->header_size == b->header_size &&
                          line_size_of(a) == line_size_of(b);
    return (a->width == b->width || is_padded_copy) && a->height == b->height &&
           a->packing.bit_order == b->packing.bit_order &&
           (a->packing.layout == b->packing.layout || is_one_page);
}

static void rank(struct guesses *guesses, const struct reading *reading, double cost)
{
    size_t place = 0; /* of the one that makes way */
    while (place < guesses->count && !is_same_picture(&guesses->readings[place], reading)) {
        place++;
    }
    place -= place == GUESS_COUNT;
    if (place < guesses->count && guesses->costs[place] <= cost) {
        return;
    }
    guesses->count += place == guesses->count;
    for (; place > 0 && guesses->costs[place - 1] > cost; place--) {
        guesses->readings[place] = guesses->readings[place - 1];
        guesses->costs[place] = guesses->costs[place - 1];
    }
    guesses->readings[place] = *reading;
    guesses->costs[place] = cost;
}

/* What the shape of the array in its source says for a reading. */
static double source_bonus(const struct packed *packed, const struct reading *reading)
{
    size_t line_size = line_size_of(reading);
    const int *factors = packed->factors;
    if (line_size == packed->row_size || (line_size > 1 && line_size == packed->value_size) ||
        (reading->width == factors[0] && reading->height == factors[1]) ||
        (reading->width == factors[1] && reading->height == factors[0])) {
        return DECLARED_BONUS;
    }
    /* Many tools write 8 or 16 to a line, whatever the picture. */
    return line_size == packed->line_size && line_size % 8 != 0 ? SOURCE_LINE_BONUS : 0;
}

/* Chance alone makes one reading of noise cheaper than another, and more so the longer it is. The
 * margin against that is the same for columns as for the rows that they mirror. */
static double packed_cost(const struct search *search, const struct reading *reading,
                          double (*model)(const struct bitmap *))
{
    struct packing packing = reading->packing;
    double oddness = packing_costs[packing.layout][packing.bit_order];
    double margin = fmin(oddness, packing_costs[LAYOUT_ROWS][BIT_ORDER_LSB]);
    if (search->known->has_layout) {
        bool is_usual = packing.bit_order == layout_usual_bit_order(packing.layout);
        oddness = margin = is_usual ? 0 : UNUSUAL_ORDER_COST;
    }
    return oddness + pixel_cost(search, reading, model) * (1 + NOISE_MARGIN * margin);
}

static void consider(struct search *search, const struct reading *reading, double cost)
{
    rank(&search->guesses, reading,
         cost + packed_cost(search, reading, coherence_of_edges) -
             source_bonus(search->packed, reading));
}

/* Judges the best by the slower model too, and takes the kinder verdict. */
static struct guesses reconsider(const struct search *search)
{
    struct guesses guesses = {0};
    for (size_t i = 0; i < search->guesses.count; i++) {
        const struct reading *reading = &search->guesses.readings[i];
        double saving = packed_cost(search, reading, coherence_of_edges) -
                        packed_cost(search, reading, coherence_of_tones);
        rank(&guesses, reading, search->guesses.costs[i] - fmax(saving, 0));
    }
    return guesses;
}

static double shape_cost(int width, int height)
{
    double tallness = log2((double)height / width);
    return LOPSIDED_COST * fabs(tallness) + PORTRAIT_COST * fmin(fmax(tallness, 0), 1) -
           (height == width ? SQUARE_BONUS : 0);
}

static void try_line_size(struct search *search, size_t line_size)
{
    enum layout layout = search->packing.layout;
    size_t along = layout == LAYOUT_PAGES ? line_size : 8 * line_size;
    size_t across = 8 * search->packed->bytes.size / along;
    if (along > LONGEST_GUESS || across > PICTURE_SIDE_LIMIT) {
        return;
    }
    struct reading reading = {.width = (int)(layout == LAYOUT_COLUMNS ? across : along),
                              .height = (int)(layout == LAYOUT_COLUMNS ? along : across),
                              .packing = search->packing,
                              .frame_count = 1};
    consider(search, &reading, shape_cost(reading.width, reading.height));
}

static void try_every_size(struct search *search)
{
    size_t size = search->packed->bytes.size;
    for (size_t line_size = 1; line_size <= size && line_size <= LONGEST_GUESS; line_size++) {
        if (size % line_size == 0) {
            try_line_size(search, line_size);
        }
    }
    for (size_t i = 0; i < COUNT_OF(screens); i++) {
        struct reading reading = {
            screens[i].width, screens[i].height, search->packing, 0, 1, false};
        size_t needed = reading_size(&reading);
        if (needed <= size + SCREEN_SLACK && size <= needed + SCREEN_SLACK) {
            consider(search, &reading, (needed == size ? 0 : SLACK_COST) - SCREEN_BONUS);
        }
    }
}

/* False if not one frame fits, or unless `allow_excess`, if bytes are left over. */
static bool count_frames(const struct packed *packed, struct reading *reading, bool allow_excess)
{
    size_t frame_size = layout_size(reading->packing.layout, reading->width, reading->height);
    size_t room = packed->bytes.size - reading->header_size;
    bool is_exact = room % frame_size == 0;
    reading->frame_count = is_exact ? room / frame_size : 1;
    return room >= frame_size && (is_exact || allow_excess);
}

/* No ink lies outside a mask, which a plain sprite's pairs of bytes seldom obey. */
static bool has_mask_bytes(const struct packed *packed, const struct reading *reading)
{
    const uint8_t *bytes = packed->bytes.bytes;
    bool differ = false;
    for (size_t at = reading->header_size; at + 1 < packed->bytes.size; at += 2) {
        if (bytes[at] & ~bytes[at + 1]) {
            return false;
        }
        differ |= bytes[at] != bytes[at + 1];
    }
    return differ && reading->frame_count % 2 == 0;
}

static int header_number(const uint8_t *bytes, const struct header *header)
{
    if (header->number_size == 1) {
        return bytes[0];
    }
    return bytes[!header->is_big_endian] << 8 | bytes[header->is_big_endian];
}

static void try_header(struct search *search, const struct header *header)
{
    const struct packed *packed = search->packed;
    const struct known *known = search->known;
    if (packed->bytes.size <= header->size || packed->value_size > 1) {
        return;
    }
    const uint8_t *numbers = packed->bytes.bytes + header->width_at;
    struct reading reading = {.width = header_number(numbers, header),
                              .height = header_number(numbers + header->number_size, header),
                              .packing = search->packing,
                              .header_size = header->size};
    bool is_likely = known->width
                         ? reading.width == known->width && reading.height == known->height
                         : reading.width >= SMALLEST_SPRITE && reading.height >= SMALLEST_SPRITE;
    if (!is_likely || !count_frames(packed, &reading, false)) {
        return;
    }
    if (search->packing.layout == LAYOUT_PAGES && has_mask_bytes(packed, &reading)) {
        reading.has_mask_bytes = true;
        reading.frame_count /= 2;
    }
    consider(search, &reading, 2 * log2((double)reading.frame_count) - HEADER_BONUS);
}

static void try_packing(struct search *search, bool allow_excess)
{
    const struct known *known = search->known;
    struct reading reading = {known->width, known->height, search->packing, 0, 1, false};
    if (known->width == 0) {
        try_every_size(search);
    } else if (count_frames(search->packed, &reading, allow_excess)) {
        /* Bytes that are left over cost what they are. */
        consider(search, &reading,
                 8.0 * (double)(search->packed->bytes.size - reading_size(&reading)));
        if (reading.frame_count == 1 && !allow_excess) {
            return;
        }
    }
    for (size_t i = 0; i < COUNT_OF(headers); i++) {
        try_header(search, &headers[i]);
    }
}

/* A square in columns can never beat the rows that mirror it, so it always comes next. */
static void offer_mirror(struct guesses *guesses)
{
    struct reading mirror = guesses->readings[0];
    if (mirror.packing.layout == LAYOUT_ROWS && mirror.width == mirror.height && mirror.width > 8) {
        mirror.packing.layout = LAYOUT_COLUMNS;
        rank(guesses, &mirror, guesses->costs[0]);
    }
}

struct guesses guess_readings(const struct packed *packed, const struct known *known,
                              bool allow_excess)
{
    struct search search = {
        .packed = packed, .known = known, .sample_start = find_busiest(&packed->bytes)};
    for (enum layout layout = LAYOUT_PAGES; layout <= LAYOUT_ROWS; layout++) {
        for (enum bit_order order = BIT_ORDER_LSB; order <= BIT_ORDER_MSB; order++) {
            if ((!known->has_layout || layout == known->packing.layout) &&
                (!known->has_bit_order || order == known->packing.bit_order)) {
                search.packing = (struct packing){layout, order};
                try_packing(&search, allow_excess);
            }
        }
    }
    struct guesses guesses = search.guesses.count > 1 ? reconsider(&search) : search.guesses;
    if (guesses.count > 0 && !known->has_layout) {
        offer_mirror(&guesses);
    }
    return guesses;
}
