#include "maze/regions.h"

void
cmz_regions_init (CmzRegions *regions, const CmzMap *map, gboolean walls)
{
  const guint n_cells = map->n_cells;
  const guint8 mask = walls ? CMZ_CELL_REPORT : CMZ_REPORT_WALL;
  const guint8 wanted = walls ? CMZ_REPORT_WALL : CMZ_REPORT_ROOM;
  guint8 *waiting = g_malloc (n_cells);

  for (guint cell = 0; cell < n_cells; cell++)
    waiting[cell] = (map->cells[cell] & mask) == wanted;
  *regions = (CmzRegions){ .cells = g_new (guint32, n_cells), .map = map, .waiting = waiting };
}

void
cmz_regions_clear (CmzRegions *regions)
{
  g_clear_pointer (&regions->cells, g_free);
  g_clear_pointer (&regions->waiting, g_free);
}

void
cmz_regions_flood (CmzRegions *regions, guint cell)
{
  const int stride = regions->map->stride;
  guint32 *queue = regions->cells;
  guint8 *waiting = regions->waiting;
  guint size = 0;

  queue[size++] = cell;
  waiting[cell] = FALSE;
  for (guint head = 0; head < size; head++)
    {
      const guint here = queue[head];
      const guint around[] = { here - stride, here + 1, here + stride, here - 1 };

      /* Each neighbour is written to the queue, which grows only if that neighbour was waiting.
       * This avoids a branch that the processor cannot predict in a maze. */
      for (guint i = 0; i < G_N_ELEMENTS (around); i++)
        {
          queue[size] = around[i];
          size += waiting[around[i]];
          waiting[around[i]] = FALSE;
        }
    }
  regions->size = size;
}

gboolean
cmz_regions_next (CmzRegions *regions)
{
  const guint8 *next =
      memchr (regions->waiting + regions->cursor, TRUE, regions->map->n_cells - regions->cursor);

  if (next == NULL)
    return FALSE;
  regions->cursor = next - regions->waiting;
  cmz_regions_flood (regions, regions->cursor);
  return TRUE;
}

gboolean
cmz_map_is_solvable (const CmzMap *map)
{
  g_auto (CmzRegions) rooms = { 0 };

  cmz_regions_init (&rooms, map, FALSE);
  cmz_regions_flood (&rooms, cmz_map_index (map, map->start));
  return !cmz_regions_is_waiting (&rooms, cmz_map_index (map, map->end));
}

void
cmz_map_spread_labels (const CmzMap *map, guint32 *labels)
{
  g_autofree guint32 *queue = g_new (guint32, map->n_cells);
  guint size = 0;

  for (guint cell = 0; cell < map->n_cells; cell++)
    if (labels[cell] != 0)
      queue[size++] = cell;
  for (guint head = 0; head < size; head++)
    for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
      {
        const guint next = cmz_map_neighbour (map, queue[head], direction);

        if (labels[next] == 0 && map->cells[next] != CMZ_REPORT_BORDER)
          {
            labels[next] = labels[queue[head]];
            queue[size++] = next;
          }
      }
}
