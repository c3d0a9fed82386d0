/* Draws one tile of terrain, such as water or rock, into the square from 0,0 to 1,1. */

#pragma once

#include "charts/style.h"
#include "maze/theme/tiles.h"

void cmz_draw_terrain (cairo_t *cr, const CmzLayer *layer, CmzTile tile);
