/* Editing a map by hand. A lock only stops generators, so a brush may change a locked cell. */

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
  CMZ_BRUSH_WAYPOINT, /* adds the first letter that the map lacks */
  CMZ_BRUSH_NO_WAYPOINT,
} CmzBrush;

/* Returns a copy of @map, painted along the grid line from @from to @to, which the caller
 * unrefs. The start, end and waypoint brushes paint only @to. A change that is not allowed, such
 * as a wall on the start, is skipped. */
CmzMap *cmz_map_paint (const CmzMap *map, CmzBrush brush, CmzPoint from, CmzPoint to);
