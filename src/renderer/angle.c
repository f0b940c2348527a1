/* Shapes that are given by angles: arcs and needles. */
#include <glcd/shapes.h>

#include "paint.h"
#include "round.h"

#define SINE_BITS 14

/* sin(0) to sin(90) degrees times 2^SINE_BITS, rounded; the low byte first. */
#define SINE(value) (value) % 256, (value) / 256
static const uint8_t sines[] GLCD_FLASH = {
    SINE(0),     SINE(286),   SINE(572),   SINE(857),   SINE(1143),  SINE(1428),  SINE(1713),
    SINE(1997),  SINE(2280),  SINE(2563),  SINE(2845),  SINE(3126),  SINE(3406),  SINE(3686),
    SINE(3964),  SINE(4240),  SINE(4516),  SINE(4790),  SINE(5063),  SINE(5334),  SINE(5604),
    SINE(5872),  SINE(6138),  SINE(6402),  SINE(6664),  SINE(6924),  SINE(7182),  SINE(7438),
    SINE(7692),  SINE(7943),  SINE(8192),  SINE(8438),  SINE(8682),  SINE(8923),  SINE(9162),
    SINE(9397),  SINE(9630),  SINE(9860),  SINE(10087), SINE(10311), SINE(10531), SINE(10749),
    SINE(10963), SINE(11174), SINE(11381), SINE(11585), SINE(11786), SINE(11982), SINE(12176),
    SINE(12365), SINE(12551), SINE(12733), SINE(12911), SINE(13085), SINE(13255), SINE(13421),
    SINE(13583), SINE(13741), SINE(13894), SINE(14044), SINE(14189), SINE(14330), SINE(14466),
    SINE(14598), SINE(14726), SINE(14849), SINE(14968), SINE(15082), SINE(15191), SINE(15296),
    SINE(15396), SINE(15491), SINE(15582), SINE(15668), SINE(15749), SINE(15826), SINE(15897),
    SINE(15964), SINE(16026), SINE(16083), SINE(16135), SINE(16182), SINE(16225), SINE(16262),
    SINE(16294), SINE(16322), SINE(16344), SINE(16362), SINE(16374), SINE(16382), SINE(16384),
};

/* From 0 to 359. */
static int16_t within_a_turn(int16_t degrees)
{
    degrees %= 360;
    return (int16_t)(degrees < 0 ? degrees + 360 : degrees);
}

static int16_t sine(int16_t degrees)
{
    degrees = within_a_turn(degrees);
    uint8_t folded = (uint8_t)(degrees < 180 ? degrees : degrees - 180);
    const uint8_t *entry = &sines[(size_t)2 * (folded <= 90 ? folded : 180U - folded)];
    int16_t value = (int16_t)(GLCD_READ_FLASH(entry) | GLCD_READ_FLASH(entry + 1) << 8);
    return (int16_t)(degrees < 180 ? value : -value);
}

/* A unit vector on the screen, where y runs down. */
struct direction {
    int16_t x;
    int16_t y;
};

static void point_at(struct direction *direction, int16_t degrees)
{
    direction->x = sine(degrees);
    direction->y = sine((int16_t)(within_a_turn(degrees) - 90));
}

/* Rounds halves away from the centre, so that mirrored angles give mirrored needles. */
static int16_t reach(int16_t centre, int16_t component, uint8_t radius)
{
    uint32_t length = (uint32_t)(component < 0 ? -component : component) * radius;
    int16_t pixels = (int16_t)((length + (1U << (SINE_BITS - 1))) >> SINE_BITS);
    return (int16_t)(component < 0 ? centre - pixels : centre + pixels);
}

void glcd_draw_needle(glcd_display *display, int16_t x, int16_t y, uint8_t inner_radius,
                      uint8_t outer_radius, int16_t angle, glcd_mode mode)
{
    struct direction way;
    if (glcd_is_near(x, y)) {
        point_at(&way, angle);
        glcd_draw_line(display, reach(x, way.x, inner_radius), reach(y, way.y, inner_radius),
                       reach(x, way.x, outer_radius), reach(y, way.y, outer_radius), mode);
    }
}

struct arc {
    struct glcd_round circle;
    struct direction start;
    struct direction end;
    int16_t sweep; /* degrees */
};

/* Positive if the offset is clockwise from the direction, by less than half a turn. */
static int32_t side_of(const struct direction *direction, int16_t dx, int16_t dy)
{
    return (int32_t)direction->x * dy - (int32_t)direction->y * dx;
}

static void paint_if_on_arc(struct arc *arc, int16_t dx, int16_t dy)
{
    const struct glcd_box *area = &arc->circle.pass.area;
    int16_t x = (int16_t)(arc->circle.left + dx);
    int16_t y = (int16_t)(arc->circle.top + dy);
    if (y < area->top || y >= area->bottom || x < area->left || x >= area->right) {
        return;
    }
    bool after_start = side_of(&arc->start, dx, dy) >= 0;
    bool before_end = side_of(&arc->end, dx, dy) <= 0;
    if (arc->sweep < 180 ? after_start && before_end : after_start || before_end) {
        glcd_paint_pixel(&arc->circle.pass, x, y);
    }
}

static void paint_above_and_below(struct arc *arc, int16_t dx, uint8_t dy)
{
    paint_if_on_arc(arc, dx, dy);
    if (dy) {
        paint_if_on_arc(arc, dx, (int16_t)-dy);
    }
}

static void paint_arc(struct arc *arc, uint8_t radius)
{
    struct glcd_circle_walk walk;
    glcd_start_circle(&walk, radius);
    do {
        uint8_t dy = walk.inner;
        do {
            paint_above_and_below(arc, walk.dx, dy);
            if (walk.dx) {
                paint_above_and_below(arc, (int16_t)-walk.dx, dy);
            }
        } while (dy++ != walk.outer);
    } while (glcd_step_circle(&walk));
}

void glcd_draw_arc(glcd_display *display, int16_t x, int16_t y, uint8_t radius, int16_t start,
                   int16_t end, glcd_mode mode)
{
    struct arc arc;
    arc.sweep = within_a_turn((int16_t)(within_a_turn(end) - within_a_turn(start)));
    if ((int32_t)end - start >= 360 || (arc.sweep == 0 && start != end)) {
        /* Every pixel is on one side of a direction or on the other. */
        arc.sweep = 360;
        end = start;
    }
    if (glcd_begin_round(&arc.circle, display, x, y, radius, radius, mode)) {
        point_at(&arc.start, start);
        point_at(&arc.end, end);
        do {
            if (arc.sweep) {
                paint_arc(&arc, radius);
            }
        } while (glcd_next_piece(&arc.circle.pass));
    }
}
