/* Runs the benchmark programs in a folder, and prints their figures as the tables of
 * docs/performance.md, beside the targets and the peers' figures. */
#include <stdlib.h>

#include "import/text_art.h"
#include "run.h"
#include "support/file.h"

enum program {
    FRAME,
    STRIP,
    DIRECT,
    HELLO_DIRECT,
    HELLO_STRIP,
    PROGRAMS
};

static const char *const names[PROGRAMS] = {"frame", "strip", "direct", "hello-direct",
                                            "hello-strip"};

/* 0 is no figure. */
static const struct {
    const char *title;
    unsigned long targets[3]; /* frame, strip, direct */
    unsigned long peers[4];   /* u8g2 with 128 B and with 1 KiB, Adafruit GFX, a specialist */
} workloads[LAST_WORKLOAD + 1] = {
    [1] = {"text on pages", {41000, 50000, 41000}, {2130637, 904809, 634900, 165105}},
    [2] = {"text across pages", {56000, 92000}, {2311339, 792575, 559129}},
    [3] = {"dashboard", {40000, 70000}, {492223, 206528, 138103}},
    [4] = {"one digit changes", {6000, 15000}, {237128, 66012, 47915}},
    [5] = {"images", {36000, 48000}, {292973, 243186, 478425, 44734}},
    [6] = {"lines", {83000, 190000}, {1516545, 804136, 496140}},
    [7] = {"background", {20000, 20000, 20000}, {35719, 31253, 23871}},
    [8] = {"16 px text", {44000, 60000}, {0, 0, 218369}},
    [9] = {"compressed text", {127000, 240000}, {950560, 381440}},
};

static void print_cell(unsigned long number, int width)
{
    char text[32] = "";
    if (number >= 1000000) {
        snprintf(text, sizeof text, "%lu,%03lu,%03lu", number / 1000000, number / 1000 % 1000,
                 number % 1000);
    } else if (number >= 1000) {
        snprintf(text, sizeof text, "%lu,%03lu", number / 1000, number % 1000);
    } else if (number > 0) {
        snprintf(text, sizeof text, "%lu", number);
    }
    printf(" %*s |", width, text);
}

static void print_workloads(const struct results *results)
{
    puts("| Workload             | Surface |  Cycles |  Target | Bus bytes | Stack | u8g2 128 B |"
         " u8g2 1 KiB | Adafruit | Specialist |\n"
         "|----------------------|---------|--------:|--------:|----------:|------:|-----------:|"
         "-----------:|---------:|-----------:|");
    for (int number = 1; number <= LAST_WORKLOAD; number++) {
        for (int program = FRAME; program <= DIRECT; program++) {
            const struct measurement *measured = &results[program].workloads[number];
            if (!workloads[number].targets[program]) {
                continue;
            }
            printf("| W%d %-17s | %-7s |", number, workloads[number].title, names[program]);
            print_cell(measured->cycles, 7);
            print_cell(workloads[number].targets[program], 7);
            print_cell(measured->bus_bytes, 9);
            print_cell(measured->stack, 5);
            for (int peer = 0; peer < 4; peer++) {
                print_cell(program == FRAME ? workloads[number].peers[peer] : 0,
                           peer == 2 ? 8 : 10);
            }
            putchar('\n');
        }
    }
}

static void print_size(const char *name, const char *library, const unsigned long bytes[6])
{
    printf("| %-12s | %-12s |", name, library);
    for (int i = 0; i < 6; i++) {
        print_cell(bytes[i], i == 2 ? 10 : 6);
    }
    putchar('\n');
}

static void print_sizes(const struct results *results)
{
    static const unsigned long targets[PROGRAMS][3] = {
        [HELLO_DIRECT] = {2200, 54, 96}, [HELLO_STRIP] = {3600, 200, 96}};
    puts("| Program      | Library      |  Flash | Target | Static RAM | Target |  Stack | Target "
         "|\n"
         "|--------------|--------------|-------:|-------:|-----------:|-------:|-------:|-------:"
         "|");
    for (int program = 0; program < PROGRAMS; program++) {
        const struct results *measured = &results[program];
        print_size(names[program], "glcd",
                   (unsigned long[]){measured->flash, targets[program][0], measured->ram,
                                     targets[program][1], measured->stack, targets[program][2]});
    }
    print_size("hello", "SSD1306Ascii", (unsigned long[]){2238, 0, 54, 0, 47, 0});
    print_size("hello", "u8g2 128 B", (unsigned long[]){5498, 0, 377, 0, 52, 0});
    print_size("hello + heap", "Adafruit", (unsigned long[]){8226, 0, 140 + 1024, 0, 73, 0});
}

static bool load_font(const char *folder, const char *name, struct font *font)
{
    struct diag diag = {.stream = stderr, .program = "bench"};
    struct buffer path = {0};
    struct buffer bytes = {0};
    buffer_printf(&path, "%s/%s.txt", folder, name);
    bool ok = file_read(buffer_text(&path), &bytes, &diag) &&
              text_art_read(bytes.bytes, bytes.size, font, &diag);
    buffer_free(&path);
    buffer_free(&bytes);
    return ok;
}

static bool measure(const char *folder, enum program program, const struct bench_fonts *fonts,
                    struct results *results)
{
    struct buffer elf = {0};
    struct buffer path = {0};
    buffer_printf(&elf, "%s/%s.elf", folder, names[program]);
    buffer_printf(&path, "%s/%s.profile", folder, names[program]);
    FILE *profile = fopen(buffer_text(&path), "w");
    bool ok = profile && run_program(buffer_text(&elf), fonts, results, profile);
    if (!profile || fclose(profile) != 0) {
        perror(buffer_text(&path));
        ok = false;
    }
    buffer_free(&elf);
    buffer_free(&path);
    return ok;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: renderer-bench FOLDER\n", stderr);
        return 2;
    }
    struct bench_fonts fonts = {0};
    struct results results[PROGRAMS];
    bool ok =
        load_font(argv[1], "cell_font", &fonts.cell) && load_font(argv[1], "sans", &fonts.sans);
    for (enum program program = FRAME; ok && program < PROGRAMS; program++) {
        ok = measure(argv[1], program, &fonts, &results[program]);
    }
    if (ok) {
        print_workloads(results);
        putchar('\n');
        print_sizes(results);
    }
    font_free(&fonts.cell);
    font_free(&fonts.sans);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
