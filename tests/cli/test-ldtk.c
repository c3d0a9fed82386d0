/* Reading LDtk projects. */

#include "tests/support/cli.h"

static void
assert_read (const char *flags, const char *map, const char *note)
{
  run_ok ("convert levels.ldtk - %s", flags);
  g_assert_cmpstr (test_stdout, ==, map);
  assert_contains (test_stderr, note);
}

static void
test_levels (void)
{
  test_shell (0, "cp '%s' .", test_source ("tests/data/foreign/levels.ldtk"));
  /* The entities lie on a grid half as wide, and the ladder is no wall. */
  assert_read ("", "S.#\n#.E\n", "chooses from 'Hall', 'Mine', 'Annex'");
  assert_read ("--ldtk-level Hall", "S.#\n#.E\n", "'PlayerStart' was taken as the start");
  assert_read ("--wall-tiles 1", "S#.\n..E\n", "");
  run_failing (1, "No cell has tile 7", "stats levels.ldtk --wall-tiles 7");
  run_failing (1, "There is no level '3'", "stats levels.ldtk --ldtk-level 3");

  run_failing (1, "from 'Terrain', 'Dug'", "stats levels.ldtk --ldtk-level Mine");
  assert_read ("--ldtk-level 1 --layer Dug --start 0,0 --end 1,1", "S#\n.E\n", "rooms [1]");
}

static void
test_separate_files (void)
{
  test_shell (0, "cp '%s' .", test_source ("tests/data/foreign/levels.ldtk"));
  run_failing (1, "levels/Annex.ldtkl", "stats levels.ldtk --ldtk-level Annex");
  test_shell (0, "mkdir levels");
  test_write (
      "levels/Annex.ldtkl",
      "{ \"identifier\": \"Annex\", \"layerInstances\": [ { \"__identifier\": \"Terrain\", "
      "\"__type\": \"IntGrid\", \"__cWid\": 4, \"__cHei\": 1, \"intGridCsv\": [0,2,1,0] } ] }");
  assert_read ("--ldtk-level Annex --start 0,0 --end 3,0", "S#.E\n", "");
  /* On its own, the level does not know what its values are called. */
  run_ok ("convert levels/Annex.ldtkl - --start 0,0 --end 3,0");
  g_assert_cmpstr (test_stdout, ==, "S##E\n");
  assert_contains (test_stderr, "Walls have the values [1, 2]");

  test_shell (0, "sed 's/0,2,1,0/0,2,1/' levels/Annex.ldtkl >short.ldtkl");
  run_failing (1, "other than the 4 x 1 cells", "stats short.ldtkl");
}

/* So many tiles are more than a million JSON values. */
static void
test_many_tiles (void)
{
  g_autofree char *plain = test_read (test_source ("tests/data/foreign/levels.ldtk"));
  g_autoptr (GString) text = g_string_new (plain);
  g_autoptr (GString) tiles = g_string_new ("\"autoLayerTiles\": [");

  for (int i = 0; i < 150000; i++)
    g_string_append (tiles, "{\"px\":[0,16],\"t\":3},");
  g_assert_cmpuint (g_string_replace (text, "\"autoLayerTiles\": [", tiles->str, 1), ==, 1);
  test_write ("levels.ldtk", text->str);
  assert_read ("", "S.#\n#.E\n", "");
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/ldtk/levels", test_levels);
  g_test_add_func ("/ldtk/separate-files", test_separate_files);
  g_test_add_func ("/ldtk/many-tiles", test_many_tiles);
  return g_test_run ();
}
