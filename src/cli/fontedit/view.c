#include "cli/fontedit/view.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "editor/sample.h"
#include "export/terminal.h"
#include "font/glyph_box.h"
#include "support/character.h"
#include "support/file.h"
#include "support/min_max.h"
#include "support/utf8.h"

enum {
    LEAST_COLUMNS = 40,
    LEAST_ROWS = 12,
    GRID_LEFT = 5, /* after the row numbers */
    GRID_TOP = 3,
    PIXEL_COLUMNS = 2, /* which makes a pixel about square */
    CHART_CELL = 3,
    LEAST_PANEL_COLUMNS = 20,
    LEAST_PANEL_ROWS = 10
};

enum colour {
    ACCENT = 1,
    OVERHANG,
    FAULT
};

#define HEADING (A_BOLD | COLOR_PAIR(ACCENT))

void view_start(void)
{
    const char *no_colour = getenv("NO_COLOR");
    if (has_colors() && !(no_colour && *no_colour)) {
        start_color();
        use_default_colors();
        init_pair(ACCENT, COLOR_CYAN, -1);
        init_pair(OVERHANG, COLOR_YELLOW, -1);
        init_pair(FAULT, COLOR_RED, -1);
    }
}

static wchar_t next_shown(const char **text)
{
    uint32_t code = utf8_next(text);
    if (code == '\n' || code == '\t') {
        return ' ';
    }
    return unicode_is_printable(code) && wcwidth((wchar_t)code) >= 0 ? (wchar_t)code : '?';
}

int view_text(int x, int y, attr_t style, const char *text)
{
    attr_set(style & ~A_COLOR, (short)PAIR_NUMBER(style), NULL);
    while (*text && x < COLS) {
        wchar_t shown = next_shown(&text);
        if (x >= 0 && x + wcwidth(shown) <= COLS) {
            mvaddnwstr(y, x, &shown, 1);
        }
        x += wcwidth(shown);
    }
    standend();
    return x;
}

int view_text_width(const char *text, size_t size)
{
    int width = 0;
    for (const char *end = text + size; text < end;) {
        width += wcwidth(next_shown(&text));
    }
    return width;
}

/* Moves a window of `shown` cells out of `count` no further than is needed to hold `wanted`. */
static void scroll_to(int *first, int shown, int count, int wanted)
{
    *first = smaller(larger(*first, wanted - shown + 1), wanted);
    *first = larger(0, smaller(*first, count - shown));
}

static void draw_title(const struct workspace *work)
{
    const struct document *document = &work->document;
    const struct editor *editor = &work->editor;
    struct buffer text = {0};
    buffer_printf(&text, " %s%s   %d rows, %zu glyph%s%*s",
                  path_base(document->path ? document->path : document->source),
                  editor_is_modified(editor) ? " (modified)" : "", editor->font.height,
                  editor->font.glyph_count, editor->font.glyph_count == 1 ? "" : "s", COLS, "");
    view_text(0, 0, A_REVERSE, buffer_text(&text));

    buffer_truncate(&text, 0);
    character_add_name(&text, editor_glyph(editor)->code);
    int x = view_text(1, 1, HEADING, buffer_text(&text));
    buffer_truncate(&text, 0);
    buffer_printf(&text, "   width %d   x %d, y %d%s", editor_glyph(editor)->advance,
                  editor->box.x + editor->x, editor->y,
                  editor->box.width > editor_glyph(editor)->advance ? "   ink overhangs" : "");
    view_text(x, 1, A_NORMAL, buffer_text(&text));
    buffer_free(&text);
}

static void draw_pixel(const struct editor *editor, bool ink, int column, int row, int x, int y)
{
    int from_pen = editor->box.x + column;
    bool overhangs = from_pen < 0 || from_pen >= editor_glyph(editor)->advance;
    attr_t style = overhangs ? COLOR_PAIR(OVERHANG) : A_NORMAL;
    if (column == editor->x && row == editor->y) {
        view_text(x, y, HEADING | (ink ? A_REVERSE : A_NORMAL), "[]");
    } else if (ink) {
        view_text(x, y, style, "██");
    } else {
        view_text(x, y, style | A_DIM, overhangs ? "  " : "· ");
    }
}

static void draw_grid(struct workspace *work, int columns, int rows)
{
    const struct editor *editor = &work->editor;
    struct pane *grid = &work->grid;
    columns = smaller(columns, editor->box.width);
    rows = smaller(rows, editor->box.height);
    grid->area = (struct rect){GRID_LEFT, GRID_TOP, columns * PIXEL_COLUMNS, rows};
    scroll_to(&grid->first_column, columns, editor->box.width, editor->x);
    scroll_to(&grid->first_row, rows, editor->box.height, editor->y);

    struct bitmap picture = editor_picture(editor);
    for (int y = 0; y < rows; y++) {
        int row = grid->first_row + y;
        char number[16];
        bool on_baseline = row == editor->font.baseline - 1;
        snprintf(number, sizeof number, "%3d%s", row, on_baseline ? "_" : "");
        view_text(0, GRID_TOP + y, on_baseline ? HEADING : A_DIM, number);
        for (int x = 0; x < columns; x++) {
            int column = grid->first_column + x;
            draw_pixel(editor, bitmap_get(&picture, column, row), column, row,
                       GRID_LEFT + x * PIXEL_COLUMNS, GRID_TOP + y);
        }
    }
    if (columns < editor->box.width || rows < editor->box.height) {
        view_text(1, GRID_TOP - 1, A_DIM, "(the grid scrolls)");
    }
    bitmap_free(&picture);
}

/* Each of these three returns the rows that it took of its area. */

static int draw_bytes(const struct workspace *work, struct rect area)
{
    const struct editor *editor = &work->editor;
    int pages = (int)bitmap_page_size(1, editor->font.height);
    bool by_page = work->hex_order == HEX_BY_PAGE;
    const char *in_order = by_page ? "Bytes by page" : "Bytes by column";
    view_text(area.x, area.y, HEADING, pages == 1 ? "Bytes" : in_order);

    struct bitmap picture = editor_picture(editor);
    struct buffer hex = {0};
    hex_add(&hex, &picture, work->hex_order);
    size_t at_cursor = (size_t)(by_page ? editor->y / 8 * picture.width + editor->x
                                        : editor->x * pages + editor->y / 8);
    int x = 0;
    int y = 1;
    for (size_t i = 0; i * 3 < hex.size; i++, x += 3) {
        if (x + 3 > area.width || (i > 0 && hex.bytes[i * 3 - 1] == '\n')) {
            if (y + 1 >= area.height) {
                view_text(area.x + x - 1, area.y + y, A_DIM, "…");
                break;
            }
            x = 0;
            y++;
        }
        char byte[] = {(char)hex.bytes[i * 3], (char)hex.bytes[i * 3 + 1], '\0'};
        view_text(area.x + x, area.y + y, i == at_cursor ? HEADING | A_UNDERLINE : A_NORMAL, byte);
    }
    bitmap_free(&picture);
    buffer_free(&hex);
    return larger(y + 1, smaller(pages + 1, area.height));
}

static int draw_sample(const struct workspace *work, struct rect area)
{
    if (area.height < 3) {
        return 0;
    }
    struct bitmap line = sample_draw(&work->editor, buffer_text(&work->sample), area.width - 2);
    line.height = smaller(line.height, (area.height - 2) * 2);
    struct buffer text = {0};
    terminal_add_bitmap(&text, &line);
    int rows = 0;
    char *rest;
    for (char *row = strtok_r((char *)text.bytes, "\n", &rest); row;
         row = strtok_r(NULL, "\n", &rest)) {
        view_text(area.x, area.y + rows++, A_NORMAL, row);
    }
    view_text(area.x + 1, area.y, HEADING,
              line.height < work->editor.font.height ? " Sample, top only " : " Sample ");
    buffer_free(&text);
    bitmap_free(&line);
    return rows;
}

static void draw_chart_cell(const struct glyph *glyph, bool selected, int x, int y)
{
    struct buffer label = {0};
    if (character_is_visible(glyph->code) && wcwidth((wchar_t)glyph->code) > 0) {
        utf8_add(&label, glyph->code);
    } else if (glyph->code == ' ') {
        buffer_add_text(&label, "␣");
    } else {
        buffer_printf(&label, "%02X", glyph->code & 0xFF);
    }
    attr_t style = glyph->ink.width ? A_NORMAL : A_DIM;
    view_text(x, y, selected ? HEADING | A_REVERSE : style, buffer_text(&label));
    buffer_free(&label);
}

static void draw_chart(struct workspace *work, struct rect area)
{
    const struct font *font = &work->editor.font;
    struct pane *chart = &work->chart;
    chart->area = (struct rect){area.x, area.y + 1, area.width, larger(area.height - 1, 0)};
    if (chart->area.height == 0) {
        return;
    }
    int columns = view_chart_columns(work);
    int count = (int)font->glyph_count;
    int selected = (int)work->editor.selected;
    char heading[48];
    snprintf(heading, sizeof heading, "Glyph %d of %d", selected + 1, count);
    view_text(area.x, area.y, HEADING, heading);
    scroll_to(&chart->first_row, chart->area.height, (count - 1) / columns + 1, selected / columns);
    int first = chart->first_row * columns;
    for (int i = 0; i < chart->area.height * columns && first + i < count; i++) {
        draw_chart_cell(&font->glyphs[first + i], first + i == selected,
                        area.x + i % columns * CHART_CELL, chart->area.y + i / columns);
    }
}

/* The panel keeps clear of the widest glyph, so that it stays put while the user browses. */
static int count_grid_columns(const struct font *font)
{
    int widest = 8;
    for (size_t i = 0; i < font->glyph_count; i++) {
        widest = larger(widest, glyph_box(&font->glyphs[i], font->height).width);
    }
    int room = smaller(COLS * 3 / 5, COLS - LEAST_PANEL_COLUMNS - GRID_LEFT - 2);
    return smaller(widest, room / PIXEL_COLUMNS);
}

static void take_rows(struct rect *area, int rows)
{
    area->y += rows;
    area->height -= rows;
}

static void draw_panes(struct workspace *work)
{
    const struct font *font = &work->editor.font;
    int columns = count_grid_columns(font);
    int left = GRID_LEFT + columns * PIXEL_COLUMNS + 2;
    struct rect panel = {left, GRID_TOP, COLS - left, LINES - 2 - GRID_TOP};
    draw_grid(work, columns, panel.height);

    int sample_rows = (font->height + 1) / 2 + 2;
    bool sample_is_below = larger(font->height, LEAST_PANEL_ROWS) + sample_rows <= panel.height;
    if (sample_is_below) {
        panel.height -= sample_rows;
        draw_sample(work, (struct rect){0, panel.y + panel.height, COLS, sample_rows});
    }
    struct rect part = panel;
    part.height = larger(3, panel.height / 3);
    take_rows(&panel, draw_bytes(work, part));
    take_rows(&panel, sample_is_below ? 1 : draw_sample(work, panel));
    draw_chart(work, panel);
}

/* A long message grows upwards, so that its advice is never cut off. */
static void draw_message(const struct workspace *work)
{
    struct buffer text = {0};
    buffer_printf(&text, "%s%s%s", work->message.message, *work->message.hint ? "; " : "",
                  work->message.hint);
    int rows = (view_text_width(buffer_text(&text), text.size) + COLS - 1) / COLS;
    rows = smaller(rows, LINES - 2);
    for (int row = 0; row < rows; row++) {
        int y = LINES - 1 - rows + row;
        move(y, 0);
        clrtoeol();
        view_text(-row * COLS, y, work->is_fault ? A_BOLD | COLOR_PAIR(FAULT) : A_BOLD,
                  buffer_text(&text));
    }
    buffer_free(&text);
}

bool view_draw(struct workspace *work)
{
    erase();
    curs_set(0);
    if (COLS < LEAST_COLUMNS || LINES < LEAST_ROWS) {
        work->grid.area = work->chart.area = (struct rect){0};
        mvprintw(0, 0, "Too small: enlarge to %dx%d", LEAST_COLUMNS, LEAST_ROWS);
        return false;
    }
    draw_title(work);
    draw_panes(work);
    draw_message(work);
    return true;
}

static bool find_cell(const struct pane *pane, int cell_width, int x, int y, int *column, int *row)
{
    x -= pane->area.x;
    y -= pane->area.y;
    *column = pane->first_column + x / cell_width;
    *row = pane->first_row + y;
    return x >= 0 && y >= 0 && x < pane->area.width && y < pane->area.height;
}

bool view_pixel_at(const struct workspace *work, int x, int y, int *column, int *row)
{
    return find_cell(&work->grid, PIXEL_COLUMNS, x, y, column, row);
}

long view_glyph_at(const struct workspace *work, int x, int y)
{
    int column;
    int row;
    int columns = view_chart_columns(work);
    if (!find_cell(&work->chart, CHART_CELL, x, y, &column, &row) || column >= columns) {
        return -1;
    }
    long index = (long)row * columns + column;
    return index < (long)work->editor.font.glyph_count ? index : -1;
}

int view_chart_columns(const struct workspace *work)
{
    int room = work->chart.area.width / CHART_CELL;
    return room >= 8 ? room / 8 * 8 : larger(room, 1);
}
