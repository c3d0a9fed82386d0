#include "maze/flood.h"

#define N_ARRAYS 4

CmzFlood *
cmz_flood_new (const CmzMap *map)
{
  CmzFlood *flood = g_new0 (CmzFlood, 1);

  flood->depth = g_new0 (guint32, N_ARRAYS * (gsize) map->n_cells);
  flood->from = flood->depth + map->n_cells;
  flood->rooms = flood->from + map->n_cells;
  flood->route = flood->rooms + map->n_cells;
  return flood;
}

void
cmz_flood_free (CmzFlood *flood)
{
  g_free (flood->depth);
  g_free (flood);
}

/* Rooms are taken in the order in which they were met, and their neighbours in direction order.
 * So each cell is first met by the way that comes first in direction order, as the optimal route
 * must be. Whether a neighbour is new cannot be predicted, so the loop does not branch on it. */
void
cmz_flood_run (CmzFlood *flood, const CmzMap *map)
{
  const int offsets[CMZ_N_DIRECTIONS] = { -map->stride, 1, map->stride, -1 };
  guint32 *restrict depth = flood->depth;
  guint32 *restrict from = flood->from;
  guint32 *restrict rooms = flood->rooms;
  guint cell = cmz_map_index (map, map->start);
  guint n_rooms = 1;

  memset (depth, 0xff, map->n_cells * sizeof *depth);
  depth[cell] = 0;
  rooms[0] = cell;
  for (guint head = 0; head < n_rooms; head++)
    {
      const guint room = rooms[head];
      const guint32 next_depth = depth[room] + 1;

      for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
        {
          const guint next = room + offsets[direction];
          const guint32 is_new = depth[next] == CMZ_UNREACHED;

          depth[next] = MIN (depth[next], next_depth);
          from[next] ^= (from[next] ^ room) & -is_new;
          rooms[n_rooms] = next;
          n_rooms += is_new & !cmz_map_is_wall (map, next);
        }
    }
  flood->n_rooms = n_rooms;

  cell = cmz_map_index (map, map->end);
  flood->steps = depth[cell];
  for (guint n = flood->steps != CMZ_UNREACHED ? flood->steps + 1 : 0; n > 0; cell = from[cell])
    flood->route[--n] = cell;
}

guint32 *
cmz_flood_copy_route (const CmzFlood *flood)
{
  return g_memdup2 (flood->route, (flood->steps + 1) * sizeof *flood->route);
}

gboolean
cmz_flood_is_whole (const CmzFlood *flood, const CmzMap *map)
{
  guint n_walls = 0;

  for (guint cell = 0; cell < map->n_cells; cell++)
    n_walls += cmz_map_is_wall (map, cell);
  return flood->n_rooms + n_walls == map->n_cells;
}
