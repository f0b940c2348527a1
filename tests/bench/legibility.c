/* Prints the tables of docs/small-fonts.md, for the families that are installed. */
#include <string.h>
#include <time.h>

#include "support/flaws.h"
#include "support/installed_face.h"
#include "support/memory.h"

enum {
    MOST_NAMED = 4
};

struct family {
    const char *name;
    const char *package; /* in Debian */
};

/* The fitting's rules and weights were chosen by looking at these... */
static const struct family tuning[] = {
    {"DejaVu Sans", "fonts-dejavu-core"},
    {"FreeSans", "fonts-freefont-ttf"},
    {"Lato", "fonts-lato"},
    {"Liberation Sans", "fonts-liberation"},
    {"Noto Sans", "fonts-noto-core"},
    {"Roboto", "fonts-roboto-unhinted"},
    {"DejaVu Sans Mono", "fonts-dejavu-core"},
    {"Fira Code", "fonts-firacode"},
    {"FreeMono", "fonts-freefont-ttf"},
    {"Inconsolata", "fonts-inconsolata"},
    {"Liberation Mono", "fonts-liberation"},
    {"Andika", "fonts-sil-andika"},
    {"B612", "fonts-b612"},
    {"Cabin", "fonts-cabin"},
    {"Cantarell", "fonts-cantarell"},
    {"Carlito", "fonts-crosextra-carlito"},
    {"Clear Sans", "fonts-clear-sans"},
    {"Gillius ADF", "fonts-adf-gillius"},
    {"Go", "fonts-go"},
    {"Inter", "fonts-inter-variable"},
    {"Karla", "fonts-karla"},
    {"Manrope", "fonts-manrope"},
    {"Open Sans", "fonts-open-sans"},
    {"Oxygen-Sans", "fonts-oxygen"},
    {"PT Sans", "fonts-paratype"},
    {"Agave", "fonts-agave"},
    {"Anonymous Pro", "fonts-anonymous-pro"},
    {"B612 Mono", "fonts-b612"},
    {"Courier Prime", "fonts-courier-prime"},
    {"Fantasque Sans Mono", "fonts-fantasque-sans"},
    {"Go Mono", "fonts-go"},
    {"Hack", "fonts-hack"},
    {"Hermit", "fonts-hermit"},
    {"JetBrains Mono", "fonts-jetbrains-mono"},
    {"League Mono", "fonts-league-mono"},
    {"Monoid", "fonts-monoid"},
    {"mononoki", "fonts-mononoki"},
    {"Noto Sans Mono", "fonts-noto-mono"},
    {"Oxygen Mono", "fonts-oxygen"},
    {"PT Mono", "fonts-paratype"},
};

/* ...and not at these, which show how it does on a face that it has not met. */
static const struct family held_out[] = {
    {"Junction", "fonts-junction"},
    {"Quicksand", "fonts-quicksand"},
    {"Tuffy", "fonts-tuffy"},
    {"Universalis ADF Std", "fonts-adf-universalis"},
    {"WenQuanYi Micro Hei", "fonts-wqy-microhei"},
    {"Courier Prime Code", "fonts-courier-prime"},
    {"WenQuanYi Micro Hei Mono", "fonts-wqy-microhei"},
};

/* Frees the font. */
static void print_flaws(struct face *face, struct font font)
{
    struct flaws flaws = flaws_find(face, &font);
    size_t count = strlen(flaws.flawed);
    printf(count > 0 && count <= MOST_NAMED ? " %zu (%s) |" : " %zu |", count, flaws.flawed);
    font_free(&font);
}

/* Returns the processor's time, in seconds. */
static double print_fit(struct face *face, struct fit_request request)
{
    clock_t start = clock();
    struct font font = fitted_font(face, PRINTABLE_ASCII, request);
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    print_flaws(face, font);
    return seconds;
}

static void print_family(struct family family)
{
    struct installed_face installed;
    if (installed_open(&installed, family.name)) {
        struct face *face = &installed.face;
        printf("| %s |", family.name);
        print_flaws(face, shrunk_font(face, PRINTABLE_ASCII, 8));
        double small = print_fit(face, (struct fit_request){.rows = 8});
        print_fit(face, (struct fit_request){.rows = 8, .mono = true});
        print_flaws(face, shrunk_font(face, PRINTABLE_ASCII, 16));
        double big = print_fit(face, (struct fit_request){.rows = 16});
        printf(" %.0f |\n", 1000 * (small > big ? small : big));
    } else {
        fprintf(stderr, "%s is left out: install %s\n", family.name, family.package);
    }
    installed_close(&installed);
}

static void print_table(const char *title, const struct family *families, size_t count)
{
    printf("| %s | Plain, 8 rows | `--small` | `--small --mono` | Plain, 16 rows | `--big` | ms |\n"
           "|---|--:|--:|--:|--:|--:|--:|\n",
           title);
    for (size_t i = 0; i < count; i++) {
        print_family(families[i]);
    }
    printf("\n");
}

/* Takes one in `step` of the first 4,000: neighbouring codes are alike in their number of strokes.
 */
static void time_ideographs(const char *family, char32_t step)
{
    enum {
        FIRST = 0x4E00,
        COUNT = 4000
    };
    char32_t characters[COUNT + 1] = {0};
    struct installed_face installed;
    if (installed_open(&installed, family)) {
        for (char32_t i = 0; i < COUNT / step; i++) {
            characters[i] = FIRST + i * step;
        }
        clock_t start = clock();
        struct font font =
            fitted_font(&installed.face, characters, (struct fit_request){.rows = 16});
        printf("%zu ideographs of %s at 16 rows: %.2f s\n", font.glyph_count, family,
               (double)(clock() - start) / CLOCKS_PER_SEC);
        font_free(&font);
    }
    installed_close(&installed);
}

int main(void)
{
    print_table("Tuned on", tuning, COUNT_OF(tuning));
    print_table("Held out", held_out, COUNT_OF(held_out));
    time_ideographs("WenQuanYi Micro Hei", 10);
    time_ideographs("WenQuanYi Micro Hei", 1);
    return 0;
}
