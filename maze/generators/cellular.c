/* Caves from a cellular automaton (Picariello 2020, algorithm 5). */

#include "maze/base/i18n.h"
#include "maze/generators/automaton.h"
#include "maze/generators/generator.h"

enum
{
  WALLS,
  ITERATIONS,
  THRESHOLD,
  BORDER,
  ROOM_THRESHOLD,
  WALL_THRESHOLD
};

enum
{
  BORDER_WALL,
  BORDER_ROOM
};

static const CmzTerm borders[] = {
  [BORDER_WALL] = { .name = "wall", .label = N_ ("Wall") },
  [BORDER_ROOM] = { .name = "room",
                    /* Translators: an open cell of a map, as opposed to a wall. */
                    .label = N_ ("Room") },
};

static const CmzParameter parameters[] = {
  [WALLS] = { .term = { .name = "walls",
                        .label = N_ ("Walls"),
                        .help = N_ ("Chance that a cell starts as a wall") },
              .type = CMZ_PARAMETER_SHARE,
              .max = 1,
              .initial = 0.45,
              .random_min = 0.3,
              .random_max = 0.6 },
  [ITERATIONS] = { .term = { .name = "iterations",
                             .label = N_ ("Iterations"),
                             .help = N_ ("Rounds of smoothing") },
                   .type = CMZ_PARAMETER_WHOLE,
                   .max = 100,
                   .initial = 4,
                   .random_max = 4 },
  [THRESHOLD] = { .term = { .name = "threshold",
                            /* Translators: the number of neighbouring walls at which a cell
                             * changes. */
                            .label = N_ ("Threshold"),
                            .help = N_ ("More walls around make a wall, fewer a room") },
                  .type = CMZ_PARAMETER_WHOLE,
                  .max = 8,
                  .initial = 4,
                  .random_min = 4,
                  .random_max = 5 },
  [BORDER] = { .term = { .name = "border",
                         .label = N_ ("Border"),
                         .help = N_ ("What the cells outside count as") },
               .type = CMZ_PARAMETER_CHOICE,
               .max = BORDER_ROOM,
               .initial = BORDER_WALL,
               .random_max = BORDER_ROOM,
               .choices = CMZ_TERMS_INIT (borders) },
  [ROOM_THRESHOLD] = { .term = { .name = "room-threshold",
                                 .label = N_ ("Room threshold"),
                                 .help = N_ ("Groups of rooms up to this size are filled") },
                       .type = CMZ_PARAMETER_WHOLE,
                       .max = CMZ_MAX_CELLS,
                       .random_max = 2 },
  [WALL_THRESHOLD] = { .term = { .name = "wall-threshold",
                                 .label = N_ ("Wall threshold"),
                                 .help = N_ ("Groups of walls up to this size are cleared") },
                       .type = CMZ_PARAMETER_WHOLE,
                       .max = CMZ_MAX_CELLS,
                       .random_max = 2 },
};

static void
generate (CmzMap *map, const double *values, CmzFreeEnds free_ends, CmzRandom *random)
{
  const CmzAutomaton automaton = {
    .wall_above = (guint8) values[THRESHOLD],
    .room_below = (guint8) values[THRESHOLD],
    .border_is_wall = values[BORDER] == BORDER_WALL,
  };

  cmz_map_scatter_walls (map, values[WALLS], random);
  cmz_automaton_run (&automaton, map, (guint) values[ITERATIONS]);
  cmz_map_remove_specks (map, FALSE, (guint) values[ROOM_THRESHOLD]);
  cmz_map_remove_specks (map, TRUE, (guint) values[WALL_THRESHOLD]);
  cmz_map_set_ends (map, map->start, map->end);
}

const CmzGenerator cmz_generator_cellular = {
  .term = { .name = "cellular",
            .label = N_ ("Cellular"),
            .help = N_ ("Caves, smoothed out of noise") },
  .generate = generate,
  .parameters = parameters,
  .n_parameters = G_N_ELEMENTS (parameters),
};
