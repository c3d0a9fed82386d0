/* Shapes that terrain and sprites are both drawn with. */

#pragma once

#include "charts/style.h"

/* An ellipse, filled with @color. */
void cmz_draw_spot (cairo_t *cr, double x, double y, double width, double height, CmzColor color,
                    double alpha);
/* Strokes the path with round ends. */
void cmz_stroke_round (cairo_t *cr, double width, CmzColor color, double alpha);
