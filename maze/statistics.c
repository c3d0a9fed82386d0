#include "maze/statistics.h"

#include <math.h>

#include "maze/base/i18n.h"
#include "maze/regions.h"
#include "maze/route.h"

const CmzTerm cmz_statistic_terms[CMZ_N_STATISTICS] = {
  { .name = "steps",
    /* Translators: the length of the shortest path through a map. */
    .label = N_ ("Steps"),
    .help = N_ ("Length of the shortest way from the start to the end") },
  { .name = "walls", .label = N_ ("Walls"), .help = N_ ("Number of wall cells") },
  { .name = "dead_ends",
    .label = N_ ("Dead ends"),
    .help = N_ ("Rooms with exactly one neighbouring room") },
  { .name = "chokes",
    /* Translators: a count of the narrow places in a map. */
    .label = N_ ("Corridor cells"),
    .help = N_ ("Rooms with exactly two neighbouring rooms (chokes)") },
  { .name = "walls_per_room",
    .label = N_ ("Walls per room"),
    .help = N_ ("Walls divided by rooms: near 0 the map is open, above 1 it is mostly wall") },
  { .name = "wall_cluster_index",
    .label = N_ ("Joined-up walls"),
    .help = N_ ("Share of the walls that lie in the largest connected group of walls (the wall "
                "cluster index)") },
};

static double
count_steps (const CmzMap *map)
{
  g_autoptr (CmzMoves) route = cmz_map_find_route (map);

  return route != NULL ? (double) route->len : NAN;
}

void
cmz_map_get_statistics (const CmzMap *map, double values[CMZ_N_STATISTICS])
{
  g_auto (CmzRegions) clusters = { 0 };
  guint rooms_by_exits[CMZ_N_DIRECTIONS + 1] = { 0 };
  guint walls = 0;
  guint largest = 0;

  values[CMZ_STATISTIC_STEPS] = count_steps (map);

  for (guint cell = map->stride; cell < map->n_cells - map->stride; cell++)
    {
      guint exits = 0;

      for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
        exits += !cmz_map_is_wall (map, cmz_map_neighbour (map, cell, direction));
      rooms_by_exits[exits] += !cmz_map_is_wall (map, cell);
    }

  cmz_regions_init (&clusters, map, TRUE);
  while (cmz_regions_next (&clusters))
    {
      walls += clusters.size;
      largest = MAX (largest, clusters.size);
    }

  values[CMZ_STATISTIC_WALLS] = walls;
  values[CMZ_STATISTIC_DEAD_ENDS] = rooms_by_exits[1];
  values[CMZ_STATISTIC_CHOKES] = rooms_by_exits[2];
  values[CMZ_STATISTIC_WALLS_PER_ROOM] = (double) walls / (map->width * map->height - walls);
  values[CMZ_STATISTIC_WALL_CLUSTER_INDEX] = walls > 0 ? (double) largest / walls : 0;
}
