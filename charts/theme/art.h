/* The art of themes. Each function draws one tile into the square from 0,0 to 1,1. */

#pragma once

#include "charts/style.h"
#include "maze/theme/tiles.h"

/* Tile @number of @layer, with its top left corner at the pixel @x,@y. */
void cmz_draw_tile (cairo_t *cr, const CmzLayer *layer, guint8 number, int x, int y, int size);
