/* Drawing on a map by hand. A lock only stops generators, so a brush may change a locked cell. A
 * change that is not allowed, such as a wall on the start, is skipped.
 *
 * Each function that returns a map returns a changed copy, which the caller unrefs. */

#pragma once

#include "maze/area.h"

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

/* Whether @brush puts down or takes up a mark. It then acts on one cell, whatever the pen and the
 * shape. */
static inline gboolean
cmz_brush_is_mark (CmzBrush brush)
{
  return brush > CMZ_BRUSH_UNLOCK;
}

typedef struct
{
  CmzBrush brush;
  int size;         /* the side of its square tip; 0 counts as 1 */
  gboolean mirrors; /* It also paints the image across the map's upright middle line. */
  gboolean flips;   /* The same across the level middle line. */
} CmzPen;

typedef enum
{
  CMZ_PEN_LINE,
  CMZ_PEN_FRAME, /* the sides of a rectangle, which grow inwards with the pen's size */
  CMZ_PEN_BLOCK, /* a filled rectangle */
  CMZ_PEN_FILL,  /* the walls, or the rooms, that are joined by their sides to the last point */
} CmzPenShape;

/* The cells that the tip of @pen covers at @point. */
CmzArea cmz_pen_get_tip (const CmzPen *pen, CmzPoint point);

/* Paints a shape from @from to @to, which may lie outside the map. A mark goes on @to. */
CmzMap *cmz_map_draw (const CmzMap *map, const CmzPen *pen, CmzPenShape shape, CmzPoint from,
                      CmzPoint to);
/* Paints a line that is one cell wide. */
CmzMap *cmz_map_paint (const CmzMap *map, CmzBrush brush, CmzPoint from, CmzPoint to);
/* Paints all of @area with a brush that is no mark. */
CmzMap *cmz_map_paint_area (const CmzMap *map, CmzBrush brush, CmzArea area);
