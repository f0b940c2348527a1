#include "cli/img2c/names.h"

#include <stdlib.h>
#include <strings.h>

#include "export/c_identifier.h"
#include "support/memory.h"

/* A name that an input puts into the header. */
struct claim {
    char *name;
    size_t input;
};

static char *joined(const char *first, const char *second)
{
    struct buffer text = {0};
    buffer_printf(&text, "%s_%s", first, second);
    return (char *)text.bytes;
}

char **names_choose(const struct settings *settings)
{
    const char *given = settings->common.name;
    char **names = allocate(settings->input_count + 1, sizeof *names);
    for (size_t i = 0; i < settings->input_count; i++) {
        names[i] = c_identifier_from_path(settings->inputs[i], "image");
        if (given) {
            char *own = names[i];
            names[i] = settings->input_count == 1 ? copy_string(given) : joined(given, own);
            free(own);
        }
    }
    return names;
}

/* Case does not count, because macros are in upper case. */
static int compare_claims(const void *first, const void *second)
{
    const struct claim *a = first;
    const struct claim *b = second;
    int order = strcasecmp(a->name, b->name);
    return order ? order : (a->input > b->input) - (a->input < b->input);
}

bool names_are_distinct(char *const *names, const struct settings *settings, struct diag *diag)
{
    struct claim *claims = allocate(2 * settings->input_count, sizeof *claims);
    size_t count = 0;
    for (size_t i = 0; names[i]; i++) {
        claims[count++] = (struct claim){copy_string(names[i]), i};
        if (settings->recipe.rule.mask && settings->encoding.form == IMAGE_BARE) {
            claims[count++] = (struct claim){joined(names[i], "mask"), i};
        }
    }
    qsort(claims, count, sizeof *claims, compare_claims);
    bool ok = true;
    for (size_t i = 1; ok && i < count; i++) {
        if (strcasecmp(claims[i - 1].name, claims[i].name) == 0) {
            ok = diag_error(diag, "rename one of them, or convert it apart with --name",
                            "%s and %s would both be named %s",
                            settings->inputs[claims[i - 1].input],
                            settings->inputs[claims[i].input], claims[i].name);
        }
    }
    for (size_t i = 0; i < count; i++) {
        free(claims[i].name);
    }
    free(claims);
    return ok;
}

void names_free(char **names)
{
    for (char **name = names; *name; name++) {
        free(*name);
    }
    free((void *)names);
}
