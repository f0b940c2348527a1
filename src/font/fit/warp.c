#include "font/fit/warp.h"

#include <stdlib.h>
#include <string.h>

static const double OFF_GRID_COST = 0.06;
static const double DRIFT_COST = 0.1;  /* times the square of a guide's way from its place */
static const double LOST_END_COST = 2; /* times the square of a lost end's length */

/* The cheapest ways found to place the guides so far, in order. */
struct beam {
    struct warp warps[MAX_WARPS];
    int count;
    int capacity;
};

static void offer(struct beam *beam, const struct warp *from, int guide, int line, double cost)
{
    cost += from->cost;
    if (beam->count == beam->capacity && cost >= beam->warps[beam->count - 1].cost) {
        return;
    }
    beam->count = smaller(beam->count + 1, beam->capacity);
    int i = beam->count - 1;
    for (; i > 0 && beam->warps[i - 1].cost > cost; i--) {
        beam->warps[i] = beam->warps[i - 1];
    }
    beam->warps[i] = *from;
    beam->warps[i].line[guide] = (short)line;
    beam->warps[i].cost = cost;
}

static double bond_cost(const struct guides *guides, const struct warp *warp, int guide, int line)
{
    double cost = 0;
    for (int i = 0; i < guide; i++) {
        struct bond bond = guides->bonds[guide][i];
        int distance = line - warp->line[i];
        if (warp->line[i] == OFF_GRID) {
            continue;
        }
        if (distance < bond.distance) {
            cost += bond.cost * (double)(bond.distance - distance);
        } else if (bond.exact) {
            cost += bond.cost * (double)(distance - bond.distance);
        }
    }
    return cost;
}

/* Neighbouring guides are joined as by springs, the short ones stiffer. */
static double strain_cost(const struct guides *guides, int previous, int guide, double natural,
                          int distance)
{
    double cost = (distance - natural) * (distance - natural) / (natural + 0.5);
    bool end_lost = (previous == 0 && guides->at[0].has_end) ||
                    (guide == guides->count - 1 && guides->at[guide].has_end);
    return cost +
           (distance == 0 && end_lost && natural > 0.4 ? LOST_END_COST * natural * natural : 0);
}

static void extend(struct beam *beam, const struct warp *warp, const struct guides *guides,
                   struct warp_goal goal, int index)
{
    const struct guide *guide = &guides->at[index];
    double place = goal.first + (guide->at - guides->at[0].at) * goal.scale;
    place = fmax(0, fmin(place, goal.last_line));
    int previous = index - 1;
    while (previous > 0 && warp->line[previous] == OFF_GRID) {
        previous--;
    }
    int start = index > 0 ? warp->line[previous] : 0;
    double natural = index > 0 ? (guide->at - guides->at[previous].at) * goal.scale : place;
    int low = clamp((int)fmin(start + natural, place) - 1, start, goal.last_line);
    int high = clamp((int)fmax(start + natural, place) + 2, start, goal.last_line);
    if (index == 0 && goal.from_start) {
        low = high = 0;
    }
    for (int line = low; line <= high; line++) {
        double cost = DRIFT_COST * (line - place) * (line - place);
        cost += bond_cost(guides, warp, index, line);
        cost += index > 0 ? strain_cost(guides, previous, index, natural, line - start) : 0;
        cost += line == guide->pin ? 0 : guide->pin_cost * sqrt(abs(line - guide->pin));
        offer(beam, warp, index, line, cost);
    }
    if (guide->optional && guide->pin_cost == 0) {
        offer(beam, warp, index, OFF_GRID, OFF_GRID_COST);
    }
}

int warps_find(const struct guides *guides, struct warp_goal goal, struct warp *warps, int wanted)
{
    struct beam beams[2];
    beams[0].warps[0] = (struct warp){0};
    beams[0].count = 1;
    for (int guide = 0; guide < guides->count; guide++) {
        const struct beam *from = &beams[guide % 2];
        struct beam *to = &beams[(guide + 1) % 2];
        to->count = 0;
        to->capacity = smaller(3 * wanted + 6, MAX_WARPS);
        for (int i = 0; i < from->count; i++) {
            extend(to, &from->warps[i], guides, goal, guide);
        }
    }
    const struct beam *last = &beams[guides->count % 2];
    int count = smaller(wanted, last->count);
    memcpy(warps, last->warps, (size_t)count * sizeof *warps);
    return count;
}

struct warp_map warp_map(const struct guides *guides, const struct warp *warp)
{
    struct warp_map map = {0};
    for (int i = 0; i < guides->count; i++) {
        if (warp->line[i] != OFF_GRID) {
            map.dots[map.count] = guides->at[i].low;
            map.dots[map.count + 1] = guides->at[i].high;
            map.pixels[map.count] = map.pixels[map.count + 1] = warp->line[i];
            map.count += 2;
        }
    }
    return map;
}

static double interpolate(const double *from, const double *to, int count, double value)
{
    int i = 0;
    while (i < count && from[i] <= value) {
        i++;
    }
    if (i == 0 || i == count) {
        return to[i == 0 ? 0 : count - 1];
    }
    return to[i - 1] + (to[i] - to[i - 1]) * (value - from[i - 1]) / (from[i] - from[i - 1]);
}

double warp_to_pixels(const struct warp_map *map, double dots)
{
    return interpolate(map->dots, map->pixels, map->count, dots);
}

double warp_to_dots(const struct warp_map *map, double pixels)
{
    return interpolate(map->pixels, map->dots, map->count, pixels);
}
