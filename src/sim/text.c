/* The glass as text. */
#include <stdlib.h>
#include <sys/ioctl.h>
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

static bool is_narrower(FILE *out, int columns)
{
    struct winsize size = {0};
    return ioctl(fileno(out), TIOCGWINSZ, &size) == 0 && size.ws_col > 0 && size.ws_col < columns;
}

static void print_half_blocks(const glcd_sim *sim, int x, int y, FILE *out)
{
    static const char *const blocks[] = {" ", "▀", "▄", "█"};
    fputs(blocks[glcd_sim_pixel(sim, x, y) | glcd_sim_pixel(sim, x, y + 1) << 1], out);
}

static void print_braille(const glcd_sim *sim, int x, int y, FILE *out)
{
    static const int bits[4][2] = {{0, 3}, {1, 4}, {2, 5}, {6, 7}};
    int dots = 0;
    for (int i = 0; i < 8; i++) {
        dots |= glcd_sim_pixel(sim, x + i % 2, y + i / 2) << bits[i / 2][i % 2];
    }
    fprintf(out, "\xE2%c%c", 0xA0 | dots >> 6, 0x80 | (dots & 0x3F)); /* U+2800 + dots */
}

void glcd_sim_print(const glcd_sim *sim, FILE *out)
{
    struct palette palette = palette_of(sim->module.controller);
    bool coloured = takes_colour(out);
    bool compact = is_narrower(out, sim->module.width + 2);
    int across = compact ? 2 : 1; /* pixels to a character, which is twice as high */
    int characters = (sim->module.width + across - 1) / across;

    print_rule(out, characters, "╭", "╮");
    for (int y = 0; y < sim->module.height; y += 2 * across) {
        fputs("│", out);
        if (coloured) {
            print_colour(out, 38, palette.on);
            print_colour(out, 48, palette.off);
        }
        for (int x = 0; x < sim->module.width; x += across) {
            (compact ? print_braille : print_half_blocks)(sim, x, y, out);
        }
        fputs(coloured ? "\033[0m│\n" : "│\n", out);
    }
    print_rule(out, characters, "╰", "╯");
}
