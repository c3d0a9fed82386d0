/* What the guesser sees in one map by itself. */

#include <math.h>

#include "maze/regions.h"
#include "maze/route.h"
#include "maze/statistics.h"
#include "tests/bench/guess.h"

#define UNREACHED (-1)

/* The walls of the 3 x 3 square around @cell, a bit each in reading order. */
static guint
read_square (const CmzMap *map, guint cell)
{
  guint square = 0;

  for (int i = 0; i < 9; i++)
    square |= cmz_map_is_wall (map, cell + (i / 3 - 1) * map->stride + i % 3 - 1) << i;
  return square;
}

static guint
count_walls_beside (guint square)
{
  return __builtin_popcount (square & 0252);
}

static void
describe_blocks (const CmzMap *map, GuessFeatures *features)
{
  static const char *const names[] = {
    "open 2 x 2 blocks",          "2 x 2 blocks with one wall", "2 x 2 blocks with a side of wall",
    "2 x 2 blocks with one room", "solid 2 x 2 blocks",         "chequered 2 x 2 blocks",
  };
  guint blocks[G_N_ELEMENTS (names)] = { 0 };

  for (CmzPoint p = { 0, 1 }; p.y < map->height; p.y++)
    for (p.x = 1; p.x < map->width; p.x++)
      {
        const guint block = read_square (map, cmz_map_index (map, p)) & 0033;

        blocks[block == 0021 || block == 0012 ? 5 : __builtin_popcount (block)]++;
      }
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    guess_put (features, names[i], blocks[i]);
}

static void
describe_squares (const CmzMap *map, GuessFeatures *features)
{
  static const char *const names[] = {
    "open 3 x 3 squares",         "3 x 3 squares with 1 wall",  "3 x 3 squares with 2 walls",
    "3 x 3 squares with 3 walls", "3 x 3 squares with 4 walls", "3 x 3 squares with 5 walls",
    "3 x 3 squares with 6 walls", "3 x 3 squares with 7 walls", "3 x 3 squares with 8 walls",
    "solid 3 x 3 squares",
  };
  guint by_walls[G_N_ELEMENTS (names)] = { 0 };
  guint by_sides[2][CMZ_N_DIRECTIONS + 1] = { { 0 } };
  guint unstable[2] = { 0 };
  guint thin[2] = { 0 };
  guint seen[512] = { 0 };
  guint kinds = 0;

  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      {
        const guint square = read_square (map, cmz_map_index (map, p));
        const gboolean is_wall = (square & 0020) != 0;

        by_walls[__builtin_popcount (square)]++;
        by_sides[is_wall][count_walls_beside (square)]++;
        /* The cave automaton makes each cell what most of its square is. */
        unstable[is_wall] += is_wall != (__builtin_popcount (square) >= 5);
        thin[is_wall] += ((is_wall ? square : ~square) & 0050) == 0
                         || ((is_wall ? square : ~square) & 0202) == 0;
        kinds += seen[square]++ == 0;
      }
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    guess_put (features, names[i], by_walls[i]);
  guess_put (features, "kinds of 3 x 3 square", kinds);
  guess_put (features, "unstable rooms", unstable[FALSE]);
  guess_put (features, "unstable walls", unstable[TRUE]);
  guess_put (features, "narrow rooms", thin[FALSE]);
  guess_put (features, "thin walls", thin[TRUE]);
  guess_put (features, "crossroads", by_sides[FALSE][0]);
  guess_put (features, "three-way rooms", by_sides[FALSE][1]);
  guess_put (features, "lone walls", by_sides[TRUE][0]);
  guess_put (features, "wall tips", by_sides[TRUE][1]);
  guess_put (features, "buried walls", by_sides[TRUE][4]);
}

static guint
count_regions (const CmzMap *map, gboolean walls)
{
  g_auto (CmzRegions) regions = { 0 };
  guint count = 0;

  cmz_regions_init (&regions, map, walls);
  while (cmz_regions_next (&regions))
    count++;
  return count;
}

static void
describe_layout (const CmzMap *map, GuessFeatures *features)
{
  const guint areas = count_regions (map, FALSE);
  int loops = (int) areas;
  guint rim = 0;
  guint near_start = 0;
  guint near_end = 0;
  guint letters = 0;
  guint edges = 0;

  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      {
        const guint cell = cmz_map_index (map, p);
        const guint exits = CMZ_N_DIRECTIONS - count_walls_beside (read_square (map, cell));

        letters += cmz_report_get_letter (cmz_map_report (map, p)) != 0;
        if (!cmz_map_is_wall (map, cell))
          {
            loops +=
                !cmz_map_is_wall (map, cell + 1) + !cmz_map_is_wall (map, cell + map->stride) - 1;
            continue;
          }
        edges += exits;
        rim += cmz_map_get_inset (map, p) == 0;
        near_start += cmz_point_manhattan (p, map->start) <= map->width / 2;
        near_end += cmz_point_manhattan (p, map->end) <= map->width / 4;
      }
  guess_put (features, "areas of rooms", areas);
  guess_put (features, "groups of walls", count_regions (map, TRUE));
  guess_put (features, "loops", loops);
  guess_put (features, "wall faces", edges);
  guess_put (features, "walls on the rim", rim);
  guess_put (features, "walls near the start", near_start);
  guess_put (features, "walls near the end", near_end);
  guess_put (features, "waypoints", letters);
}

/* Returns the steps from @from to each cell, and in @ways the number of shortest ways there. */
static int *
measure_depths (const CmzMap *map, CmzPoint from, double *ways)
{
  int *depths = g_new (int, map->n_cells);
  g_autofree guint *queue = g_new (guint, map->n_cells);
  guint tail = 1;

  for (guint cell = 0; cell < map->n_cells; cell++)
    {
      depths[cell] = UNREACHED;
      ways[cell] = 0;
    }
  queue[0] = cmz_map_index (map, from);
  depths[queue[0]] = 0;
  ways[queue[0]] = 1;
  for (guint head = 0; head < tail; head++)
    for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
      {
        const guint next = cmz_map_neighbour (map, queue[head], direction);

        if (depths[next] == UNREACHED && !cmz_map_is_wall (map, next))
          {
            depths[next] = depths[queue[head]] + 1;
            queue[tail++] = next;
          }
        if (depths[next] == depths[queue[head]] + 1)
          ways[next] += ways[queue[head]];
      }
  return depths;
}

static void
describe_depths (const CmzMap *map, GuessFeatures *features)
{
  g_autofree double *ways = g_new (double, map->n_cells);
  g_autofree int *to_end = measure_depths (map, map->end, ways);
  g_autofree int *depths = measure_depths (map, map->start, ways);
  const guint end = cmz_map_index (map, map->end);
  double sums[2] = { 0 };
  double squares = 0;
  guint unreached = 0;
  guint reached = 0;
  guint on_routes = 0;
  guint near_routes = 0;
  guint beyond = 0;
  int deepest = 0;

  for (guint cell = 0; cell < map->n_cells; cell++)
    {
      unreached += depths[cell] == UNREACHED && !cmz_map_is_wall (map, cell);
      if (depths[cell] == UNREACHED)
        continue;
      reached++;
      sums[0] += depths[cell];
      sums[1] += to_end[cell];
      squares += depths[cell] * depths[cell];
      deepest = MAX (deepest, depths[cell]);
      beyond += depths[cell] > depths[end];
      on_routes += depths[cell] + to_end[cell] == depths[end];
      near_routes += depths[cell] + to_end[cell] <= depths[end] + 4;
    }
  guess_put (features, "unreachable rooms", unreached);
  guess_put (features, "mean depth", sums[0] / reached);
  guess_put (features, "variance of depth", squares / reached - pow (sums[0] / reached, 2));
  guess_put (features, "greatest depth", deepest);
  guess_put (features, "rooms deeper than the end", beyond);
  guess_put (features, "mean steps to the end", sums[1] / reached);
  guess_put (features, "shortest routes", log (ways[end]));
  guess_put (features, "rooms on shortest routes", on_routes);
  guess_put (features, "rooms on short detours", near_routes);
}

static void
describe_route (const CmzMap *map, GuessFeatures *features)
{
  g_autoptr (CmzMoves) route = cmz_map_find_route (map);
  CmzPoint point = map->start;
  guint beside[2] = { 0 };
  guint turns = 0;
  guint run = 0;
  guint longest = 0;
  guint corridor = 0;
  int inset = 0;

  for (guint step = 0; step < route->len; step++)
    {
      const gboolean turned = step > 0 && route->data[step] != route->data[step - 1];

      point = cmz_point_step (point, route->data[step]);
      const guint walls = count_walls_beside (read_square (map, cmz_map_index (map, point)));
      beside[3 * step >= 2 * route->len] += walls;
      corridor += walls == 2;
      turns += turned;
      run = turned ? 1 : run + 1;
      longest = MAX (longest, run);
      inset += cmz_map_get_inset (map, point);
    }
  guess_put (features, "route turns", turns);
  guess_put (features, "longest straight", longest);
  guess_put (features, "walls beside the route", beside[0] + beside[1]);
  guess_put (features, "walls beside the route's last third", beside[1]);
  guess_put (features, "corridor steps", corridor);
  guess_put (features, "route's distance from the rim", inset);
}

void
guess_describe_map (const CmzMap *map, GuessFeatures *features)
{
  double statistics[CMZ_N_STATISTICS];

  cmz_map_get_statistics (map, statistics);
  for (CmzStatistic i = 0; i < CMZ_N_STATISTICS; i++)
    guess_put (features, cmz_statistic_terms[i].name, statistics[i]);
  describe_blocks (map, features);
  describe_squares (map, features);
  describe_layout (map, features);
  describe_depths (map, features);
  describe_route (map, features);
}
