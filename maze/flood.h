/* A flood from the start of a map: how many steps away each cell is, and the optimal route.
 *
 * It keeps its memory from map to map, for searches that try many maps of one size. To find a
 * single route, cmz_map_find_route() is quicker.
 */

#pragma once

#include "maze/map.h"

#define CMZ_UNREACHED G_MAXUINT32

/* The arrays `depth` and `from` are laid out like the map's cells. */
typedef struct
{
  guint32 *depth; /* the least steps to enter the cell, be it a room, a wall or the border */
  guint32 *from;  /* the room before it on the first such way in direction order */
  guint32 *rooms; /* the rooms that were reached, nearest first */
  guint n_rooms;
  guint32 *route; /* the cell at each step from 0 to `steps` */
  guint steps;    /* CMZ_UNREACHED if the map is unsolvable */
} CmzFlood;

/* For maps of the size of @map. The caller frees it with cmz_flood_free(). */
CmzFlood *cmz_flood_new (const CmzMap *map);
void cmz_flood_free (CmzFlood *flood);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzFlood, cmz_flood_free)

/* The flood goes on through the end, so that it also shows which rooms are connected. */
void cmz_flood_run (CmzFlood *flood, const CmzMap *map);

/* A copy of the route, which the caller frees. The map must be solvable. */
guint32 *cmz_flood_copy_route (const CmzFlood *flood);

/* The first step from @first to @last at which @route meets a wall of @map, or CMZ_UNREACHED. */
static inline guint
cmz_route_find_wall (const guint32 *route, guint first, guint last, const CmzMap *map)
{
  for (guint step = first; step <= last; step++)
    if (cmz_map_is_wall (map, route[step]))
      return step;
  return CMZ_UNREACHED;
}

/* Whether the flood has reached every room of @map, on which it ran. */
gboolean cmz_flood_is_whole (const CmzFlood *flood, const CmzMap *map);
