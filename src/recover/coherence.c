#include "recover/coherence.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* A context has a bit for each of these. */
static const struct {
    int x;
    int y;
    double weight; /* the log-odds that it adds for its own colour, before anything is learnt */
} neighbours[] = {{-1, 0, 1.5}, {0, -1, 1.5}, {-1, -1, -0.7},
                  {1, -1, 0.6}, {-2, 0, 0.1}, {0, -2, 0.1}};

enum {
    NEIGHBOURS = sizeof neighbours / sizeof neighbours[0],
    CONTEXTS = 1 << NEIGHBOURS,
    PERIOD = 4, /* of the usual halftones and fill patterns */
    MARGIN = 2 * PERIOD,
    REACH = 4, /* of the wider model, on each side and upwards */
    SPAN = 2 * REACH + 1,
    WEIGHTS = REACH * SPAN + REACH
};

/* How many pixels of evidence the first expectation is worth. */
#define CONFIDENCE 4.0

/* For the wider model: how much of the first expectation it starts with, and how fast it learns. */
#define FIRST_TRUST    0.3
#define LEARNING_RATE  0.6F
#define FIRST_SURPRISE 10.0F

/* A copy with paper around it, so that every pixel has all its neighbours. */
static struct bitmap with_margin(const struct bitmap *bitmap)
{
    return bitmap_crop(bitmap, (struct rect){-MARGIN, -MARGIN, bitmap->width + 2 * MARGIN,
                                             bitmap->height + MARGIN});
}

static double expected_ink(unsigned context)
{
    double odds = 0;
    for (int i = 0; i < NEIGHBOURS; i++) {
        odds += context >> i & 1 ? neighbours[i].weight : -neighbours[i].weight;
    }
    return 1 / (1 + exp(-odds));
}

/* An adaptive coder's total does not depend on the pixels' order: it is a beta-binomial. */
static double context_cost(unsigned context, double paper, double ink)
{
    double a = CONFIDENCE * expected_ink(context);
    double b = CONFIDENCE - a;
    double chance = lgamma(a + ink) - lgamma(a) + lgamma(b + paper) - lgamma(b) -
                    lgamma(CONFIDENCE + ink + paper) + lgamma(CONFIDENCE);
    return -chance / log(2);
}

/* Of eight pixels at once: each is a byte of 0 or 1, so no shift carries into the next. */
static void find_contexts(uint8_t contexts[static 8], const uint8_t *pixels, const int *offsets)
{
    uint64_t all = 0;
    for (int i = NEIGHBOURS; i-- > 0;) {
        uint64_t eight;
        memcpy(&eight, pixels + offsets[i], sizeof eight);
        all = all << 1 | eight;
    }
    memcpy(contexts, &all, sizeof all);
}

static double cost_by_contexts(const struct bitmap *padded, int distance)
{
    int offsets[NEIGHBOURS];
    for (int i = 0; i < NEIGHBOURS; i++) {
        offsets[i] = distance * (neighbours[i].y * padded->width + neighbours[i].x);
    }
    unsigned counts[CONTEXTS][2] = {{0}};
    for (int y = MARGIN; y < padded->height; y++) {
        for (int x = MARGIN; x < padded->width - MARGIN; x += 8) {
            const uint8_t *pixels = &padded->pixels[y * padded->width + x];
            uint8_t contexts[8];
            find_contexts(contexts, pixels, offsets);
            for (int i = 0; i < 8 && x + i < padded->width - MARGIN; i++) {
                counts[contexts[i]][pixels[i]]++;
            }
        }
    }
    double cost = 0;
    for (unsigned context = 0; context < CONTEXTS; context++) {
        if (counts[context][0] || counts[context][1]) {
            cost += context_cost(context, counts[context][0], counts[context][1]);
        }
    }
    return cost;
}

double coherence_of_edges(const struct bitmap *bitmap)
{
    struct bitmap padded = with_margin(bitmap);
    double cost = fmin(cost_by_contexts(&padded, 1), cost_by_contexts(&padded, PERIOD));
    bitmap_free(&padded);
    return cost;
}

struct learner {
    float weights[WEIGHTS]; /* row by row, up to the pixel itself */
    float surprise;         /* the squared errors so far: the more of them, the smaller a step */
};

/* One step of logistic regression. Returns the chance that it gave to the pixel's true colour. */
static float learn(struct learner *learner, const uint8_t *corner, int stride)
{
    static const float signs[] = {-1, 1};
    float around[WEIGHTS + SPAN];
    for (int y = 0; y <= REACH; y++) {
        for (int x = 0; x < SPAN; x++) {
            around[y * SPAN + x] = signs[corner[y * stride + x]];
        }
    }
    float odds = 0;
    for (int i = 0; i < WEIGHTS; i++) {
        odds += learner->weights[i] * around[i];
    }
    float error = (float)corner[REACH * stride + REACH] - 1 / (1 + expf(-odds));
    learner->surprise += error * error;
    float step = error * LEARNING_RATE / sqrtf(learner->surprise);
    for (int i = 0; i < WEIGHTS; i++) {
        learner->weights[i] += step * around[i];
    }
    return fmaxf(1 - fabsf(error), FLT_EPSILON);
}

double coherence_of_tones(const struct bitmap *bitmap)
{
    struct learner learner = {.surprise = FIRST_SURPRISE};
    for (int i = 0; i < NEIGHBOURS; i++) {
        learner.weights[WEIGHTS + neighbours[i].y * SPAN + neighbours[i].x] =
            (float)(neighbours[i].weight * FIRST_TRUST);
    }
    struct bitmap padded = with_margin(bitmap);
    double cost = 0;
    for (int y = 0; y < bitmap->height; y++) {
        for (int x = 0; x < bitmap->width; x++) {
            int corner = (y + MARGIN - REACH) * padded.width + x + MARGIN - REACH;
            cost -= log2f(learn(&learner, &padded.pixels[corner], padded.width));
        }
    }
    bitmap_free(&padded);
    return cost;
}
