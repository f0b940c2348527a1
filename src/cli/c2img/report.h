/* Tells the user how an array was read. */
#ifndef CLI_C2IMG_REPORT_H
#define CLI_C2IMG_REPORT_H

#include "recover/recover.h"

/* Adds "16x16, 4 frames, with mask, pages, lsb", and says which part is a guess. */
void report_add_summary(struct buffer *out, const struct recovery *recovery);

/* Warns of what was guessed, if anything was, and gives the next best options. */
void report_guesses(const char *name, const struct recovery *recovery, struct diag *diag);

#endif
