#include "maze/regions.h"
#include "maze/route.h"
#include "tests/support/support.h"

static guint
count_regions (const CmzMap *map)
{
  g_auto (CmzRegions) regions = { 0 };
  guint count = 0;

  cmz_regions_init (&regions, map, FALSE);
  while (cmz_regions_next (&regions))
    count++;
  return count;
}

static CmzMap *
generate (const char *name, const CmzMap *frame, guint64 seed, const char *settings)
{
  g_auto (GStrv) words = g_strsplit_set (settings, " =", -1);
  CmzRandom random = { .state = seed };
  CmzRecipe recipe;

  cmz_recipe_init (&recipe, cmz_generator_find (name, NULL), "");
  recipe.autosolve = FALSE;
  for (guint i = 0; words[i] != NULL; i += 2)
    g_assert_true (cmz_recipe_set (&recipe, words[i], words[i + 1], NULL));
  return cmz_recipe_apply_with (&recipe, frame, &random);
}

static void
check_generator (const CmzGenerator *generator, CmzRandom *random)
{
  g_autoptr (CmzMap) frame = test_random_map (random, 24 + generator->min_side);
  const gboolean with_locks = cmz_random_below (random, 2) == 0;
  CmzRecipe recipe;

  for (guint cell = 0; with_locks && cell < frame->n_cells; cell++)
    if (frame->cells[cell] != CMZ_REPORT_BORDER && cmz_random_below (random, 8) == 0)
      frame->cells[cell] |= CMZ_CELL_LOCKED;
  cmz_recipe_init (&recipe, generator, "seed");
  cmz_generator_randomize (generator, recipe.values, random);
  recipe.free_ends &= cmz_random_below (random, 4);
  if (!cmz_recipe_check (&recipe, frame, NULL))
    return;

  g_autoptr (CmzMap) map = cmz_recipe_apply (&recipe, frame, NULL);
  g_autoptr (CmzMap) again = cmz_recipe_apply (&recipe, frame, NULL);
  g_assert_true (map->width == frame->width && map->height == frame->height);
  g_assert_true ((recipe.free_ends & CMZ_FREE_START) || cmz_point_equal (map->start, frame->start));
  g_assert_true ((recipe.free_ends & CMZ_FREE_END) || cmz_point_equal (map->end, frame->end));
  g_assert_true (cmz_map_equal (map, again));
  g_assert_false (cmz_map_is_wall (map, cmz_map_index (map, map->start)));
  g_assert_false (cmz_map_is_wall (map, cmz_map_index (map, map->end)));
  g_assert_true (with_locks || cmz_map_is_solvable (map));
  for (guint cell = 0; cell < frame->n_cells; cell++)
    if (cmz_map_is_locked (frame, cell) || frame->cells[cell] == CMZ_REPORT_BORDER)
      g_assert_cmpuint (map->cells[cell], ==, frame->cells[cell]);
    else
      g_assert_cmpuint (map->cells[cell], <=, CMZ_REPORT_WALL);
}

static void
test_contract (void)
{
  CmzRandom random = { .state = 1 };

  for (const CmzGenerator *const *generator = cmz_generators; *generator != NULL; generator++)
    for (guint round = 0; round < 300; round++)
      check_generator (*generator, &random);
}

/* The rule as it is stated: a flood fill for every wall. */
static void
test_connected_against_flood_fill (void)
{
  CmzRandom random = { .state = 2 };

  for (guint round = 0; round < 300; round++)
    {
      g_autoptr (CmzMap) frame = test_random_map (&random, 10);
      g_autoptr (CmzMap) map =
          generate ("connected", frame, round, round % 2 == 0 ? "walls=1" : "walls=0.5");
      g_autoptr (CmzMap) expected = cmz_map_new (frame->width, frame->height);
      CmzRandom shuffle = { .state = round };
      guint32 cells[100];
      guint n = 0;

      cmz_map_set_ends (expected, frame->start, frame->end);
      for (guint cell = 0; cell < frame->n_cells; cell++)
        if (frame->cells[cell] != CMZ_REPORT_BORDER)
          cells[n++] = cell;
      for (guint tries = n / (1 + round % 2); tries > 0; tries--)
        {
          const guint cell = cmz_random_take (&shuffle, cells, &n);

          cmz_map_put (expected, cell,
                       cell != cmz_map_index (frame, frame->start)
                           && cell != cmz_map_index (frame, frame->end));
          if (count_regions (expected) > 1)
            cmz_map_put (expected, cell, FALSE);
        }
      g_assert_true (cmz_map_equal (map, expected));
    }
}

static int
count_around (const CmzMap *map, CmzPoint p, gboolean border_is_wall)
{
  int count = 0;

  for (int i = 0; i < 9; i++)
    {
      const CmzReport report = cmz_map_report (map, (CmzPoint){ p.x + i % 3 - 1, p.y + i / 3 - 1 });

      count +=
          i != 4 && (report == CMZ_REPORT_WALL || (report == CMZ_REPORT_BORDER && border_is_wall));
    }
  return count;
}

static void
test_cellular_round (void)
{
  g_autoptr (CmzMap) frame = cmz_map_new (70, 9);

  for (int round = 0; round < 18; round++)
    {
      g_autofree char *settings = g_strdup_printf ("iterations=1 threshold=%d border=%s", round / 2,
                                                   round % 2 ? "wall" : "room");
      g_autoptr (CmzMap) before = generate ("cellular", frame, round, "iterations=0");
      g_autoptr (CmzMap) after = generate ("cellular", frame, round, settings);

      /* The columns beside the ends are left out: those were cleared after the round. */
      for (CmzPoint p = { 0, 0 }; p.y < frame->height; p.y++)
        for (p.x = 2; p.x < frame->width - 2; p.x++)
          {
            const int around = count_around (before, p, round % 2);

            g_assert_cmpint (cmz_map_report (after, p), ==,
                             around == round / 2 ? (int) cmz_map_report (before, p)
                                                 : around > round / 2);
          }
    }
}

static void
test_extremes (void)
{
  g_autoptr (CmzMap) frame = cmz_map_new (4, 2);
  g_autoptr (CmzMap) full = generate ("cellular", frame, 0, "walls=100%");
  g_autoptr (CmzMap) empty = generate ("connected", frame, 0, "walls=0");
  g_autoptr (CmzMap) opened = generate ("prim", frame, 0, "remove-walls=1");
  g_autoptr (CmzMap) filled =
      generate ("cellular", frame, 0, "walls=0 iterations=0 room-threshold=8");
  g_autoptr (CmzMap) cleared = generate ("cellular", frame, 0, "walls=1 wall-threshold=8");

  assert_map (full, "S###/###E");
  assert_map (empty, "S.../...E");
  assert_map (opened, "S.../...E");
  assert_map (filled, "S###/###E");
  assert_map (cleared, "S.../...E");
}

/* A spanning tree of 8 x 6 rooms has 47 passages. */
static void
test_perfect_maze (gconstpointer name)
{
  g_autoptr (CmzMap) frame = cmz_map_new (15, 11);

  for (guint seed = 0; seed < 20; seed++)
    {
      g_autoptr (CmzMap) map = generate (name, frame, seed, "");
      guint rooms = 0;

      for (guint cell = 0; cell < map->n_cells; cell++)
        rooms += !cmz_map_is_wall (map, cell);
      g_assert_cmpuint (rooms, ==, 48 + 47);
      g_assert_cmpuint (count_regions (map), ==, 1);
    }
}

static gboolean
is_solid (const CmzMap *map, int x, int y)
{
  return cmz_report_blocks (cmz_map_report (map, (CmzPoint){ x, y }));
}

static void
test_cave (void)
{
  static const char *const settings[] = { "", "walls=1", "walls=0.62 passage-width=1",
                                          "iterations=0 passage-width=1",
                                          "walls=0.3 passage-width=4" };
  CmzRandom random = { .state = 3 };

  for (guint round = 0; round < 300; round++)
    {
      g_autoptr (CmzMap) frame = test_random_map (&random, 50);
      g_autoptr (CmzMap) map =
          generate ("cave", frame, round, settings[round % G_N_ELEMENTS (settings)]);

      g_assert_cmpuint (count_regions (map), ==, 1);
      for (int y = 0; y < map->height; y++)
        for (int x = 0; x < map->width; x++)
          g_assert_true (!is_solid (map, x, y)
                         || ((is_solid (map, x - 1, y) || is_solid (map, x + 1, y))
                             && (is_solid (map, x, y - 1) || is_solid (map, x, y + 1))));
    }
}

static GArray *
list_route (const CmzMap *map)
{
  g_autoptr (CmzMoves) route = cmz_map_find_route (map);
  GArray *points = g_array_new (FALSE, FALSE, sizeof (CmzPoint));
  CmzPoint point = map->start;

  g_assert_nonnull (route);
  for (guint i = 0; i < route->len; i++)
    {
      point = cmz_point_step (point, route->data[i]);
      g_array_append_val (points, point);
    }
  return points;
}

/* Without fill, a map is the bare curve. However open the rest is, the route passes all along it.
 */
static void
test_route_follows_the_curve (void)
{
  g_autoptr (CmzMap) frame = cmz_map_new (100, 100);

  for (guint seed = 0; seed < 24; seed++)
    {
      g_autoptr (CmzMap) bare = generate ("hilbert", frame, seed, "fill=0");
      g_autoptr (CmzMap) map = generate ("hilbert", frame, seed, seed % 2 ? "fill=1" : "");
      g_autoptr (GArray) curve = list_route (bare);
      g_autoptr (GArray) route = list_route (map);
      guint along = 0;

      g_assert_true (cmz_map_same_frame (map, bare));
      /* No direct way across the map is this long, and hugging the bends saves less than half. */
      g_assert_cmpuint (curve->len, >, 200);
      g_assert_cmpuint (route->len, >, curve->len / 2);
      for (guint i = 0; i < curve->len; i++)
        {
          while (along < route->len
                 && cmz_point_manhattan (g_array_index (curve, CmzPoint, i),
                                         g_array_index (route, CmzPoint, along))
                        > 26)
            along++;
          g_assert_cmpuint (along, <, route->len);
        }
    }
}

static void
test_islands (void)
{
  g_autoptr (CmzMap) frame = cmz_map_new (64, 48);

  for (guint seed = 0; seed < 24; seed++)
    {
      g_autoptr (CmzMap) bare =
          generate ("islands", frame, seed, "rocks=0 min-island=30 min-lake=12");
      g_autoptr (CmzMap) rocky =
          generate ("islands", frame, seed, "rocks=0.6 min-island=0 rock-distance=3");
      g_autoptr (CmzMap) land = generate ("islands", frame, seed, "rocks=0 min-island=0");
      g_autoptr (GArray) route = list_route (bare);

      g_assert_cmpuint (route->len, >, 20);
      for (gboolean walls = FALSE; walls <= TRUE; walls++)
        {
          g_auto (CmzRegions) regions = { 0 };

          for (cmz_regions_init (&regions, bare, walls); cmz_regions_next (&regions);)
            g_assert_cmpuint (regions.size, >=, walls ? 12 : 30);
        }
      for (guint cell = 0; cell < land->n_cells; cell++)
        for (int i = 0; rocky->cells[cell] != land->cells[cell] && i < 49; i++)
          g_assert_false (is_solid (land, cmz_map_point (land, cell).x + i % 7 - 3,
                                    cmz_map_point (land, cell).y + i / 7 - 3));
    }
}

static CmzMap *
generate_with_ends (const CmzGenerator *generator, const CmzMap *frame, guint seed,
                    CmzFreeEnds free_ends)
{
  CmzRecipe recipe;

  cmz_recipe_init (&recipe, generator, "");
  recipe.autosolve = FALSE;
  recipe.free_ends = free_ends;
  return cmz_recipe_apply_with (&recipe, frame, &(CmzRandom){ .state = seed });
}

static guint
measure_region (const CmzMap *map, CmzPoint point)
{
  g_auto (CmzRegions) regions = { 0 };

  cmz_regions_init (&regions, map, FALSE);
  cmz_regions_flood (&regions, cmz_map_index (map, point));
  return regions.size;
}

static void
test_one_end_given (void)
{
  g_autoptr (CmzMap) frame = cmz_map_new (100, 100);

  for (guint seed = 0; seed < 40; seed++)
    {
      const CmzFreeEnds free_end = seed % 2 ? CMZ_FREE_START : CMZ_FREE_END;
      g_autoptr (CmzMap) cave = generate_with_ends (&cmz_generator_hilbert, frame, seed, free_end);
      g_autoptr (CmzMap) whole =
          generate_with_ends (&cmz_generator_hilbert, frame, seed, CMZ_FREE_BOTH);
      g_autoptr (CmzMap) sea = generate_with_ends (&cmz_generator_islands, frame, seed, free_end);
      g_autoptr (GArray) route = list_route (cave);
      g_autoptr (GArray) longest = list_route (whole);
      const guint island = measure_region (sea, seed % 2 ? sea->start : sea->end);
      g_auto (CmzRegions) regions = { 0 };

      /* Half of the curve, less what the bends save. */
      g_assert_cmpuint (route->len, >, longest->len / 3);
      g_assert_cmpuint (measure_region (sea, seed % 2 ? sea->end : sea->start), >, 1);
      for (cmz_regions_init (&regions, sea, FALSE); cmz_regions_next (&regions);)
        g_assert_cmpuint (regions.size, <=, island);
    }
}

static void
test_the_least_sea_has_an_island (void)
{
  g_autoptr (CmzMap) frame = cmz_map_new (16, 16);

  for (guint seed = 0; seed < 100; seed++)
    {
      g_autoptr (CmzMap) map =
          generate_with_ends (&cmz_generator_islands, frame, seed, CMZ_FREE_BOTH);

      g_assert_true (cmz_map_is_solvable (map));
    }
}

/* The first outputs of SplitMix64 from the seed 1234567, as its authors' code gives them. */
static void
test_random_is_portable (void)
{
  CmzRandom random = { .state = 1234567 };

  g_assert_cmpuint (cmz_random_next (&random), ==, G_GUINT64_CONSTANT (6457827717110365317));
  g_assert_cmpuint (cmz_random_next (&random), ==, G_GUINT64_CONSTANT (3203168211198807973));
  g_assert_cmpuint (cmz_seed_from_text ("7", "map"), !=, cmz_seed_from_text ("7", "aliases"));
}

static guint
count_groups_up_to (const CmzMap *map, gboolean of_walls, guint size)
{
  g_auto (CmzRegions) regions = { 0 };
  guint count = 0;

  cmz_regions_init (&regions, map, of_walls);
  while (cmz_regions_next (&regions))
    count += regions.size <= size;
  return count;
}

static void
test_cellular_clears_small_walls (void)
{
  g_autoptr (CmzMap) frame = cmz_map_new (30, 30);
  g_autoptr (CmzMap) noise = generate ("cellular", frame, 1, "iterations=0");
  g_autoptr (CmzMap) cleared = generate ("cellular", frame, 1, "iterations=0 wall-threshold=3");

  /* Opening the start and the end may cut two groups off each. */
  g_assert_cmpuint (count_groups_up_to (noise, TRUE, 3), >, 20);
  g_assert_cmpuint (count_groups_up_to (cleared, TRUE, 3), <=, 4);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/generators/contract", test_contract);
  g_test_add_func ("/generators/connected-against-flood-fill", test_connected_against_flood_fill);
  g_test_add_func ("/generators/cellular-round", test_cellular_round);
  g_test_add_func ("/generators/extremes", test_extremes);
  g_test_add_data_func ("/generators/prim-is-perfect", "prim", test_perfect_maze);
  g_test_add_func ("/generators/random-is-portable", test_random_is_portable);
  g_test_add_data_func ("/generators/backtracker-is-perfect", "backtracker", test_perfect_maze);
  g_test_add_func ("/generators/cave", test_cave);
  g_test_add_func ("/generators/route-follows-the-curve", test_route_follows_the_curve);
  g_test_add_func ("/generators/islands", test_islands);
  g_test_add_func ("/generators/one-end-given", test_one_end_given);
  g_test_add_func ("/generators/the-least-sea-has-an-island", test_the_least_sea_has_an_island);
  g_test_add_func ("/generators/cellular-clears-small-walls", test_cellular_clears_small_walls);
  return g_test_run ();
}
