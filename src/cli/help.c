#include "cli/help.h"

enum {
    HELP_COLUMN = 26
};

static void add_option(struct buffer *out, const struct option_spec *option)
{
    size_t start = out->size;
    if (option->id < 256) {
        buffer_printf(out, "  -%c, --%s", option->id, option->name);
    } else {
        buffer_printf(out, "      --%s", option->name);
    }
    if (option->value) {
        buffer_printf(out, "%s%s", option->value[0] == '[' ? "" : " ", option->value);
    }
    int gap = HELP_COLUMN - (int)(out->size - start);
    if (gap < 2) {
        buffer_add_byte(out, '\n');
        gap = HELP_COLUMN;
    }
    buffer_printf(out, "%*s", gap, "");
    for (const char *letter = option->help; *letter; letter++) {
        buffer_printf(out, "%c%*s", *letter, *letter == '\n' ? HELP_COLUMN : 0, "");
    }
    buffer_add_byte(out, '\n');
}

void help_add(struct buffer *out, const struct command *command, const struct option_spec *options)
{
    buffer_printf(out, "Usage: %s [OPTION]... %s\n%s\n", command->program, command->operands,
                  command->summary);
    for (; options->help; options++) {
        if (options->name) {
            add_option(out, options);
        } else {
            buffer_printf(out, "\n%s:\n", options->help);
        }
    }
    buffer_add_text(out, "\nFormats:");
    for (const char *const *format = command->formats; *format; format++) {
        buffer_printf(out, " %s%s", *format, format[1] ? "," : "\n");
    }
    buffer_printf(out, "\nExamples:\n%s\nMore in: man %s\n", command->examples, command->program);
}
