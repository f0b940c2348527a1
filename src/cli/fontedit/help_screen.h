/* The keys, as the screen lists them. */
#ifndef CLI_FONTEDIT_HELP_SCREEN_H
#define CLI_FONTEDIT_HELP_SCREEN_H

/* Shows all keys until one is pressed. */
void help_screen_show(void);

/* Lists the main ones on the last row, as many as fit. */
void help_screen_draw_reminder(void);

#endif
