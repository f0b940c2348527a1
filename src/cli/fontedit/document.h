/* The file behind the editor: where the font comes from, and when saving would lose something. */
#ifndef CLI_FONTEDIT_DOCUMENT_H
#define CLI_FONTEDIT_DOCUMENT_H

#include "cli/options.h"
#include "export/font_writers.h"

struct document_request {
    const char *path;
    int rows; /* of a new font or of one made from outlines; 0 if not given */
    int face;
};

struct document {
    const struct common_options *common;
    const char *source;
    bool is_new;
    char *path;       /* where a save goes; NULL until the user has chosen */
    char *known_path; /* the file last read or written, and what it held */
    struct buffer content;
    const char *loss; /* why that file cannot be written back whole, or NULL */
};

/* Reads the font or starts a new one. The caller frees both, also after a failure. */
bool document_open(struct document *document, const struct document_request *request,
                   const struct common_options *common, struct font *font, struct diag *diag);
void document_free(struct document *document);

/* Adds a name for a text file in the current folder, made from the source's. */
void document_suggest_path(const struct document *document, struct buffer *path);

/* Why to ask before writing to `path`, as the end of a sentence about the file. NULL if there is no
 * such file, or if it holds only what the editor read or wrote. */
const char *document_objection(const struct document *document, const char *path);

/* The format that a save to `path` has. */
const struct font_writer *document_format(const struct document *document, const char *path);

/* Writes a finished font, and makes `path` the place of later saves. */
bool document_save(struct document *document, const char *path, const struct font *font,
                   struct diag *diag);

/* Writes text art to a new file, for when there is nobody left to ask, and reports its name. */
void document_rescue(const struct document *document, const struct font *font, struct diag *diag);

#endif
