#include "cli/output.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/staged_file.h"

struct output {
    struct output *next;
    const char *path;
    struct buffer content;
    struct staged_file file;
};

struct buffer *outputs_add(struct outputs *outputs, const char *path)
{
    struct output **last = &outputs->first;
    while (*last) {
        last = &(*last)->next;
    }
    *last = allocate(1, sizeof **last);
    (*last)->path = path ? path : "-";
    return &(*last)->content;
}

void outputs_note_input(struct outputs *outputs, const char *path)
{
    outputs->inputs = reserve((void *)outputs->inputs, &outputs->input_capacity,
                              outputs->input_count + 1, sizeof path);
    outputs->inputs[outputs->input_count++] = path;
}

static void add_make_word(struct buffer *out, const char *path)
{
    for (; *path; path++) {
        if (*path == '$') {
            buffer_add_byte(out, '$');
        } else if (strchr(" \t#:", *path)) {
            buffer_add_byte(out, '\\');
        }
        /* Neither make nor ninja can spell a newline; as a wildcard it still finds the file. */
        buffer_add_byte(out, *path == '\n' ? '?' : (uint8_t)*path);
    }
}

void outputs_add_depfile(struct outputs *outputs, const char *path, const char *target)
{
    struct buffer *rule = outputs_add(outputs, path);
    /* An empty rule for each input lets make go on when that file has been renamed. */
    struct buffer empty_rules = {0};
    add_make_word(rule, target);
    buffer_add_byte(rule, ':');
    for (size_t i = 0; i < outputs->input_count; i++) {
        if (strcmp(outputs->inputs[i], "-") != 0) {
            buffer_add_byte(rule, ' ');
            add_make_word(rule, outputs->inputs[i]);
            add_make_word(&empty_rules, outputs->inputs[i]);
            buffer_add_text(&empty_rules, ":\n");
        }
    }
    buffer_printf(rule, "\n%s", buffer_text(&empty_rules));
    buffer_free(&empty_rules);
}

static bool is_distinct(const struct outputs *outputs, const struct output *output,
                        struct diag *diag)
{
    for (size_t i = 0; i < outputs->input_count; i++) {
        if (staged_file_replaces(&output->file, outputs->inputs[i])) {
            return diag_error(diag, "give the output another name",
                              "the output would overwrite an input");
        }
    }
    for (const struct output *other = outputs->first; other != output; other = other->next) {
        if (staged_file_same_target(&output->file, &other->file)) {
            return diag_error(diag, "give each output its own name",
                              "two outputs would go to this one file");
        }
    }
    return true;
}

static bool write_streams(struct outputs *outputs, struct diag *diag)
{
    for (struct output *output = outputs->first; output; output = output->next) {
        if (output->file.is_stream && !staged_file_write(&output->file, &output->content, diag)) {
            return false;
        }
    }
    return true;
}

static bool replace_files(struct outputs *outputs, struct diag *diag)
{
    /* An interrupt waits until there are no temporary files to leave behind. */
    sigset_t interrupts;
    sigset_t before;
    sigemptyset(&interrupts);
    sigaddset(&interrupts, SIGINT);
    sigaddset(&interrupts, SIGTERM);
    sigaddset(&interrupts, SIGHUP);
    sigaddset(&interrupts, SIGQUIT);
    sigprocmask(SIG_BLOCK, &interrupts, &before);

    bool ok = true;
    for (struct output *output = outputs->first; output && ok; output = output->next) {
        ok = output->file.is_stream || staged_file_write(&output->file, &output->content, diag);
    }
    for (struct output *output = outputs->first; output; output = output->next) {
        ok = ok && staged_file_commit(&output->file, diag);
        staged_file_free(&output->file);
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
    return ok;
}

bool outputs_write(struct outputs *outputs, struct diag *diag)
{
    for (struct output *output = outputs->first; output; output = output->next) {
        if (!staged_file_locate(&output->file, output->path, diag) ||
            !is_distinct(outputs, output, diag)) {
            return false;
        }
    }
    return write_streams(outputs, diag) && replace_files(outputs, diag);
}

void outputs_free(struct outputs *outputs)
{
    while (outputs->first) {
        struct output *output = outputs->first;
        outputs->first = output->next;
        staged_file_free(&output->file);
        buffer_free(&output->content);
        free(output);
    }
    free((void *)outputs->inputs);
    *outputs = (struct outputs){0};
}
