/* Cuts decoded text into lines and words, in place. Blanks are spaces and tabs. */
#ifndef SUPPORT_LINES_H
#define SUPPORT_LINES_H

/* The next line of *text, without the blanks around it. NULL at the end. */
char *cut_line(char **text);

/* The next word of such a line. "" at the end. */
char *cut_word(char **line);

/* Turns no-break spaces, which come with text copied from a web page, into spaces. */
void plain_spaces(char *text);

#endif
