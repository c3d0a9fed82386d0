/* A route in words for the facilitator, such as "E, N×5, E". */

#pragma once

#include "charts/style.h"
#include "maze/route.h"

/* Draws as much of @moves as fits into @area. The map beside it shows the rest. */
void cmz_draw_route_text (cairo_t *cr, CmzRect area, const CmzMoves *moves, double size);
