#include "maze/autosolver.h"

#include "maze/regions.h"

static gboolean
is_locked_wall (const CmzMap *map, guint cell)
{
  return cmz_map_is_wall (map, cell) && cmz_map_is_locked (map, cell);
}

/* Opens a wall. A room is left as it is, because it may hold a waypoint. */
static void
carve (CmzMap *map, guint cell)
{
  if (cmz_map_is_wall (map, cell))
    cmz_map_put (map, cell, FALSE);
}

/* Returns the reachable room nearest to the end. In a tie, the one that the flood met first
 * wins. */
static CmzPoint
find_nearest (const CmzMap *map, const CmzRegions *reachable)
{
  CmzPoint nearest = map->start;

  for (guint i = 0; i < reachable->size; i++)
    {
      CmzPoint point = cmz_map_point (map, reachable->cells[i]);

      if (cmz_point_manhattan (point, map->end) < cmz_point_manhattan (nearest, map->end))
        nearest = point;
    }
  return nearest;
}

static gboolean
carve_line (CmzMap *map, CmzPoint from)
{
  for (CmzPoint p = from; !cmz_point_equal (p, map->end);
       p = cmz_point_follow_line (from, map->end, p))
    if (is_locked_wall (map, cmz_map_index (map, p)))
      return FALSE;

  for (CmzPoint p = from; !cmz_point_equal (p, map->end);
       p = cmz_point_follow_line (from, map->end, p))
    carve (map, cmz_map_index (map, p));
  return TRUE;
}

/* Carves the shortest way to the end that avoids locked walls. It is found by a breadth-first
 * search from all the reachable rooms at once. */
static gboolean
carve_detour (CmzMap *map, CmzRegions *reachable)
{
  enum
  {
    UNSEEN = CMZ_N_DIRECTIONS,
    SOURCE
  };
  g_autofree guint8 *way_back = g_malloc (map->n_cells);
  guint32 *queue = reachable->cells;
  guint size = reachable->size;
  const guint end = cmz_map_index (map, map->end);

  memset (way_back, UNSEEN, map->n_cells);
  for (guint i = 0; i < size; i++)
    way_back[queue[i]] = SOURCE;

  for (guint head = 0; head < size && way_back[end] == UNSEEN; head++)
    for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
      {
        guint next = cmz_map_neighbour (map, queue[head], direction);

        if (way_back[next] != UNSEEN || map->cells[next] == CMZ_REPORT_BORDER
            || is_locked_wall (map, next))
          continue;
        way_back[next] = cmz_direction_opposite (direction);
        queue[size++] = next;
      }

  for (guint cell = end; way_back[cell] < UNSEEN;
       cell = cmz_map_neighbour (map, cell, way_back[cell]))
    carve (map, cell);
  return way_back[end] != UNSEEN;
}

gboolean
cmz_map_autosolve (CmzMap *map)
{
  g_auto (CmzRegions) reachable = { 0 };

  cmz_regions_init (&reachable, map, FALSE);
  cmz_regions_flood (&reachable, cmz_map_index (map, map->start));
  if (!cmz_regions_is_waiting (&reachable, cmz_map_index (map, map->end)))
    return TRUE;
  return carve_line (map, find_nearest (map, &reachable)) || carve_detour (map, &reachable);
}
