#include "maze/regions.h"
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
  CmzRandom random = { seed };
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
  g_autoptr (CmzMap) frame = test_random_map (random, 24);
  const gboolean with_locks = cmz_random_below (random, 2) == 0;
  CmzRecipe recipe;

  for (guint cell = 0; with_locks && cell < frame->n_cells; cell++)
    if (frame->cells[cell] != CMZ_REPORT_BORDER && cmz_random_below (random, 8) == 0)
      frame->cells[cell] |= CMZ_CELL_LOCKED;
  cmz_recipe_init (&recipe, generator, "seed");
  cmz_generator_randomize (generator, recipe.values, random);

  g_autoptr (CmzMap) map = cmz_recipe_apply (&recipe, frame, NULL);
  g_autoptr (CmzMap) again = cmz_recipe_apply (&recipe, frame, NULL);
  g_assert_true (cmz_map_same_frame (map, frame));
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
  CmzRandom random = { 1 };

  for (const CmzGenerator *const *generator = cmz_generators; *generator != NULL; generator++)
    for (guint round = 0; round < 300; round++)
      check_generator (*generator, &random);
}

/* The rule as it is stated: a flood fill for every wall. */
static void
test_connected_against_flood_fill (void)
{
  CmzRandom random = { 2 };

  for (guint round = 0; round < 300; round++)
    {
      g_autoptr (CmzMap) frame = test_random_map (&random, 10);
      g_autoptr (CmzMap) map =
          generate ("connected", frame, round, round % 2 == 0 ? "walls=1" : "walls=0.5");
      g_autoptr (CmzMap) expected = cmz_map_new (frame->width, frame->height);
      CmzRandom shuffle = { round };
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

/* The first outputs of SplitMix64 from the seed 1234567, as its authors' code gives them. */
static void
test_random_is_portable (void)
{
  CmzRandom random = { 1234567 };

  g_assert_cmpuint (cmz_random_next (&random), ==, G_GUINT64_CONSTANT (6457827717110365317));
  g_assert_cmpuint (cmz_random_next (&random), ==, G_GUINT64_CONSTANT (3203168211198807973));
  g_assert_cmpuint (cmz_seed_from_text ("7", "map"), !=, cmz_seed_from_text ("7", "aliases"));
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
  return g_test_run ();
}
