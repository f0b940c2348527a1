/* The same pixels as line.c's general way, with every sum in a byte. */
#include "short_line.h"

/* The line's length along one axis, and the first and last steps along it that are in the area. */
struct axis {
    uint8_t length;
    uint8_t first;
    uint8_t last;
};

struct walk {
    struct axis major;
    struct axis minor;
    uint8_t slack; /* until the next step along the minor axis */
    uint8_t *byte;
    uint8_t bit;
    uint8_t stride;
    int8_t sideways;
};

/* Moves both axes' `first` on to the first pixel that is past them both. */
GLCD_INLINE void enter(struct walk *walk)
{
    uint8_t major = walk->major.length;
    uint8_t minor = walk->minor.length;
    uint8_t error = major / 2;
    uint8_t moved = 0;
    if (walk->major.first) {
        moved = glcd_divide((uint16_t)((uint16_t)walk->major.first * minor + error), major, &error);
    }
    if (moved < walk->minor.first) {
        uint16_t needed = (uint16_t)((uint16_t)walk->minor.first * major - major / 2);
        walk->major.first = glcd_divide((uint16_t)(needed + minor - 1), minor, &error);
        error = (uint8_t)(minor - 1 - error);
    } else {
        walk->minor.first = moved;
    }
    walk->slack = (uint8_t)(major - 1 - error);
}

GLCD_INLINE void step_down(struct walk *walk)
{
    walk->bit = (uint8_t)(walk->bit << 1);
    if (!walk->bit) {
        walk->bit = 1;
        walk->byte += walk->stride;
    }
}

/* Inlined with constants, this is a loop for each slope and for OR, with no choices left in it. */
GLCD_INLINE void walk_line(struct walk *walk, bool steep, uint8_t set, uint8_t flip)
{
    uint8_t steps = (uint8_t)(walk->major.last - walk->major.first + 1);
    uint8_t sidesteps = (uint8_t)(walk->minor.last - walk->minor.first + 1);
    for (;;) {
        *walk->byte = (uint8_t)((*walk->byte | (walk->bit & set)) ^ (walk->bit & flip));
        if (--steps == 0) {
            return;
        }
        if (walk->slack < walk->minor.length) {
            if (--sidesteps == 0) {
                return;
            }
            walk->slack = (uint8_t)(walk->slack + walk->major.length);
            if (steep) {
                walk->byte += walk->sideways;
            } else {
                step_down(walk);
            }
        }
        walk->slack = (uint8_t)(walk->slack - walk->minor.length);
        if (steep) {
            step_down(walk);
        } else {
            walk->byte += walk->sideways;
        }
    }
}

void glcd_paint_short_line(const glcd_pass *pass, uint8_t x, uint8_t y, uint8_t x1, uint8_t y1)
{
    GLCD_IN_BASE_REGISTER(pass);
    struct walk walk;
    struct axis columns;
    struct axis rows;
    uint8_t right = (uint8_t)(pass->area.right - 1);
    if (x1 < x) {
        walk.sideways = -1;
        columns.length = (uint8_t)(x - x1);
        columns.first = (uint8_t)(x - glcd_min(x, right));
        columns.last = (uint8_t)(x - glcd_max(x1, pass->area.left));
    } else {
        walk.sideways = 1;
        columns.length = (uint8_t)(x1 - x);
        columns.first = (uint8_t)(glcd_max(x, pass->area.left) - x);
        columns.last = (uint8_t)(glcd_min(x1, right) - x);
    }
    rows.length = (uint8_t)(y1 - y);
    rows.first = (uint8_t)(glcd_max(y, pass->area.top) - y);
    rows.last = (uint8_t)(glcd_min(y1, (uint8_t)(pass->area.bottom - 1)) - y);

    bool steep = rows.length > columns.length;
    if (steep) {
        walk.major = rows;
        walk.minor = columns;
    } else {
        walk.major = columns;
        walk.minor = rows;
    }
    enter(&walk);
    if (walk.major.first > walk.major.last || walk.minor.first > walk.minor.last) {
        return;
    }
    y = (uint8_t)(y + (steep ? walk.major.first : walk.minor.first));
    x = (uint8_t)(x + (steep ? walk.minor.first : walk.major.first) * walk.sideways);
    walk.byte = glcd_pixel_byte(pass, x, y);
    walk.bit = glcd_row_bit(y);
    walk.stride = pass->stride;
    if (pass->flip && steep) {
        walk_line(&walk, true, pass->set, 0xFF);
    } else if (pass->flip) {
        walk_line(&walk, false, pass->set, 0xFF);
    } else if (steep) {
        walk_line(&walk, true, 0xFF, 0);
    } else {
        walk_line(&walk, false, 0xFF, 0);
    }
}
