/* Triangles, a column at a time. An edge has exactly the pixels of glcd_draw_line. */
#include <glcd/shapes.h>

#include "paint.h"

struct corner {
    int16_t x;
    int16_t y;
};

struct triangle {
    struct corner corners[3];
    bool filled;
};

/* An edge's last row in column c, both counted from its upper end, is (c * down + bias) / across.
 * That is kept as a quotient and a remainder, so that the next column costs no division. */
struct edge {
    int16_t left; /* its columns, both included */
    int16_t right;
    int16_t top;
    bool leftwards; /* going down */
    uint16_t across;
    uint16_t down;
    uint16_t whole_step;
    uint16_t remainder_step;
    int32_t row;
    int32_t remainder;
};

static void start_edge(struct edge *edge, const struct corner *upper, const struct corner *lower,
                       uint8_t first_column)
{
    if (lower->y < upper->y) {
        const struct corner *swapped = upper;
        upper = lower;
        lower = swapped;
    }
    edge->leftwards = lower->x < upper->x;
    edge->left = (edge->leftwards ? lower : upper)->x;
    edge->right = (edge->leftwards ? upper : lower)->x;
    edge->top = upper->y;
    edge->across = (uint16_t)((uint16_t)edge->right - (uint16_t)edge->left);
    edge->down = (uint16_t)((uint16_t)lower->y - (uint16_t)upper->y);
    edge->row = edge->down;
    edge->remainder = edge->whole_step = edge->remainder_step = 0;
    if (edge->across == 0 || edge->right < first_column) {
        return;
    }
    uint16_t x = (uint16_t)(edge->left > first_column ? edge->left : first_column);
    uint16_t column =
        (uint16_t)(edge->leftwards ? (uint16_t)edge->right - x : x - (uint16_t)edge->left);
    uint16_t bias = (uint16_t)(edge->down > edge->across ? (edge->down - 1) / 2 : edge->across / 2);
    uint32_t sum = (uint32_t)column * edge->down + bias;
    edge->row = (int32_t)(sum / edge->across);
    edge->remainder = (int32_t)(sum % edge->across);
    edge->whole_step = edge->down / edge->across;
    edge->remainder_step = edge->down % edge->across;
}

struct span {
    int16_t top;
    int16_t bottom; /* included */
};

/* Gives the edge's rows in column x, and moves on to the next column. */
static void step_edge(struct edge *edge, uint8_t x, struct span *span)
{
    bool borrows = edge->remainder < edge->remainder_step;
    int32_t row_before = edge->row - edge->whole_step - borrows;
    int32_t first = edge->down > edge->across ? row_before + 1 : edge->row;
    if (x == (edge->leftwards ? edge->right : edge->left)) {
        first = 0;
    }
    span->top = (int16_t)(edge->top + first);
    span->bottom = (int16_t)(edge->top + (edge->row < edge->down ? edge->row : edge->down));

    if (edge->leftwards) {
        edge->row = row_before;
        edge->remainder += (borrows ? (int32_t)edge->across : 0) - edge->remainder_step;
        return;
    }
    edge->row += edge->whole_step;
    edge->remainder += edge->remainder_step;
    if (edge->remainder >= edge->across) {
        edge->remainder -= edge->across;
        edge->row++;
    }
}

/* The spans that cross column x, from the top down. Returns how many. */
static uint8_t cross_edges(struct edge *edges, uint8_t x, struct span *spans)
{
    uint8_t count = 0;
    for (struct edge *edge = edges; edge < edges + 3; edge++) {
        if (x < edge->left || x > edge->right) {
            continue;
        }
        struct span span;
        step_edge(edge, x, &span);
        uint8_t place = count++;
        for (; place > 0 && spans[place - 1].top > span.top; place--) {
            spans[place] = spans[place - 1];
        }
        spans[place] = span;
    }
    return count;
}

static void paint_triangle(glcd_pass *pass, const struct triangle *triangle)
{
    struct edge edges[3];
    for (uint8_t i = 0; i < 3; i++) {
        start_edge(&edges[i], &triangle->corners[i], &triangle->corners[i == 2 ? 0 : i + 1],
                   pass->area.left);
    }
    for (uint8_t x = pass->area.left; x < pass->area.right; x++) {
        struct span spans[3];
        uint8_t count = cross_edges(edges, x, spans);
        /* Each span starts below what is painted already, so no pixel is painted twice. */
        int16_t painted = 0;
        for (uint8_t i = 0; i < count; i++) {
            bool joins = i > 0 && (triangle->filled || spans[i].top < painted);
            int16_t end = glcd_end(spans[i].bottom, 1);
            glcd_paint_rect(pass, x, (int16_t)(joins ? painted : spans[i].top), (int16_t)(x + 1),
                            end);
            painted = (int16_t)(i > 0 && painted > end ? painted : end);
        }
    }
}

static void draw(glcd_display *display, const struct triangle *triangle, glcd_mode mode)
{
    struct corner least;
    struct corner most;
    least = most = triangle->corners[0];
    for (const struct corner *corner = triangle->corners + 1; corner < triangle->corners + 3;
         corner++) {
        least.x = (int16_t)(corner->x < least.x ? corner->x : least.x);
        least.y = (int16_t)(corner->y < least.y ? corner->y : least.y);
        most.x = (int16_t)(corner->x > most.x ? corner->x : most.x);
        most.y = (int16_t)(corner->y > most.y ? corner->y : most.y);
    }
    glcd_pass pass;
    if (glcd_begin(&pass, display, least.x, least.y, glcd_end(most.x, 1), glcd_end(most.y, 1),
                   mode | GLCD_SPARSE)) {
        do {
            paint_triangle(&pass, triangle);
        } while (glcd_next_piece(&pass));
    }
}

void glcd_draw_triangle(glcd_display *display, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                        int16_t x2, int16_t y2, glcd_mode mode)
{
    struct triangle triangle = {{{x0, y0}, {x1, y1}, {x2, y2}}, false};
    draw(display, &triangle, mode);
}

void glcd_fill_triangle(glcd_display *display, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                        int16_t x2, int16_t y2, glcd_mode mode)
{
    struct triangle triangle = {{{x0, y0}, {x1, y1}, {x2, y2}}, true};
    draw(display, &triangle, mode);
}
