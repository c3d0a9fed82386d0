/* Islands with lakes and rock (Alexander 2023). Water and rock are walls. */

#include "maze/base/i18n.h"
#include "maze/generators/automaton.h"
#include "maze/generators/generator.h"
#include "maze/regions.h"

#define ROCK_ROUNDS 3
#define MAX_PEBBLE 3
#define LANDING_WIDTH 7
#define JETTY_WIDTH 3
/* If no island has MIN_LAND cells, one that is RAISED_WIDTH wide is made in the middle. */
#define MIN_LAND 7
#define RAISED_WIDTH 5

enum
{
  SATURATION,
  VARIATION,
  BIRTH_LIMIT,
  DEATH_LIMIT,
  ITERATIONS,
  CHUNKS,
  MIN_ISLAND,
  MIN_LAKE,
  ROCKS,
  ROCK_DISTANCE
};

static const CmzParameter parameters[] = {
  [SATURATION] = { .term = { .name = "saturation",
                             /* Translators: how much of a map is land at first; not a colour. */
                             .label = N_ ("Saturation"),
                             .help = N_ ("Chance that a cell starts as land") },
                   .type = CMZ_PARAMETER_SHARE,
                   .max = 1,
                   .initial = 0.44,
                   .random_min = 0.4,
                   .random_max = 0.48 },
  [VARIATION] = { .term = { .name = "variation",
                            .label = N_ ("Variation"),
                            .help = N_ ("How far a chunk's saturation may differ") },
                  .type = CMZ_PARAMETER_SHARE,
                  .max = 1,
                  .initial = 0.07,
                  .random_max = 0.1 },
  [BIRTH_LIMIT] = { .term = { .name = "birth-limit",
                              .label = N_ ("Birth limit"),
                              .help = N_ ("More land around than this makes land") },
                    .type = CMZ_PARAMETER_WHOLE,
                    .max = 8,
                    .initial = 4,
                    .random_min = 4,
                    .random_max = 4 },
  [DEATH_LIMIT] = { .term = { .name = "death-limit",
                              .label = N_ ("Death limit"),
                              .help = N_ ("Less land around than this makes water") },
                    .type = CMZ_PARAMETER_WHOLE,
                    .max = 8,
                    .initial = 3,
                    .random_min = 3,
                    .random_max = 4 },
  [ITERATIONS] = { .term = { .name = "iterations",
                             .label = N_ ("Iterations"),
                             .help = N_ ("Rounds of smoothing") },
                   .type = CMZ_PARAMETER_WHOLE,
                   .max = 100,
                   .initial = 10,
                   .random_min = 6,
                   .random_max = 14 },
  [CHUNKS] = { .term = { .name = "chunks",
                         /* Translators: the rectangular parts into which a map is divided. */
                         .label = N_ ("Chunks"),
                         .help = N_ ("Chunks along each side, stitched into one map") },
               .type = CMZ_PARAMETER_WHOLE,
               .min = 1,
               .max = 256,
               .initial = 3,
               .random_min = 1,
               .random_max = 4 },
  [MIN_ISLAND] = { .term = { .name = "min-island",
                             /* Translators: the size of the smallest island that is kept. */
                             .label = N_ ("Least island"),
                             .help = N_ ("Smaller islands sink") },
                   .type = CMZ_PARAMETER_WHOLE,
                   .max = CMZ_MAX_CELLS,
                   .initial = 24,
                   .random_max = 40 },
  [MIN_LAKE] = { .term = { .name = "min-lake",
                           /* Translators: the size of the smallest lake that is kept. */
                           .label = N_ ("Least lake"),
                           .help = N_ ("Smaller lakes dry up") },
                 .type = CMZ_PARAMETER_WHOLE,
                 .max = CMZ_MAX_CELLS,
                 .initial = 10,
                 .random_max = 20 },
  [ROCKS] = { .term = { .name = "rocks",
                        .label = N_ ("Rocks"),
                        .help = N_ ("Chance that a cell inland starts as rock") },
              .type = CMZ_PARAMETER_SHARE,
              .max = 1,
              .initial = 0.45,
              .random_max = 0.6 },
  [ROCK_DISTANCE] = { .term = { .name = "rock-distance",
                                .label = N_ ("Rock distance"),
                                .help = N_ ("Cells of land between rock and water") },
                      .type = CMZ_PARAMETER_WHOLE,
                      .max = 100,
                      .initial = 2,
                      .random_min = 1,
                      .random_max = 3 },
};

/* Scatters land, with a different saturation in each chunk. The chunks are later smoothed
 * together, so no seam shows. Land gets rarer towards the edge of the map, which is all sea. */
static void
scatter_land (CmzMap *map, const double *values, CmzRandom *random)
{
  const int chunks = (int) values[CHUNKS];
  const int coast = 1 + MIN (map->width, map->height) / 12;
  g_autofree double *saturations = g_new0 (double, (gsize) chunks *chunks);

  for (int i = 0; i < chunks * chunks; i++)
    saturations[i] =
        values[SATURATION] + values[VARIATION] * (2 * cmz_random_fraction (random) - 1);
  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    {
      const double *row = &saturations[(gsize) (p.y * chunks / map->height) * chunks];

      for (p.x = 0; p.x < map->width; p.x++)
        {
          const int inland = cmz_map_get_inset (map, p);

          cmz_map_put (map, cmz_map_index (map, p),
                       cmz_random_fraction (random) * coast
                           >= row[p.x * chunks / map->width] * MIN (inland, coast));
        }
    }
}

static void
add_rocks (CmzMap *map, const double *values, CmzRandom *random)
{
  g_autoptr (CmzMap) shore = cmz_map_copy (map);
  g_autoptr (CmzMap) rocks = cmz_map_new (map->width, map->height);

  /* One water cell around is enough to make water, so each round takes a cell off every shore. */
  cmz_automaton_run (&(CmzAutomaton){ .wall_above = 0, .room_below = 0, .border_is_wall = TRUE },
                     shore, (guint) values[ROCK_DISTANCE]);
  for (guint cell = 0; cell < map->n_cells; cell++)
    if (shore->cells[cell] != CMZ_REPORT_ROOM && shore->cells[cell] != CMZ_REPORT_BORDER)
      rocks->cells[cell] = CMZ_CELL_LOCKED;
  cmz_map_scatter_walls (rocks, values[ROCKS], random);
  cmz_automaton_run (&(CmzAutomaton){ .wall_above = 4, .room_below = 3, .border_is_wall = FALSE },
                     rocks, ROCK_ROUNDS);
  cmz_map_remove_specks (rocks, TRUE, MAX_PEBBLE);
  for (guint cell = 0; cell < map->n_cells; cell++)
    map->cells[cell] |= rocks->cells[cell] == CMZ_REPORT_WALL;
}

static CmzPoint
find_farthest (const CmzMap *map, CmzPoint from)
{
  g_auto (CmzRegions) regions = { 0 };

  cmz_regions_init (&regions, map, FALSE);
  cmz_regions_flood (&regions, cmz_map_index (map, from));
  return cmz_map_point (map, regions.cells[regions.size - 1]);
}

/* Returns the size of the largest island. Unless @nearest is NULL, sets it to the cell of that
 * island that is nearest to @point. */
static guint
find_largest_island (const CmzMap *map, CmzPoint point, CmzPoint *nearest)
{
  g_auto (CmzRegions) regions = { 0 };
  guint largest = 0;

  for (cmz_regions_init (&regions, map, FALSE); cmz_regions_next (&regions);)
    if (regions.size > largest)
      {
        largest = regions.size;
        for (guint i = 0; nearest != NULL && i < regions.size; i++)
          {
            const CmzPoint p = cmz_map_point (map, regions.cells[i]);

            if (i == 0 || cmz_point_manhattan (p, point) < cmz_point_manhattan (*nearest, point))
              *nearest = p;
          }
      }
  return largest;
}

/* One island always stays, so that the start and the end have somewhere to go. */
static void
sink_islets (CmzMap *map, guint least)
{
  const CmzPoint middle = { map->width / 2, map->height / 2 };
  guint largest = find_largest_island (map, middle, NULL);

  if (largest < MIN_LAND)
    {
      cmz_map_dig (map, middle, (CmzPoint){ middle.x - 2, middle.y - 1 }, RAISED_WIDTH,
                   CMZ_REPORT_ROOM);
      largest = find_largest_island (map, middle, NULL);
    }
  cmz_map_remove_specks (map, FALSE, MAX (1, MIN (least, largest)) - 1);
}

static void
place_ends (CmzMap *map, CmzFreeEnds free_ends)
{
  const CmzPoint given = free_ends == CMZ_FREE_START ? map->end : map->start;
  CmzPoint first = { 0, 0 };

  if (free_ends == 0
      || find_largest_island (map, free_ends == CMZ_FREE_BOTH ? first : given, &first) == 0)
    return;
  if (free_ends == CMZ_FREE_BOTH)
    first = find_farthest (map, first);

  const CmzPoint far = find_farthest (map, first);
  cmz_map_move_ends (map, free_ends, free_ends == CMZ_FREE_START ? far : first, far);
}

/* Makes land around the start and the end where the user has placed them. Unless @all is set, it
 * does so only for one that is in the water. */
static void
make_landings (CmzMap *map, CmzFreeEnds free_ends, int width, gboolean all)
{
  const CmzPoint ends[] = { map->start, map->end };

  for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
    if (!(free_ends & (i == 0 ? CMZ_FREE_START : CMZ_FREE_END))
        && (all || cmz_map_is_wall (map, cmz_map_index (map, ends[i]))))
      cmz_map_dig (map, ends[i], ends[i], width, CMZ_REPORT_ROOM);
}

static void
generate (CmzMap *map, const double *values, CmzFreeEnds free_ends, CmzRandom *random)
{
  /* The limits count land, and the automaton counts water. */
  const CmzAutomaton automaton = { .wall_above = 8 - (guint8) values[DEATH_LIMIT],
                                   .room_below = 8 - (guint8) values[BIRTH_LIMIT],
                                   .border_is_wall = TRUE };

  scatter_land (map, values, random);
  make_landings (map, free_ends, LANDING_WIDTH, TRUE);
  cmz_automaton_run (&automaton, map, (guint) values[ITERATIONS]);
  cmz_map_remove_specks (map, TRUE, (guint) MAX (1, values[MIN_LAKE]) - 1);
  sink_islets (map, (guint) values[MIN_ISLAND]);
  add_rocks (map, values, random);
  /* Rock may have walled in a patch of land. */
  sink_islets (map, (guint) values[MIN_ISLAND]);
  make_landings (map, free_ends, JETTY_WIDTH, FALSE);
  place_ends (map, free_ends);
  cmz_map_set_ends (map, map->start, map->end);
}

const CmzGenerator cmz_generator_islands = {
  .term = { .name = "islands",
            .label = N_ ("Islands"),
            .help = N_ ("Land in a sea, with lakes and rock") },
  .generate = generate,
  .parameters = parameters,
  .n_parameters = G_N_ELEMENTS (parameters),
  .min_side = 16,
  .places_ends = TRUE,
};
