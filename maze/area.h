/* A rectangle of cells, and the ways to turn one. */

#pragma once

#include "maze/map.h"

/* It may reach outside a map. It is empty if its width is 0. */
typedef struct
{
  int x;
  int y;
  int width;
  int height;
} CmzArea;

typedef enum
{
  CMZ_TURN_RIGHT,
  CMZ_TURN_LEFT,
  CMZ_TURN_MIRROR, /* swaps left and right */
  CMZ_TURN_FLIP,   /* swaps top and bottom */
  CMZ_N_TURNS
} CmzTurn;

/* The area that has @a and @b as opposite corners. */
static inline CmzArea
cmz_area_between (CmzPoint a, CmzPoint b)
{
  return (CmzArea){ .x = MIN (a.x, b.x),
                    .y = MIN (a.y, b.y),
                    .width = ABS (a.x - b.x) + 1,
                    .height = ABS (a.y - b.y) + 1 };
}

/* The smallest area that holds both. Either may be empty. */
static inline CmzArea
cmz_area_unite (CmzArea a, CmzArea b)
{
  if (a.width == 0 || b.width == 0)
    return a.width == 0 ? b : a;
  return cmz_area_between ((CmzPoint){ MIN (a.x, b.x), MIN (a.y, b.y) },
                           (CmzPoint){ MAX (a.x + a.width, b.x + b.width) - 1,
                                       MAX (a.y + a.height, b.y + b.height) - 1 });
}

static inline CmzArea
cmz_map_get_area (const CmzMap *map)
{
  return (CmzArea){ .width = map->width, .height = map->height };
}

static inline gboolean
cmz_area_contains (CmzArea area, CmzPoint point)
{
  return point.x >= area.x && point.x < area.x + area.width && point.y >= area.y
         && point.y < area.y + area.height;
}

/* The part of @area that lies in @map. */
static inline CmzArea
cmz_area_clip (CmzArea area, const CmzMap *map)
{
  const CmzPoint first = { MAX (area.x, 0), MAX (area.y, 0) };
  const CmzPoint last = { MIN (area.x + area.width, map->width) - 1,
                          MIN (area.y + area.height, map->height) - 1 };

  return first.x > last.x || first.y > last.y ? (CmzArea){ 0 } : cmz_area_between (first, last);
}
