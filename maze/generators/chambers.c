#include "maze/generators/chambers.h"

#include "maze/base/groups.h"
#include "maze/generators/automaton.h"
#include "maze/regions.h"

/* A possible passage between two rooms of different chambers. */
typedef struct
{
  guint32 length; /* squared */
  guint32 from;
  guint32 to;
} Passage;

static int
compare_passages (gconstpointer a, gconstpointer b)
{
  return (int) ((const Passage *) a)->length - (int) ((const Passage *) b)->length;
}

/* Makes each chamber a group, and gives each wall the room that is nearest to it. */
static void
survey (const CmzMap *map, guint32 *groups, guint32 *nearest)
{
  g_auto (CmzRegions) regions = { 0 };

  cmz_regions_init (&regions, map, FALSE);
  while (cmz_regions_next (&regions))
    for (guint i = 0; i < regions.size; i++)
      {
        groups[regions.cells[i]] = regions.cells[0];
        nearest[regions.cells[i]] = regions.cells[i];
      }
  cmz_map_spread_labels (map, nearest);
}

/* The shortest passage between two chambers lies where the walls nearest to each meet, so only
 * those places are listed, and Kruskal's method takes the shortest first. */
void
cmz_map_join_chambers (CmzMap *map, int width)
{
  g_autofree guint32 *groups = g_new0 (guint32, 2 * (gsize) map->n_cells);
  guint32 *nearest = groups + map->n_cells;
  g_autoptr (GArray) passages = g_array_new (FALSE, FALSE, sizeof (Passage));

  survey (map, groups, nearest);
  for (guint cell = 0; cell < map->n_cells; cell++)
    for (CmzDirection direction = CMZ_EAST; nearest[cell] != 0 && direction <= CMZ_SOUTH;
         direction++)
      {
        const guint other = nearest[cmz_map_neighbour (map, cell, direction)];

        if (other != 0 && groups[other] != groups[nearest[cell]])
          {
            const CmzPoint a = cmz_map_point (map, nearest[cell]);
            const CmzPoint b = cmz_map_point (map, other);

            g_array_append_vals (
                passages,
                &(Passage){ .length = (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y),
                            .from = nearest[cell],
                            .to = other },
                1);
          }
      }

  g_array_sort (passages, compare_passages);
  for (guint i = 0; i < passages->len; i++)
    {
      const Passage *passage = &g_array_index (passages, Passage, i);

      if (cmz_groups_join (groups, passage->from, passage->to))
        cmz_map_dig (map, cmz_map_point (map, passage->from), cmz_map_point (map, passage->to),
                     width, CMZ_REPORT_ROOM);
    }
}
