/* The art of themes. Each function draws one tile into the square from 0,0 to 1,1. */

#pragma once

#include "charts/style.h"
#include "maze/theme/tiles.h"

/* Tile @number of @layer, with its top left corner at the pixel @x,@y. */
void cmz_draw_tile (cairo_t *cr, const CmzLayer *layer, guint8 number, int x, int y, int size);

void cmz_draw_terrain (cairo_t *cr, const CmzLayer *layer, CmzTile tile);
void cmz_draw_sprite (cairo_t *cr, const CmzLayer *layer, CmzTile tile);

/* An ellipse, filled with @color. */
void cmz_draw_spot (cairo_t *cr, double x, double y, double width, double height, CmzColor color,
                    double alpha);
/* Strokes the path with round ends. */
void cmz_stroke_round (cairo_t *cr, double width, CmzColor color, double alpha);
