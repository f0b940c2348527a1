/* Makes the one font that the command line describes: chooses, sizes, merges and styles. */
#ifndef CLI_FONTGEN_COMPOSE_H
#define CLI_FONTGEN_COMPOSE_H

#include "cli/fontgen/settings.h"

/* A zeroed one is empty. */
struct composition {
    struct font font;             /* finished, with all its ink inside the line */
    char *font_paths[MOST_FONTS]; /* the file behind each FONT */
    bool starts_scalable;         /* the first FONT has outlines */
};

/* The --chars-from files must have been read into the selections. */
bool compose(const struct settings *settings, struct composition *composition, struct diag *diag);
void composition_free(struct composition *composition);

#endif
