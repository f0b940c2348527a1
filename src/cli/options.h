/* The command line. One table per tool drives getopt_long, --help and the spelling hints. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include <stdbool.h>

#include "support/diag.h"

enum exit_status {
    EXIT_OK = 0,
    EXIT_WORK_FAILED = 1,
    EXIT_WRONG_CALL = 2
};

enum option_id {
    OPTION_OPERAND = 1, /* not an option: a file name, in its place among the options */
    OPTION_FORMAT = 'f',
    OPTION_HELP = 'h',
    OPTION_NAME = 'n',
    OPTION_OUTPUT = 'o',
    OPTION_QUIET = 'q',
    OPTION_PREVIEW = 256,
    OPTION_STRICT,
    OPTION_VERSION,
    OPTION_FIRST_OF_TOOL /* a tool numbers its own from here */
};

/* A row with only `help` is a heading, and a zeroed row ends the table. */
struct option_spec {
    int id;            /* below 256, it is also the short option's letter */
    const char *name;  /* without the dashes */
    const char *value; /* NULL for none, "FILE" for a required one, "[=FILE]" for an optional one */
    const char *help;  /* may hold newlines */
};

/* What every tool takes. */
struct common_options {
    const char *output; /* NULL for standard output */
    const char *format; /* NULL, or one of the tool's formats */
    const char *name;
    bool preview;
    const char *preview_file; /* NULL for the terminal */
    bool strict;
};

/* What other programs call one of the tool's options. It earns a hint, and is not accepted. */
struct option_synonym {
    const char *theirs;
    const char *ours;
};

struct command {
    const char *program;
    const char *operands;       /* for the usage line: "IMAGE..." */
    const char *summary;        /* a sentence or two */
    const char *name_help;      /* what --name means to this tool */
    const char *output_help;    /* NULL where --output has its usual meaning */
    const char *const *formats; /* NULL-terminated */
    const struct option_spec *options;
    const struct option_synonym *synonyms; /* NULL, or ended by a zeroed one */
    const char *examples;
    /* Takes one of the tool's own options, or an operand, whose spec is named "". It is called
     * in command-line order, and is false after reporting a wrong value. */
    bool (*take)(void *settings, const struct option_spec *option, const char *value,
                 struct diag *diag);
};

/* Sets up `diag` for standard error and reads the command line. True if there is work to do;
 * otherwise main returns *status, after help, the version or a wrong call. */
bool options_parse(const struct command *command, int argc, char **argv,
                   struct common_options *common, void *settings, struct diag *diag, int *status);

/* False, after an error, if --strict is on and there were warnings. Ask before writing. */
bool options_allow_output(const struct common_options *common, struct diag *diag);

#endif
