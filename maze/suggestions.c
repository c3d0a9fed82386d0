/* A suggestion is found by hill climbing, with random changes that suit the goal. The climb
 * stops after a few gains, so that the designer still recognises the map. */

#include "maze/suggestions.h"

#include "maze/autosolver.h"
#include "maze/base/i18n.h"
#include "maze/distance.h"
#include "maze/generators/recipe.h"
#include "maze/regions.h"
#include "maze/route.h"
#include "maze/statistics.h"

#define MAX_GAINS 4
#define MIN_WALL_SHARE 0.25
/* A climb visits about WORK cells in all. On average a change touches one cell in
 * CELLS_PER_TOUCH. */
#define WORK 1500000
#define CELLS_PER_TOUCH 40

const CmzTerm cmz_goal_terms[CMZ_N_GOALS] = {
  { .name = "longer",
    .label = N_ ("Longer route"),
    .help = N_ ("Makes the way to the end longer") },
  { .name = "shorter", .label = N_ ("Shorter route"), .help = N_ ("Opens a short cut to the end") },
  { .name = "dead-ends",
    .label = N_ ("More dead ends"),
    .help = N_ ("Adds places to get lost in") },
  { .name = "open",
    /* Translators: a suggested variation of a map, with fewer walls. */
    .label = N_ ("More open"),
    .help = N_ ("Takes walls away") },
  { .name = "novel",
    .label = N_ ("Most novel"),
    .help = N_ ("The least like this map, of many fresh ones") },
};

static void
put (CmzMap *map, CmzPoint point, gboolean wall)
{
  if (cmz_map_contains (map, point) && !cmz_map_is_start_or_end (map, point)
      && cmz_map_report (map, point) <= CMZ_REPORT_WALL)
    cmz_map_put (map, cmz_map_index (map, point), wall);
}

static CmzPoint
pick_on_route (const CmzMap *map, const CmzMoves *route, CmzRandom *random)
{
  const guint steps = cmz_random_below (random, route->len + 1);
  CmzPoint point = map->start;

  for (guint i = 0; i < steps; i++)
    point = cmz_point_step (point, route->data[i]);
  return point;
}

/* Blocks the route with a short wall. That often cuts the map in two, so some random cells are
 * opened as well. */
static void
bar_route (CmzMap *map, const CmzMoves *route, CmzRandom *random)
{
  const guint reach = 2 + MAX (map->width, map->height) / 4;
  const CmzPoint middle = pick_on_route (map, route, random);
  const CmzDirection direction = cmz_random_below (random, CMZ_N_DIRECTIONS);

  for (guint n = cmz_random_below (random, reach); n > 0; n--)
    put (map, cmz_random_point (random, map), FALSE);
  for (CmzDirection side = 0; side <= 2; side += 2)
    {
      CmzPoint point = middle;

      for (guint n = 1 + cmz_random_below (random, reach); n > 0;
           n--, point = cmz_point_step (point, direction ^ side))
        put (map, point, TRUE);
    }
}

static void
cut_short (CmzMap *map, const CmzMoves *route, CmzRandom *random)
{
  const CmzPoint from = pick_on_route (map, route, random);
  const CmzPoint to = pick_on_route (map, route, random);

  for (CmzPoint p = from; !cmz_point_equal (p, to); p = cmz_point_follow_line (from, to, p))
    put (map, p, FALSE);
}

static guint
count_exits (const CmzMap *map, guint cell)
{
  guint exits = 0;

  for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
    exits += !cmz_map_is_wall (map, cmz_map_neighbour (map, cell, direction));
  return exits;
}

/* Counts the dead ends among @middle and its neighbours. A room with no exit lowers the count. */
static int
count_dead_ends_around (const CmzMap *map, guint middle)
{
  int count = 0;

  for (CmzDirection direction = 0; direction <= CMZ_N_DIRECTIONS; direction++)
    {
      const guint cell =
          direction < CMZ_N_DIRECTIONS ? cmz_map_neighbour (map, middle, direction) : middle;

      if (!cmz_map_is_wall (map, cell))
        count += (count_exits (map, cell) == 1) - 4 * (count_exits (map, cell) == 0);
    }
  return count;
}

static void
touch (CmzMap *map, CmzGoal goal, CmzPoint point)
{
  const guint cell = cmz_map_index (map, point);
  const gboolean wall = cmz_map_is_wall (map, cell);
  const int before = count_dead_ends_around (map, cell);

  if (goal == CMZ_GOAL_OPEN)
    put (map, point, wall && count_exits (map, cell) == 0);
  else if (wall)
    {
      put (map, point, FALSE);
      put (map, point, count_dead_ends_around (map, cell) <= before);
    }
  else
    {
      put (map, point, TRUE);
      put (map, point, count_dead_ends_around (map, cell) > before && cmz_map_is_wall (map, cell));
    }
}

static CmzMap *
vary (const CmzMap *map, CmzGoal goal, CmzRandom *random)
{
  if (goal == CMZ_GOAL_NOVEL)
    {
      CmzRecipe recipe = { .generator = cmz_generators[cmz_random_below (random, 3)],
                           .autosolve = TRUE };

      cmz_generator_randomize (recipe.generator, recipe.values, random);
      return cmz_recipe_apply_with (&recipe, map, random);
    }

  CmzMap *varied = cmz_map_copy (map);
  if (goal == CMZ_GOAL_LONGER || goal == CMZ_GOAL_SHORTER)
    {
      g_autoptr (CmzMoves) route = cmz_map_find_route (map);

      (goal == CMZ_GOAL_LONGER ? bar_route : cut_short) (varied, route, random);
    }
  else
    for (guint n = 1 + cmz_random_below (random, 2 * map->n_cells / CELLS_PER_TOUCH + 1); n > 0;
         n--)
      touch (varied, goal, cmz_random_point (random, map));
  return varied;
}

static double
measure (const CmzMap *original, const CmzMap *map, CmzGoal goal)
{
  static const CmzStatistic statistics[] = { CMZ_STATISTIC_STEPS, CMZ_STATISTIC_STEPS,
                                             CMZ_STATISTIC_DEAD_ENDS, CMZ_STATISTIC_WALLS };
  double values[CMZ_N_STATISTICS];

  cmz_map_get_statistics (map, values);
  /* A nearly empty map is distant from most maps but is no maze, so it scores 0. */
  if (goal == CMZ_GOAL_NOVEL)
    return values[CMZ_STATISTIC_WALLS] < MIN_WALL_SHARE * map->width * map->height
               ? 0
               : cmz_map_distance (original, map);
  return values[statistics[goal]];
}

CmzSuggestion
cmz_suggest (const CmzMap *map, CmzGoal goal, GCancellable *cancellable)
{
  g_autoptr (CmzMap) base = cmz_map_copy (map);
  CmzRandom random = { .state = cmz_seed_derive (cmz_map_hash (map), goal) };
  const int sign = goal == CMZ_GOAL_SHORTER || goal == CMZ_GOAL_OPEN ? -1 : 1;
  CmzSuggestion best = { .map = NULL, .before = measure (map, map, goal) };
  guint gains = 0;

  if (!cmz_map_autosolve (base))
    return best;
  best.after = goal <= CMZ_GOAL_SHORTER ? measure (map, base, goal) : best.before;
  for (guint tries = CLAMP (WORK / map->n_cells, 4, 400);
       tries > 0 && gains < MAX_GAINS && !g_cancellable_is_cancelled (cancellable); tries--)
    {
      g_autoptr (CmzMap) varied = vary (best.map != NULL ? best.map : base, goal, &random);

      if (!cmz_map_is_solvable (varied))
        continue;

      const double value = measure (map, varied, goal);
      if (sign * value > sign * best.after)
        {
          g_clear_pointer (&best.map, cmz_map_unref);
          best.map = g_steal_pointer (&varied);
          best.after = value;
          gains += goal != CMZ_GOAL_NOVEL;
        }
    }
  return best;
}
