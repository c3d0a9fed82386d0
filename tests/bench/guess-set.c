/* What the guesser sees by comparing the maps of a set. */

#include <math.h>

#include "maze/base/summary.h"
#include "maze/distance.h"
#include "maze/route.h"
#include "tests/bench/guess.h"

typedef struct
{
  guint n;
  const CmzMap **maps;
  CmzMoves **routes;
  guint *walls; /* for each cell, the maps that have a wall there */
} Set;

static double
count_differences (const CmzMap *a, const CmzMap *b)
{
  return cmz_map_count_differences (a, b);
}

static void
describe_distances (const Set *set, double (*measure) (const CmzMap *, const CmzMap *),
                    const char *const names[7], GuessFeatures *features)
{
  const gsize n = set->n;
  g_autofree double *table = g_new (double, n *n);
  g_autofree double *row = g_new (double, n);

  for (guint a = 0; a < n; a++)
    for (guint b = 0; b <= a; b++)
      table[a * n + b] = table[b * n + a] = a == b ? NAN : measure (set->maps[a], set->maps[b]);
  for (guint own = 0; own < n; own++)
    {
      const CmzSummary summary = cmz_summarize (memcpy (row, &table[own * n], n * sizeof *row), n);
      guint firsts = 0;
      guint ranks = 0;

      for (guint a = 0; a < n; a++)
        {
          guint nearer = 0;

          for (guint b = 0; b < n; b++)
            nearer += table[a * n + b] < table[a * n + own];
          firsts += nearer == 0 && a != own;
          ranks += nearer;
        }
      guess_put (&features[own], names[0], summary.mean);
      guess_put (&features[own], names[1], summary.min);
      guess_put (&features[own], names[2], summary.lower_quartile);
      guess_put (&features[own], names[3], summary.max);
      guess_put (&features[own], names[4], summary.upper_quartile - summary.lower_quartile);
      guess_put (&features[own], names[5], firsts);
      guess_put (&features[own], names[6], ranks);
    }
}

static void
describe_votes (const Set *set, const CmzMap *map, GuessFeatures *features)
{
  guint minority[2] = { 0 };
  guint alone[2] = { 0 };
  double surprise = 0;

  for (guint cell = 0; cell < map->n_cells; cell++)
    {
      const gboolean is_wall = cmz_map_is_wall (map, cell);
      const guint alike = is_wall ? set->walls[cell] : set->n - set->walls[cell];

      minority[is_wall] += 2 * alike < set->n;
      alone[is_wall] += alike == 1;
      surprise -= log ((double) alike / set->n);
    }
  guess_put (features, "cells against the majority", minority[FALSE] + minority[TRUE]);
  guess_put (features, "walls against the majority", minority[TRUE]);
  guess_put (features, "rooms against the majority", minority[FALSE]);
  guess_put (features, "walls of its own", alone[TRUE]);
  guess_put (features, "rooms of its own", alone[FALSE]);
  guess_put (features, "rarity of its cells", surprise);
}

/* Where a map was filled in around cells that it shares with another, the join may show. */
static void
describe_seams (const Set *set, guint own, GuessFeatures *features)
{
  const CmzMap *map = set->maps[own];
  const CmzMap *nearest = set->maps[(own + 1) % set->n];
  guint seams[2] = { 0 };
  int surplus = 0;

  for (guint i = 0; i < set->n; i++)
    if (i != own && count_differences (map, set->maps[i]) < count_differences (map, nearest))
      nearest = set->maps[i];
  for (guint cell = map->stride; cell < map->n_cells - map->stride; cell++)
    {
      surplus += cmz_map_is_wall (map, cell) - cmz_map_is_wall (nearest, cell);
      for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
        {
          const guint next = cmz_map_neighbour (map, cell, direction);

          if (cmz_map_is_wall (map, cell) == cmz_map_is_wall (map, next))
            continue;
          seams[0] += set->walls[cell] % set->n == 0 && set->walls[next] % set->n != 0;
          seams[1] += cmz_map_is_wall (map, cell) == cmz_map_is_wall (nearest, cell)
                      && cmz_map_is_wall (map, next) != cmz_map_is_wall (nearest, next);
        }
    }
  guess_put (features, "seams with the cells that all share", seams[0]);
  guess_put (features, "seams with the nearest map", seams[1]);
  guess_put (features, "walls more than the nearest map", surplus);
}

/* The steps of @route before @other first reports something else than @map, or only a wall. */
static guint
follow (const CmzMap *map, const CmzMoves *route, const CmzMap *other, gboolean walls_only)
{
  CmzPoint point = map->start;

  for (guint step = 0; step < route->len; step++)
    {
      point = cmz_point_step (point, route->data[step]);
      if (walls_only ? cmz_report_blocks (cmz_map_report (other, point))
                     : cmz_map_report (other, point) != cmz_map_report (map, point))
        return step;
    }
  return route->len;
}

/* How the other maps drop out along this map's route. */
static void
describe_falls (const Set *set, guint own, GuessFeatures *features)
{
  const CmzMoves *route = set->routes[own];
  g_autofree guint *falls = g_new0 (guint, route->len + 1);
  guint left = set->n;
  guint first = route->len;
  guint last = 0;
  guint sum = 0;
  guint splits = 0;
  guint steepest = 0;
  guint outvoted = 0;
  double unsteadiness = 0;

  for (guint i = 0; i < set->n; i++)
    if (i != own)
      falls[follow (set->maps[own], route, set->maps[i], FALSE)]++;
  for (guint step = 0; step <= route->len; step++)
    {
      left -= falls[step];
      unsteadiness += fabs ((left - 1.0) / (set->n - 1) - 1 + (double) step / route->len);
      if (falls[step] == 0)
        continue;
      first = MIN (first, step);
      last = step;
      sum += step * falls[step];
      splits++;
      steepest = MAX (steepest, falls[step]);
      outvoted += falls[step] >= left;
    }
  guess_put (features, "step of the first fall", first);
  guess_put (features, "step of the last fall", last);
  guess_put (features, "summed steps of the falls", sum);
  guess_put (features, "steps with a fall", splits);
  guess_put (features, "steepest fall", steepest);
  guess_put (features, "unsteadiness of the falls", unsteadiness / route->len);
  guess_put (features, "splits without the majority", outvoted);
  guess_put (features, "maps left at the end", falls[route->len]);
}

static guint
count_walls_on (const CmzMap *map, const CmzMoves *route)
{
  CmzPoint point = map->start;
  guint walls = 0;

  for (guint step = 0; step < route->len; step++)
    {
      point = cmz_point_step (point, route->data[step]);
      walls += cmz_report_blocks (cmz_map_report (map, point));
    }
  return walls;
}

static void
describe_blocking (const Set *set, guint own, GuessFeatures *features)
{
  const CmzMap *map = set->maps[own];
  const CmzMoves *route = set->routes[own];
  guint blocked = 0;
  guint blocking = 0;
  guint walls_met = 0;
  guint walls_put = 0;
  guint together = 0;
  guint latest[2] = { 0 };

  for (guint i = 0; i < set->n; i++)
    {
      if (i == own)
        continue;

      const guint mine = follow (map, route, set->maps[i], TRUE);
      const guint theirs = follow (set->maps[i], set->routes[i], map, TRUE);
      blocked += mine;
      blocking += theirs;
      latest[0] = MAX (latest[0], mine);
      latest[1] = MAX (latest[1], theirs);
      walls_met += count_walls_on (set->maps[i], route);
      walls_put += count_walls_on (map, set->routes[i]);
      for (guint step = 0; step < MIN (route->len, set->routes[i]->len)
                           && route->data[step] == set->routes[i]->data[step];
           step++)
        together++;
    }
  guess_put (features, "steps until others block its route", blocked);
  guess_put (features, "steps until it blocks other routes", blocking);
  guess_put (features, "lead in being blocked later", (double) blocked - blocking);
  guess_put (features, "latest block of its route", latest[0]);
  guess_put (features, "lead in the latest block", (double) latest[0] - latest[1]);
  guess_put (features, "others' walls on its route", walls_met);
  guess_put (features, "its walls on other routes", walls_put);
  guess_put (features, "steps shared with other routes", together);
}

/* Walks the route, and compares what lies beside it in the maps that are still in. */
static void
describe_siding (const Set *set, guint own, GuessFeatures *features)
{
  const CmzMap *map = set->maps[own];
  g_autofree gboolean *is_out = g_new0 (gboolean, set->n);
  CmzPoint point = map->start;
  double sided = 0;
  guint letters = 0;

  for (guint step = 0; step < set->routes[own]->len; step++)
    {
      for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
        {
          const CmzPoint next = cmz_point_step (point, direction);
          int lead = 0;

          for (guint i = 0; i < set->n; i++)
            if (!is_out[i])
              lead += cmz_map_report (set->maps[i], next) == cmz_map_report (map, next) ? 1 : -1;
          sided += MIN (lead, 0);
        }
      point = cmz_point_step (point, set->routes[own]->data[step]);
      letters += cmz_map_report (map, point) / CMZ_REPORT_WAYPOINT;
      for (guint i = 0; i < set->n; i++)
        is_out[i] |= cmz_map_report (set->maps[i], point) != cmz_map_report (map, point);
    }
  guess_put (features, "siding with the majority", sided);
  guess_put (features, "lateness of its letters in the alphabet", letters);
}

void
guess_describe_set (const CmzChallenge *challenge, GuessFeatures *features)
{
  static const char *const distance_names[] = { "summed distance",
                                                "distance to the nearest",
                                                "distance to the nearer maps",
                                                "distance to the farthest",
                                                "spread of distances",
                                                "maps to which it is nearest",
                                                "rank by distance from the others" };
  static const char *const difference_names[] = { "summed differences",
                                                  "differences from the nearest",
                                                  "differences from the nearer maps",
                                                  "differences from the farthest",
                                                  "spread of differences",
                                                  "maps from which it differs least",
                                                  "rank by differences from the others" };
  const guint n = challenge->aliases->len + 1;
  g_autofree const CmzMap **maps = g_new (const CmzMap *, n);
  g_autofree guint *walls = g_new0 (guint, challenge->real->n_cells);
  g_autoptr (GPtrArray) routes = g_ptr_array_new_full (n, (GDestroyNotify) g_byte_array_unref);

  for (guint i = 0; i < n; i++)
    {
      maps[i] = cmz_challenge_get_map (challenge, i);
      g_assert (cmz_map_same_frame (maps[i], challenge->real));
      g_ptr_array_add (routes, cmz_map_find_route (maps[i]));
      for (guint cell = 0; cell < maps[i]->n_cells; cell++)
        walls[cell] += cmz_map_is_wall (maps[i], cell);
    }

  const Set set = { .n = n, .maps = maps, .routes = (CmzMoves **) routes->pdata, .walls = walls };
  describe_distances (&set, cmz_map_distance, distance_names, features);
  describe_distances (&set, count_differences, difference_names, features);
  for (guint i = 0; i < n; i++)
    {
      describe_votes (&set, maps[i], &features[i]);
      describe_seams (&set, i, &features[i]);
      describe_falls (&set, i, &features[i]);
      describe_blocking (&set, i, &features[i]);
      describe_siding (&set, i, &features[i]);
    }
}
