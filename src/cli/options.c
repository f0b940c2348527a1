#include "cli/options.h"

#include <getopt.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <glcd/version.h>

#include "cli/help.h"
#include "cli/option_values.h"
#include "cli/output.h"
#include "support/extension.h"
#include "support/file.h"
#include "support/memory.h"
#include "support/spelling.h"

struct parser {
    const struct command *command;
    struct common_options *common;
    void *settings;
    struct diag *diag;
    struct option_spec *specs;
    struct option *long_options;
    const char **names;
    struct buffer letters;
};

static void gather_specs(struct parser *parser)
{
    const char *output_help = parser->command->output_help;
    const struct option_spec common[] = {
        {.help = "Common to all glcd tools"},
        {OPTION_OUTPUT, "output", "FILE",
         output_help ? output_help : "write to FILE (default: standard output)"},
        {OPTION_FORMAT, "format", "FORMAT", "what to write (default: by the output's extension)"},
        {OPTION_NAME, "name", "NAME", parser->command->name_help},
        {OPTION_PREVIEW, "preview", "[=FILE.png]", "show the result on the terminal, or in a PNG"},
        {OPTION_STRICT, "strict", NULL, "fail if there is any warning"},
        {OPTION_QUIET, "quiet", NULL, "print errors only"},
        {OPTION_HELP, "help", NULL, "show this help"},
        {OPTION_VERSION, "version", NULL, "show the version"},
    };
    size_t own = 0;
    while (parser->command->options[own].help) {
        own++;
    }
    size_t rows = own + COUNT_OF(common) + 1;
    parser->specs = allocate(rows, sizeof *parser->specs);
    parser->long_options = allocate(rows, sizeof *parser->long_options);
    parser->names = allocate(rows, sizeof *parser->names);
    memcpy(parser->specs, parser->command->options, own * sizeof *parser->specs);
    memcpy(parser->specs + own, common, sizeof common);
}

static void prepare_getopt(struct parser *parser)
{
    /* "-" keeps operands in their place; ":" tells a missing value from an unknown option. */
    buffer_add_text(&parser->letters, "-:");
    size_t count = 0;
    for (const struct option_spec *spec = parser->specs; spec->help; spec++) {
        if (!spec->name) {
            continue;
        }
        int argument = no_argument;
        if (spec->value) {
            argument = spec->value[0] == '[' ? optional_argument : required_argument;
        }
        parser->names[count] = spec->name;
        parser->long_options[count++] = (struct option){spec->name, argument, NULL, spec->id};
        if (spec->id < 256) {
            buffer_printf(&parser->letters, "%c%.*s", spec->id, argument, "::");
        }
    }
    optind = 0;
}

static const struct option_spec *find_spec(const struct parser *parser, int id)
{
    static const struct option_spec operand = {OPTION_OPERAND, "", NULL, ""};
    for (const struct option_spec *spec = parser->specs; spec->help; spec++) {
        if (spec->name && spec->id == id) {
            return spec;
        }
    }
    return &operand;
}

static const char *nearest_option(const struct parser *parser, const char *name)
{
    for (const struct option_synonym *word = parser->command->synonyms; word && word->theirs;
         word++) {
        if (strcmp(name, word->theirs) == 0) {
            return word->ours;
        }
    }
    return spelling_nearest(name, parser->names);
}

static bool refuse_unknown(const struct parser *parser, const char *word)
{
    char *typed = copy_string(word);
    typed[strcspn(typed, "=")] = '\0';
    const char *nearest = nearest_option(parser, typed + strspn(typed, "-"));
    struct buffer hint = {0};
    if (nearest) {
        buffer_printf(&hint, "did you mean '--%s'?", nearest);
    } else {
        buffer_printf(&hint, "'%s --help' lists the options", parser->command->program);
    }
    diag_report_error(parser->diag, buffer_text(&hint), "unknown option '%s'", typed);
    buffer_free(&hint);
    free(typed);
    return false;
}

/* getopt_long takes any unique prefix, which a later option would break in someone's script. */
static bool is_abbreviated(const struct option_spec *spec, const char *word)
{
    return strncmp(word, "--", 2) == 0 && strcspn(word + 2, "=") != strlen(spec->name);
}

static bool refuse_option(const struct parser *parser, int id, const char *word)
{
    const struct option_spec *spec = find_spec(parser, optopt);
    if (spec->id == OPTION_OPERAND || is_abbreviated(spec, word)) {
        return refuse_unknown(parser, word);
    }
    if (id == ':') {
        return diag_error(parser->diag, "--help describes it", "--%s needs a value: --%s %s",
                          spec->name, spec->name, spec->value);
    }
    return diag_error(parser->diag, "leave out the '=' and what follows it", "--%s takes no value",
                      spec->name);
}

static bool take_option(const struct parser *parser, const struct option_spec *spec,
                        const char *value)
{
    struct common_options *common = parser->common;
    int index;
    if (value && !*value && (spec->id == OPTION_OUTPUT || spec->id == OPTION_PREVIEW)) {
        return diag_error(parser->diag, "give a file name", "--%s is empty", spec->name);
    }
    switch (spec->id) {
    case OPTION_OUTPUT:
        common->output = value && strcmp(value, "-") != 0 ? value : NULL;
        return true;
    case OPTION_FORMAT:
        common->format = value;
        return option_choice(spec, value, parser->command->formats, &index, parser->diag);
    case OPTION_NAME:
        common->name = value;
        return true;
    case OPTION_PREVIEW:
        common->preview = true;
        common->preview_file = value;
        return !value || !path_has_extension(value, "bmp gif jpg jpeg svg txt") ||
               diag_error(parser->diag, "name a .png file", "a preview is a PNG, not a .%s file",
                          path_extension(value));
    case OPTION_STRICT:
        common->strict = true;
        return true;
    case OPTION_QUIET:
        parser->diag->quiet = true;
        return true;
    default:
        return parser->command->take(parser->settings, spec, value, parser->diag);
    }
}

/* An optional value needs its "=". After a space, the preview's file would pass for an input. */
static bool check_after_preview(const struct parser *parser, const char *next)
{
    if (!next || *next == '-' || strcmp(path_extension(next), "png") != 0 ||
        access(next, F_OK) == 0) {
        return true;
    }
    return diag_error(parser->diag, "to save the preview in it, write --preview=FILE.png, with '='",
                      "there is no file '%s' to read", next);
}

static int print_information(const struct parser *parser, int id)
{
    struct outputs outputs = {0};
    struct buffer *text = outputs_add(&outputs, NULL);
    if (id == OPTION_HELP) {
        help_add(text, parser->command, parser->specs);
    } else {
        buffer_printf(text, "%s %s\n", parser->command->program, GLCD_VERSION);
    }
    bool written = outputs_write(&outputs, parser->diag);
    outputs_free(&outputs);
    return written ? EXIT_OK : EXIT_WORK_FAILED;
}

static bool read_arguments(const struct parser *parser, int argc, char **argv, int *status)
{
    *status = EXIT_WRONG_CALL;
    bool has_operand = false;
    for (;;) {
        const char *word = argv[optind > 0 ? optind : 1];
        int id = getopt_long(argc, argv, buffer_text(&parser->letters), parser->long_options, NULL);
        if (id == -1) {
            break;
        }
        if (id == '?' || id == ':') {
            return refuse_option(parser, id, word);
        }
        const struct option_spec *spec = find_spec(parser, id);
        if (is_abbreviated(spec, word)) {
            return refuse_unknown(parser, word);
        }
        if (id == OPTION_HELP || id == OPTION_VERSION) {
            *status = print_information(parser, id);
            return false;
        }
        if (!take_option(parser, spec, optarg)) {
            return false;
        }
        has_operand |= spec->id == OPTION_OPERAND;
        if (id == OPTION_PREVIEW && !optarg && has_operand &&
            !check_after_preview(parser, argv[optind])) {
            return false;
        }
    }
    for (int i = optind; i < argc; i++) {
        if (!take_option(parser, find_spec(parser, OPTION_OPERAND), argv[i])) {
            return false;
        }
    }
    *status = EXIT_OK;
    return true;
}

bool options_parse(const struct command *command, int argc, char **argv,
                   struct common_options *common, void *settings, struct diag *diag, int *status)
{
    /* A closed pipe or a file size limit must be an error that we report, not a silent death. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    *diag = (struct diag){.stream = stderr, .program = command->program};
    *common = (struct common_options){0};

    struct parser parser = {
        .command = command, .common = common, .settings = settings, .diag = diag};
    gather_specs(&parser);
    prepare_getopt(&parser);
    bool has_work = read_arguments(&parser, argc, argv, status);
    free(parser.specs);
    free(parser.long_options);
    free((void *)parser.names);
    buffer_free(&parser.letters);
    return has_work;
}

bool options_allow_output(const struct common_options *common, struct diag *diag)
{
    if (!common->strict || diag->warnings == 0) {
        return true;
    }
    diag_about(diag, NULL);
    return diag_error(diag, diag->quiet ? diag->message : "mend the cause, or leave out --strict",
                      "nothing was written, because of --strict and %u warning%s", diag->warnings,
                      diag->warnings == 1 ? "" : "s");
}
