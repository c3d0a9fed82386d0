/* Draws the tiles of a theme, whether they are terrain or sprites. */

#pragma once

#include "charts/style.h"
#include "maze/theme/tiles.h"

/* Draws tile @number of @layer, @size pixels a side, with its top left corner at @x, @y. */
void cmz_draw_tile (cairo_t *cr, const CmzLayer *layer, guint8 number, int x, int y, int size);
