/* What the editor draws over and around a map: rulers, the selection, the pen's tip and the lines
 * of symmetry. */

#pragma once

#include "charts/map-view.h"
#include "maze/brush.h"

/* The room that a ruler needs beside the map. */
#define CMZ_RULER_ROOM 22

typedef struct
{
  CmzPen pen;
  CmzArea selection;
  gboolean has_pointer;
  CmzPoint pointer; /* the cell that the mouse or the keys last went to */
} CmzOverlay;

void cmz_overlay_draw (const CmzOverlay *overlay, cairo_t *cr, const CmzMap *map, CmzView view,
                       const CmzPalette *palette);
