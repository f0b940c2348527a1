#include "export/specimen.h"

#include <stdlib.h>
#include <string.h>

#include <glcd/glcd.h>

#include "asset/font_asset.h"
#include "font/characters/selection.h"
#include "support/memory.h"
#include "support/min_max.h"
#include "support/utf8.h"

enum {
    PIXEL_LIMIT = 16 * 1000 * 1000,
    MARGIN = 1
};

/* A frame surface whose port leads nowhere. */
struct screen {
    glcd_display display;
    uint8_t frame[GLCD_FRAME_SIZE(255, 255)];
};

/* How far the ink of any glyph reaches from the pen. */
struct reach {
    int before;
    int after;
    int overhang; /* past the advance */
};

static bool discard(void *context, const uint8_t *bytes, uint8_t count)
{
    (void)context;
    (void)bytes;
    (void)count;
    return true;
}

static bool screen_start(struct screen *screen, const glcd_panel *panel, const struct buffer *asset)
{
    const glcd_port port = {.send_commands = discard, .send_data = discard};
    return glcd_init_frame(&screen->display, panel, &port, screen->frame, sizeof screen->frame) ==
               GLCD_OK &&
           glcd_set_compressed_font(&screen->display, asset->bytes) == GLCD_OK;
}

/* Adds the ink of the screen's top left corner to `area` of the picture. */
static void copy_screen(const struct screen *screen, struct bitmap *picture, struct rect area)
{
    int width = glcd_width(&screen->display);
    for (int y = 0; y < area.height && y < glcd_height(&screen->display); y++) {
        for (int x = 0; x < area.width && x < width; x++) {
            if (screen->frame[y / 8 * width + x] >> y % 8 & 1) {
                bitmap_set(picture, area.x + x, area.y + y, true);
            }
        }
    }
}

/* A box may be larger than any screen, so it is drawn a screenful at a time. */
static void draw_in_box(struct screen *screen, struct bitmap *picture, struct rect box, int indent,
                        const char *text)
{
    glcd_display *display = &screen->display;
    for (int y = 0; y < box.height; y += glcd_height(display)) {
        for (int x = 0; x < box.width; x += glcd_width(display)) {
            glcd_clear(display);
            glcd_draw_text(display, (int16_t)(indent - x), (int16_t)-y, text, GLCD_OR);
            copy_screen(screen, picture,
                        (struct rect){box.x + x, box.y + y, box.width - x, box.height - y});
        }
    }
}

static struct reach measure_reach(const struct font *font)
{
    struct reach reach = {0};
    for (size_t i = 0; i < font->glyph_count; i++) {
        const struct glyph *glyph = &font->glyphs[i];
        reach.before = larger(reach.before, -glyph->left);
        reach.after = larger(reach.after, glyph->left + glyph->ink.width);
        reach.overhang = larger(reach.overhang, glyph->left + glyph->ink.width - glyph->advance);
    }
    return reach;
}

static int rows_within_limit(size_t wanted, int width, int row_height, struct diag *diag)
{
    size_t most = (size_t)larger(PIXEL_LIMIT / width / row_height, 1);
    if (wanted > most) {
        diag_note(diag, "the preview stops after %zu of %zu lines", most, wanted);
    }
    return (int)(wanted < most ? wanted : most);
}

/* Rows of 8, 16 or 32 keep a code's place easy to find. */
static int glyphs_per_row(size_t count, int fitting)
{
    int per_row = 1;
    while (per_row * 2 <= fitting) {
        per_row *= 2;
    }
    per_row = per_row < 8 ? fitting : per_row;
    return larger(count < (size_t)per_row ? (int)count : per_row, 1);
}

static struct bitmap draw_sheet(struct screen *screen, const struct font *font, int width,
                                struct diag *diag)
{
    struct reach reach = measure_reach(font);
    struct rect cell = {.width = reach.before + reach.after + 2 * MARGIN,
                        .height = font->height + 2 * MARGIN};
    int per_row = glyphs_per_row(font->glyph_count, width / cell.width);
    int rows = rows_within_limit((font->glyph_count - 1) / (size_t)per_row + 1,
                                 per_row * cell.width, cell.height, diag);
    struct bitmap picture = bitmap_new(per_row * cell.width, rows * cell.height);
    struct buffer text = {0};
    for (int i = 0; i < rows * per_row && (size_t)i < font->glyph_count; i++) {
        cell.x = i % per_row * cell.width;
        cell.y = i / per_row * cell.height + MARGIN;
        buffer_truncate(&text, 0);
        utf8_add(&text, font->glyphs[i].code);
        draw_in_box(screen, &picture, cell, MARGIN + reach.before, buffer_text(&text));
    }
    buffer_free(&text);
    return picture;
}

static struct bitmap draw_lines(struct screen *screen, const struct font *font, const char *text,
                                struct diag *diag)
{
    struct reach reach = measure_reach(font);
    char *lines = copy_string(text);
    const char *end = lines + strlen(lines);
    size_t count = 0;
    int widest = 0;
    for (char *line = lines; line <= end; line += strlen(line) + 1, count++) {
        line[strcspn(line, "\n")] = '\0';
        widest = larger(widest, glcd_text_width(&screen->display, line));
    }
    struct rect box = {0, MARGIN, reach.before + widest + reach.overhang + 2 * MARGIN,
                       font->height};
    int rows = rows_within_limit(count, box.width, box.height, diag);
    struct bitmap picture = bitmap_new(box.width, rows * box.height + 2 * MARGIN);
    for (const char *line = lines; rows-- > 0; line += strlen(line) + 1) {
        draw_in_box(screen, &picture, box, MARGIN + reach.before, line);
        box.y += box.height;
    }
    free(lines);
    return picture;
}

static struct bitmap draw_on_panel(struct screen *screen, const struct font *font, const char *text,
                                   struct diag *diag)
{
    struct buffer all = {0};
    for (size_t i = 0; !text && i < font->glyph_count; i++) {
        if (!code_is_control(font->glyphs[i].code) && font->glyphs[i].code != ' ') {
            utf8_add(&all, font->glyphs[i].code);
        }
    }
    uint8_t width = glcd_width(&screen->display);
    uint8_t height = glcd_height(&screen->display);
    const char *rest = glcd_draw_wrapped(&screen->display, 0, 0, width, height,
                                         text ? text : buffer_text(&all), GLCD_OR);
    if (text && *rest) {
        diag_note(diag, "this did not fit on the panel: %s", rest);
    }
    buffer_free(&all);
    struct bitmap picture = bitmap_new(width, height);
    copy_screen(screen, &picture, (struct rect){0, 0, width, height});
    return picture;
}

static void note_missing(const struct font *font, const char *text, struct diag *diag)
{
    struct code_set missing = {0};
    while (*text) {
        uint32_t code = utf8_next(&text);
        if (!code_is_control(code) && !font_find(font, code)) {
            code_set_add(&missing, code);
        }
    }
    if (missing.count > 0) {
        struct buffer list = {0};
        code_set_describe(&missing, &list);
        diag_note(diag, "the sample shows a box for %s; --chars adds characters to the font",
                  buffer_text(&list));
        buffer_free(&list);
    }
    code_set_free(&missing);
}

bool specimen_draw(const struct font *font, const struct specimen *specimen, struct bitmap *picture,
                   struct diag *diag)
{
    struct buffer asset = {0};
    struct screen screen;
    bool ok = font_asset_encode(font, specimen->compress, &asset, diag);
    if (ok &&
        !screen_start(&screen, specimen->panel ? specimen->panel : &glcd_ssd1306_128x64, &asset)) {
        ok = diag_error(diag, "please report this", "the renderer did not accept the font");
    }
    if (ok && specimen->text) {
        note_missing(font, specimen->text, diag);
    }
    if (ok && specimen->panel) {
        *picture = draw_on_panel(&screen, font, specimen->text, diag);
    } else if (ok && specimen->text) {
        *picture = draw_lines(&screen, font, specimen->text, diag);
    } else if (ok) {
        *picture = draw_sheet(&screen, font, specimen->width, diag);
    }
    buffer_free(&asset);
    return ok;
}
