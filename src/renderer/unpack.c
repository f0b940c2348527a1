/* Unpacking bands straight into a pass, with no buffer between. */
#include "unpack.h"

/* Shifted down, a band has an upper part in one page and a lower part in the next. */
struct band {
    struct glcd_bits bits;
    glcd_asset flat_table;
    glcd_asset edged_table;
    uint8_t inner_rows;

    /* Columns count from the first that shows, modulo 256. */
    uint8_t start;
    uint8_t shown;
    uint8_t end;

    uint8_t *pixels;    /* at column 0, in the first of the two pages that shows */
    uint8_t step;       /* from there to the lower page */
    uint8_t upper_rows; /* that show */
    uint8_t lower_rows;
    uint8_t factor; /* these three as for glcd_blend */
    uint8_t set;
    uint8_t flip;
};

GLCD_INLINE void apply_ink(const struct band *band, uint8_t *pixels, uint8_t ink)
{
    *pixels = (uint8_t)((*pixels | (ink & band->set)) ^ (ink & band->flip));
}

static void paint_band(struct band *band)
{
    GLCD_IN_BASE_REGISTER(band);
    struct glcd_bits bits;
    bits = band->bits;
    uint8_t *pixels = band->pixels;
    uint8_t byte = 0;
    uint8_t repeats = 0;
    uint8_t column = band->start;
    do {
        if (repeats) {
            repeats--;
        } else {
            uint8_t edge = glcd_first_edge(byte, band->inner_rows);
            uint8_t symbol = glcd_read_symbol(&bits, edge ? band->edged_table : band->flat_table);
            if ((symbol | 1) == GLCD_SYMBOL_RUN) {
                bool is_run = symbol & 1;
                symbol = glcd_read_byte(&bits);
                if (is_run) {
                    repeats = symbol;
                    symbol = 0;
                }
            }
            byte = glcd_apply_change(byte, symbol, edge);
        }
        if (column < band->shown) {
            uint16_t product = (uint16_t)((uint16_t)byte * band->factor);
            uint8_t ink = (uint8_t)(product & band->upper_rows);
            if (ink) {
                apply_ink(band, pixels, ink);
            }
            ink = (uint8_t)(product >> 8 & band->lower_rows);
            if (ink) {
                apply_ink(band, pixels + band->step, ink);
            }
            pixels++;
        }
    } while (++column != band->end);
    band->bits = bits;
}

/* The rows of the area in the page that starts at y, which is above the area's bottom. */
GLCD_INLINE uint8_t rows_in_page(const glcd_pass *pass, int16_t y)
{
    uint8_t top = (uint8_t)y;
    return y < 0 || (top | 7) < pass->area.top ? 0 : glcd_area_rows(pass, top / 8);
}

void glcd_paint_bands(glcd_pass *pass, const struct glcd_bands *bands, int16_t x, int16_t y)
{
    const struct glcd_box *area = &pass->area;
    struct band band;
    band.set = pass->set;
    band.flip = pass->flip;
    uint8_t left = (uint8_t)(x < area->left ? area->left : x);
    band.start = (uint8_t)(x - left);
    band.end = (uint8_t)(band.start + bands->width);
    band.shown = glcd_min(band.end, (uint8_t)(area->right - left));
    band.pixels = glcd_pixel_byte(pass, left, (uint8_t)(y < area->top ? area->top : y));
    band.factor = glcd_row_bit((uint8_t)y);
    uint8_t stride = pass->stride;
    uint8_t bottom = area->bottom;

    band.bits = bands->bits;
    glcd_asset book = bands->book;
    uint16_t distance = glcd_read_next_u16(&book);
    band.flat_table = book;
    band.edged_table = book + distance;

    y = (int16_t)(y - ((uint8_t)y & 7));
    band.lower_rows = rows_in_page(pass, y);
    for (uint8_t height = bands->height;; height = (uint8_t)(height - 8)) {
        y = (int16_t)(y + 8);
        band.upper_rows = band.lower_rows;
        band.step = band.upper_rows ? stride : 0;
        band.inner_rows = glcd_inner_rows(height);
        band.lower_rows = y >= bottom ? 0 : rows_in_page(pass, y);
        if (y >= bottom || height <= 8) {
            break;
        }
        paint_band(&band);
        band.pixels += band.step;
    }
    /* Nothing follows the last band that shows, so its hidden end need not be unpacked. */
    band.end = band.shown;
    paint_band(&band);
}
