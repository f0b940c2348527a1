/* The glass as text. */
#include <stdlib.h>
#include <unistd.h>

#include "sim/model.h"
#include "sim/palette.h"

const char *glcd_sim_art(glcd_sim *sim)
{
    char *end = sim->art;
    for (int y = 0; y < sim->module.height; y++) {
        for (int x = 0; x < sim->module.width; x++) {
            *end++ = glcd_sim_pixel(sim, x, y) ? '#' : '.';
        }
        *end++ = '\n';
    }
    *end = '\0';
    return sim->art;
}

static bool takes_colour(FILE *out)
{
    const char *refusal = getenv("NO_COLOR");
    return isatty(fileno(out)) && (refusal == NULL || refusal[0] == '\0');
}

static void print_colour(FILE *out, int layer, uint32_t rgb)
{
    fprintf(out, "\033[%d;2;%d;%d;%dm", layer, (uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8),
            (uint8_t)rgb);
}

static void print_rule(FILE *out, int width, const char *left, const char *right)
{
    fputs(left, out);
    for (int x = 0; x < width; x++) {
        fputs("─", out);
    }
    fprintf(out, "%s\n", right);
}

void glcd_sim_print(const glcd_sim *sim, FILE *out)
{
    static const char *const blocks[] = {" ", "▀", "▄", "█"};
    struct palette palette = palette_of(sim->module.controller);
    bool coloured = takes_colour(out);
    print_rule(out, sim->module.width, "╭", "╮");
    for (int y = 0; y < sim->module.height; y += 2) {
        fputs("│", out);
        if (coloured) {
            print_colour(out, 38, palette.on);
            print_colour(out, 48, palette.off);
        }
        for (int x = 0; x < sim->module.width; x++) {
            fputs(blocks[glcd_sim_pixel(sim, x, y) | glcd_sim_pixel(sim, x, y + 1) << 1], out);
        }
        fputs(coloured ? "\033[0m│\n" : "│\n", out);
    }
    print_rule(out, sim->module.width, "╰", "╯");
}
