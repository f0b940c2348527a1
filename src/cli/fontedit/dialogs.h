/* The commands that ask something. They report in the workspace's message. */
#ifndef CLI_FONTEDIT_DIALOGS_H
#define CLI_FONTEDIT_DIALOGS_H

#include "cli/fontedit/workspace.h"

void dialog_go_to(struct workspace *work);
void dialog_add(struct workspace *work);
void dialog_sample(struct workspace *work);

/* Starts with what was typed so far, or for NULL with the glyph's own bytes. */
void dialog_hex(struct workspace *work, const char *typed);

/* Takes good hex at once, and offers the rest for mending. */
void dialog_pasted_hex(struct workspace *work, const char *pasted);

/* False if the font was not saved. */
bool dialog_save(struct workspace *work, bool ask_for_name);

void dialog_quit(struct workspace *work);

#endif
