/* The version of the library and the tools. Assets have their own: see <glcd/format.h>. */
#ifndef GLCD_VERSION_H
#define GLCD_VERSION_H

#define GLCD_VERSION "1.0.0"

#endif
