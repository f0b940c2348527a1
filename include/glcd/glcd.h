/* The glcd renderer: everything but the bus helpers (i2c.h, ks0108.h) and the classic API. */
#ifndef GLCD_GLCD_H
#define GLCD_GLCD_H

#include <glcd/display.h>
#include <glcd/field.h>
#include <glcd/image.h>
#include <glcd/panel.h>
#include <glcd/shapes.h>
#include <glcd/text.h>
#include <glcd/version.h>

#endif
