/* One connected cave that can be drawn with tiles (Freitas 2021, chapter 4). Freitas discards a
 * map that has a thin wall and starts again; here the wall is removed, so generation always
 * ends. */

#include "maze/base/i18n.h"
#include "maze/generators/automaton.h"
#include "maze/generators/chambers.h"
#include "maze/generators/generator.h"

#define MOUTH_WIDTH 3

enum
{
  WALLS,
  ITERATIONS,
  PASSAGE_WIDTH
};

static const CmzParameter parameters[] = {
  [WALLS] = { .term = { .name = "walls",
                        .label = N_ ("Walls"),
                        .help = N_ ("Chance that a cell starts as a wall") },
              .type = CMZ_PARAMETER_SHARE,
              .max = 1,
              .initial = 0.5,
              .random_min = 0.42,
              .random_max = 0.56 },
  [ITERATIONS] = { .term = { .name = "iterations",
                             .label = N_ ("Iterations"),
                             .help = N_ ("Rounds of smoothing") },
                   .type = CMZ_PARAMETER_WHOLE,
                   .max = 100,
                   .initial = 5,
                   .random_min = 3,
                   .random_max = 8 },
  [PASSAGE_WIDTH] = { .term = { .name = "passage-width",
                                .label = N_ ("Passage width"),
                                .help = N_ ("Width of the passages that join the chambers") },
                      .type = CMZ_PARAMETER_WHOLE,
                      .min = 1,
                      .max = 16,
                      .initial = 2,
                      .random_min = 1,
                      .random_max = 3 },
};

/* Keeps a wall only if it is part of a 2 x 2 block of walls, the border included. One pass is
 * enough, because a removed wall was in no block. It also lay beside a room, so all rooms stay
 * connected. */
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
  cmz_map_join_chambers (map, (int) values[PASSAGE_WIDTH]);
  remove_thin_walls (map);
}

const CmzGenerator cmz_generator_cave = {
  .term = { .name = "cave",
            .label = N_ ("Cave"),
            .help = N_ ("Chambers joined into one cave, with no thin walls") },
  .generate = generate,
  .parameters = parameters,
  .n_parameters = G_N_ELEMENTS (parameters),
  .min_side = 6,
  .connects = TRUE,
};
