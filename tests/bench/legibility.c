/* Prints the table of docs/small-fonts.md for the families that are installed. With -v, the
 * flawed characters stand in place of their number. */
#include <string.h>
#include <time.h>

#include "support/flaws.h"
#include "support/installed_face.h"
#include "support/memory.h"

/* The fitting's weights were chosen by looking at these... */
static const char *const tuning[] = {
    "DejaVu Sans", "Liberation Sans",  "FreeSans",        "Noto Sans", "Roboto",    "Lato",
    "DejaVu Sans Mono", "Liberation Mono", "FreeMono", "Inconsolata", "Fira Code",
};

/* ...and never at these, which show how it does on a face that it has not met. */
static const char *const held_out[] = {
    "Open Sans", "Cantarell", "Inter", "Carlito", "Clear Sans", "PT Sans", "Go",
    "Hack", "JetBrains Mono", "Noto Sans Mono", "PT Mono", "Go Mono", "mononoki",
};

static bool verbose;

static void print_list(const char *characters)
{
    if (verbose) {
        printf(" %s |", characters);
    } else {
        printf(" %zu |", strlen(characters));
    }
}

static void print_flaws(struct face *face, struct font font, bool with_clogged)
{
    struct flaws flaws = flaws_find(face, &font);
    print_list(flaws.flawed);
    if (with_clogged) {
        print_list(flaws.clogged);
    }
    font_free(&font);
}

/* Returns the processor's time, in seconds. */
static double print_fit(struct face *face, struct fit_request request, bool with_clogged)
{
    clock_t start = clock();
    struct font font = fitted_font(face, PRINTABLE_ASCII, request);
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    print_flaws(face, font, with_clogged);
    return seconds;
}

static void print_family(const char *family)
{
    struct installed_face installed;
    if (installed_open(&installed, family)) {
        struct face *face = &installed.face;
        printf("| %s |", family);
        print_flaws(face, shrunk_font(face, PRINTABLE_ASCII, 8), false);
        double small = print_fit(face, (struct fit_request){.rows = 8}, true);
        print_fit(face, (struct fit_request){.rows = 8, .mono = true}, false);
        print_flaws(face, shrunk_font(face, PRINTABLE_ASCII, 16), false);
        double big = print_fit(face, (struct fit_request){.rows = 16}, true);
        printf(" %.0f |\n", 1000 * (small > big ? small : big));
    } else {
        fprintf(stderr, "%s is not installed\n", family);
    }
    installed_close(&installed);
}

static void print_table(const char *title, const char *const *families, size_t count)
{
    printf("| %s | Plain, 8 rows | `--small` | clogged | `--small --mono` | Plain, 16 rows | "
           "`--big` | clogged | ms |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|\n",
           title);
    for (size_t i = 0; i < count; i++) {
        print_family(families[i]);
    }
    printf("\n");
}

static void time_ideographs(const char *family)
{
    enum { FIRST = 0x4E00, COUNT = 4000 };
    static char32_t characters[COUNT + 1];
    struct installed_face installed;
    if (installed_open(&installed, family)) {
        for (char32_t i = 0; i < COUNT; i++) {
            characters[i] = FIRST + i;
        }
        clock_t start = clock();
        struct font font = fitted_font(&installed.face, characters, (struct fit_request){.rows = 16});
        printf("%d ideographs of %s at 16 rows: %.1f s\n", COUNT, family,
               (double)(clock() - start) / CLOCKS_PER_SEC);
        font_free(&font);
    }
    installed_close(&installed);
}

int main(int argc, char **argv)
{
    verbose = argc > 1 && strcmp(argv[1], "-v") == 0;
    print_table("Tuned on", tuning, COUNT_OF(tuning));
    print_table("Held out", held_out, COUNT_OF(held_out));
    time_ideographs("WenQuanYi Micro Hei");
    return 0;
}
