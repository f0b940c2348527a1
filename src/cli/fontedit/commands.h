/* What each key and each move of the mouse does. */
#ifndef CLI_FONTEDIT_COMMANDS_H
#define CLI_FONTEDIT_COMMANDS_H

#include "cli/fontedit/workspace.h"

/* Draws and obeys until the user quits. False if the terminal was closed first. */
bool commands_run(struct workspace *work);

#endif
