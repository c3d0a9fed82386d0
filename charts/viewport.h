/* The part of a map that a zoomed view shows. It holds no pixels, so it outlasts a change of size,
 * and two maps can share one. */

#pragma once

#include "charts/map-view.h"

/* All zeros show the whole map. */
typedef struct
{
  double doublings; /* of the size that fits */
  /* From the middle of the map to the middle of the view, in shares of the map's sides. */
  double x;
  double y;
} CmzViewport;

/* Where @map is drawn within @bounds. */
CmzView cmz_viewport_get_view (const CmzViewport *port, const CmzMap *map, CmzRect bounds);
/* Zooms by @factor, and keeps the place under the pixel @x, @y there as far as the map's edges
 * allow. A @factor of 0 shows the whole map. */
void cmz_viewport_zoom (CmzViewport *port, const CmzMap *map, CmzRect bounds, double factor,
                        double x, double y);
/* Moves the map by so many pixels, but not away from the edges of @bounds. */
void cmz_viewport_pan (CmzViewport *port, const CmzMap *map, CmzRect bounds, double dx, double dy);
