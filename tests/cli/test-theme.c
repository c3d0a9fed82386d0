#include "tests/support/cli.h"

static void
test_stored_and_kept (void)
{
  run_ok ("aliases %s --seed 1 -o plain.comaze", test_source ("data/examples/thesis-map.txt"));
  run_ok ("theme plain.comaze --require 'climate(cold)' --seed 1 -o game.comaze");
  assert_contains (test_stdout, "climate(cold)");
  run_ok ("theme plain.comaze --require 'climate(cold)' --seed 1 -o planned.png");
  run_ok ("aliases game.comaze --seed 2 -o later.comaze");
  run_ok ("theme later.comaze -o kept.png");
  assert_same_files ("planned.png", "kept.png");
  run_ok ("theme later.comaze --layout-seed 2 -o moved.png");
  test_shell (1, "cmp kept.png moved.png");

  /* Neither the maps nor what the helpers hold may change. */
  test_shell (0, "for f in plain game; do comaze-cli analyze $f.comaze --json >$f.json && "
                 "comaze-cli sheet $f.comaze -o $f.pdf || exit; done");
  assert_same_files ("plain.json", "game.json");
  assert_same_files ("plain.pdf", "game.pdf");
}

static void
test_tiled (void)
{
  /* At this size the picture too has 32 pixels to a cell. */
  run_ok ("generate --generator cave --size 50x30 --seed 1 -o cave.comaze");
  run_ok ("theme cave.comaze --seed 1 --require 'forest, lakes' -o cave.comaze");
  test_shell (0, "for f in a.tmx a.png; do comaze-cli theme cave.comaze -o $f || exit; done");
  test_shell (0, "export QT_QPA_PLATFORM=offscreen HOME=$PWD; tiled --export-map json a.tmx b.json "
                 "&& tmxrasterizer --hide-layer 'walls marks' a.tmx b.png");
  run_ok ("convert b.json back.comaze");
  assert_same_files ("cave.comaze", "back.comaze");

  /* Only the start and the end differ. */
  test_shell (0, "compare -metric AE -fuzz 3%% a.png b.png null: 2>&1; true");
  g_assert_cmpint (g_ascii_strtoll (test_stdout, NULL, 10), >, 0);
  g_assert_cmpint (g_ascii_strtoll (test_stdout, NULL, 10), <, 2048);
}

static void
test_domain_and_track (void)
{
  test_write ("map.txt", "S#\n.E\n");
  test_write ("own.ini", "\xef\xbb\xbf[facts]\r\nwet =\r\nodd =\r\n[goal]\r\ng = wet\r\n"
                         "[action rain]\nthen = wet\n[action never]\nwhen = odd\nthen = wet\n"
                         "[layer a]\nkind = ground\n[layer b if wet]\nkind = water\n"
                         "[layer c if odd]\nkind = trees\non = ground\n");
  run_ok ("theme map.txt --domain own.ini --track 7 --json");

  JsonObject *track = json_object_get_object_member (test_json (), "track");
  g_assert_cmpint (
      json_object_get_int_member (json_object_get_object_member (track, "facts"), "wet"), ==, 7);
  g_assert_cmpstr (
      json_array_get_string_element (json_object_get_array_member (track, "unused_actions"), 0), ==,
      "never");

  run_failing (1, "own.ini: Line 15: The layer 'c' would block rooms",
               "theme map.txt --domain own.ini --require odd");
  assert_contains (test_stderr, "The plan had: wet odd");
  run_failing (1, "map.txt: Line 1", "theme map.txt --domain map.txt");
  run_failing (2, "'warm' is not among", "theme map.txt --require 'climate(warm)'");
  assert_contains (test_stderr, "Try one of: hot, temperate, cold");
  run_failing (1, "No plan exists with 'cactus, snow'",
               "theme map.txt --require cactus --require snow -o no.png");
  g_assert_false (g_file_test ("no.png", G_FILE_TEST_EXISTS));
}

static void
test_faulty_theme_is_kept (void)
{
  test_write ("odd.comaze",
              "{ \"format\": \"comaze-challenge\", \"version\": 1, \"real\": { \"rows\": "
              "[\"SE\"] }, \"theme\": { \"layers\": [{ \"kind\": \"fog\" }] } }");
  test_shell (0, "comaze-cli convert odd.comaze same.comaze && grep fog same.comaze");
  run_failing (1, "Layer 0: kind: 'fog'", "theme odd.comaze -o odd.png");
  run_ok ("theme odd.comaze --seed 1 --require cold -o good.comaze");

  test_shell (0, "sed 's/\"kind\"/\"mine\": 1, &/' good.comaze >more.comaze && comaze-cli theme "
                 "more.comaze --layout-seed 2 -o more.comaze && grep mine more.comaze");
  run_ok ("theme more.comaze --track 40");
  g_assert_null (strstr (test_stdout, "climate(hot)"));
  test_shell (0, "sed 's/\"name\" *: \"/&\\\\u0001/' good.comaze >name.comaze");
  run_failing (1, "cannot be a name", "theme name.comaze -o name.tmx");
  test_shell (0, "sed 's/\"theme\"/\"theme\": 5, \"old\"/' good.comaze >five.comaze");
  run_failing (1, "The theme cannot be used", "theme five.comaze");
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/theme/stored-and-kept", test_stored_and_kept);
  g_test_add_func ("/theme/tiled", test_tiled);
  g_test_add_func ("/theme/domain-and-track", test_domain_and_track);
  g_test_add_func ("/theme/faulty-theme-is-kept", test_faulty_theme_is_kept);
  return g_test_run ();
}
