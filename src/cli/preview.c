#include "cli/preview.h"

#include <string.h>
#include <unistd.h>

#include "export/png.h"
#include "export/terminal.h"

static bool is_standard_output(const char *path)
{
    return !path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

bool preview_is_alone(const struct common_options *common)
{
    return common->preview && !common->output && !common->format;
}

void preview_add(struct outputs *outputs, const struct common_options *common,
                 const struct bitmap *picture)
{
    if (common->preview_file) {
        png_add_bitmap(outputs_add(outputs, common->preview_file), picture);
    } else if (common->preview) {
        bool is_taken = !preview_is_alone(common) && is_standard_output(common->output);
        terminal_add_bitmap(outputs_add(outputs, is_taken ? "/dev/stderr" : NULL), picture);
    }
}

bool output_takes_binary(const char *path, struct diag *diag)
{
    if (!is_standard_output(path) || !isatty(STDOUT_FILENO)) {
        return true;
    }
    diag_about(diag, NULL);
    return diag_error(diag, "name a file with -o, or send the output to a pipe",
                      "binary data would garble the terminal");
}
