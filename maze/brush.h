/* Editing a map by hand. Locks bind generators, not the designer. */

#pragma once

#include "maze/map.h"

typedef enum
{
  CMZ_BRUSH_WALL,
  CMZ_BRUSH_ROOM,
  CMZ_BRUSH_LOCK,
  CMZ_BRUSH_UNLOCK,
  CMZ_BRUSH_START,
  CMZ_BRUSH_END,
  CMZ_BRUSH_WAYPOINT, /* the first letter that the map lacks */
  CMZ_BRUSH_NO_WAYPOINT,
} CmzBrush;

/* A copy of @map, painted along the grid line from @from to @to. The start, the end and a waypoint
 * go to @to alone. Whatever cannot be done, like a wall on the start, is left out. */
CmzMap *cmz_map_paint (const CmzMap *map, CmzBrush brush, CmzPoint from, CmzPoint to);
