#include "tests/support/cli.h"

static void
test_usage (void)
{
  run_failing (2, "outside", "generate --start 8,0");
  run_failing (2, "both at 7,7", "generate --start 7,7");
  run_failing (2, "--walls", "generate --walls 1.5");
  run_failing (2, "remove-walls", "generate --generator prim --walls 0.5");
  run_failing (2, "cellular", "generate --generator celular");
  run_failing (2, "--colour", "generate --colour red");
  run_failing (2, "MAP is missing", "stats");
  run_failing (2, "first-zero-max", "optimize game.comaze -o out.comaze");
  run_failing (2, ".svg", "chart game.comaze -o pace.doc");
  run_failing (2, "no command", "frobnicate");
  run_failing (2, "two cells", "generate --size 1x1");
  run_failing (2, "4096", "generate --size 5000x5000");
}

static void
test_impossible_aliases (void)
{
  test_write ("shut.txt", "S#E\n");
  test_write ("small.txt", "S..\n...\n..E\n");
  run_failing (1, "unsolvable", "aliases shut.txt -o out.comaze");
  run_failing (1, "use 2 or less", "aliases small.txt --min-steps 9 -o out.comaze");
  run_failing (1, "Found only", "aliases small.txt --min-steps 0 --count 200 -o out.comaze");
  run_ok ("generate --size 257x4 -o wide.txt");
  run_failing (1, "256", "aliases wide.txt -o out.comaze");
  g_assert_false (g_file_test ("out.comaze", G_FILE_TEST_EXISTS));
}

static void
test_unsolvable_is_written (void)
{
  run_ok ("generate --generator cellular --walls 1 --size 3x1 --no-autosolve");
  g_assert_cmpstr (test_stdout, ==, "S#E\n");
  assert_contains (test_stderr, "unsolvable");
}

static void
test_bad_files (void)
{
  test_write ("cut.comaze",
              "{ \"format\": \"comaze-challenge\",\n \"version\": 1, \"real\": { \"rows\": [\"S.");
  test_write ("new.comaze", "{ \"format\": \"comaze-challenge\", \"version\": 99 }");
  test_write ("empty.txt", "");
  test_write ("twice.txt", "S..\n.SE\n");
  run_failing (1, "cut off", "analyze cut.comaze");
  run_failing (1, "newer", "analyze new.comaze");
  run_failing (1, "empty.txt", "stats empty.txt");
  run_failing (1, "another at 1,1", "stats twice.txt");
  run_failing (1, "missing.txt", "stats missing.txt");
  run_failing (1, "directory", "stats .");
  test_shell (0, "truncate -s 129M huge.txt");
  run_failing (1, "128 MiB", "stats huge.txt");
}

/* Root may write anywhere, unless it gives that up. */
static void
test_read_only_folder (void)
{
  const char *as_user = geteuid () == 0 ? "setpriv --bounding-set=-dac_override" : "";

  test_shell (0, "mkdir locked && echo old > locked/map.txt && chmod 555 locked");
  test_shell (1, "%s comaze-cli generate -o locked/new.txt", as_user);
  assert_contains (test_stderr, "Permission denied");
  test_shell (0, "%s comaze-cli generate --size 2x1 -o locked/map.txt", as_user);
  test_shell (0, "chmod 755 locked && cat locked/*");
  g_assert_cmpstr (test_stdout, ==, "SE\n");
}

static void
test_failed_write_loses_nothing (void)
{
  run_failing (1, "nowhere/map.txt", "generate -o nowhere/map.txt");
  run_failing (1, "space", "generate > /dev/full");
  test_shell (1, "mkdir full && echo old > full/map.txt && ulimit -f 1 && comaze-cli generate "
                 "--size 99 -o full/map.txt");
  assert_contains (test_stderr, "full/map.txt");
  test_shell (0, "ls -A full && cat full/map.txt");
  g_assert_cmpstr (test_stdout, ==, "map.txt\nold\n");
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/bad-input/usage", test_usage);
  g_test_add_func ("/bad-input/impossible-aliases", test_impossible_aliases);
  g_test_add_func ("/bad-input/unsolvable-is-written", test_unsolvable_is_written);
  g_test_add_func ("/bad-input/bad-files", test_bad_files);
  g_test_add_func ("/bad-input/failed-write-loses-nothing", test_failed_write_loses_nothing);
  g_test_add_func ("/bad-input/read-only-folder", test_read_only_folder);
  return g_test_run ();
}
