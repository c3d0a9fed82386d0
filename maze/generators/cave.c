/* One connected cave that can be tiled (Freitas 2021, chapter 4). Freitas throws a map with a thin
 * wall away and starts again; here the wall is taken out, which always ends. */

#include "maze/generators/automaton.h"
#include "maze/generators/generator.h"
#include "maze/groups.h"
#include "maze/i18n.h"
#include "maze/regions.h"

#define MOUTH_WIDTH 3

enum
{
  WALLS,
  ITERATIONS,
  PASSAGE_WIDTH
};

static const CmzParameter parameters[] = {
  [WALLS] = { .term = { "walls", N_ ("Walls"), N_ ("Chance that a cell starts as a wall") },
              .type = CMZ_PARAMETER_SHARE,
              .max = 1,
              .initial = 0.5,
              .random_min = 0.42,
              .random_max = 0.56 },
  [ITERATIONS] = { .term = { "iterations", N_ ("Iterations"), N_ ("Rounds of smoothing") },
                   .type = CMZ_PARAMETER_WHOLE,
                   .max = 100,
                   .initial = 5,
                   .random_min = 3,
                   .random_max = 8 },
  [PASSAGE_WIDTH] = { .term = { "passage-width", N_ ("Passage width"),
                                N_ ("Width of the passages that join the chambers") },
                      .type = CMZ_PARAMETER_WHOLE,
                      .min = 1,
                      .max = 16,
                      .initial = 2,
                      .random_min = 1,
                      .random_max = 3 },
};

/* Between two rooms of different chambers. */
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
static void
join_chambers (CmzMap *map, int width)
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

            g_array_append_vals (passages,
                                 &(Passage){ (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y),
                                             nearest[cell], other },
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

/* A wall stays only as part of a block of 2 x 2, in which the border counts. What goes was in no
 * block, so no other block suffers, and it lay along a room, so all rooms stay connected. */
static void
remove_thin_walls (CmzMap *map)
{
  const guint stride = map->stride;
  g_autofree guint8 *blocks = g_malloc0 (map->n_cells);
  guint8 *cells = map->cells;

  for (guint i = 0; i < map->n_cells - stride - 1; i++)
    blocks[i] =
        cells[i] & cells[i + 1] & cells[i + stride] & cells[i + stride + 1] & CMZ_REPORT_WALL;
  for (guint i = stride + 1; i < map->n_cells; i++)
    if (cells[i] == CMZ_REPORT_WALL)
      cells[i] = blocks[i] | blocks[i - 1] | blocks[i - stride] | blocks[i - stride - 1];
}

static void
generate (CmzMap *map, const double *values, CmzFreeEnds free_ends, CmzRandom *random)
{
  cmz_map_scatter_walls (map, values[WALLS], random);
  cmz_automaton_run (&cmz_cave_automaton, map, (guint) values[ITERATIONS]);
  cmz_map_dig (map, map->start, map->start, MOUTH_WIDTH, CMZ_REPORT_ROOM);
  cmz_map_dig (map, map->end, map->end, MOUTH_WIDTH, CMZ_REPORT_ROOM);
  join_chambers (map, (int) values[PASSAGE_WIDTH]);
  remove_thin_walls (map);
}

const CmzGenerator cmz_generator_cave = {
  { "cave", N_ ("Cave"), N_ ("Chambers joined into one cave, with no thin walls") },
  generate,
  parameters,
  G_N_ELEMENTS (parameters),
  .min_side = 6,
  .connects = TRUE,
};
