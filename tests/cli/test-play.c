#include "tests/support/cli.h"

static void
assert_play (const char *flags, const char *outcome, const char *reports, double seconds_left)
{
  g_autoptr (GString) seen = g_string_new (NULL);

  test_write ("map.txt", "S#E\na..\n");
  run_ok ("play map.txt --json %s", flags);
  JsonArray *array = json_object_get_array_member (test_json (), "reports");
  for (guint i = 0; i < json_array_get_length (array); i++)
    g_string_append_printf (seen, "%s ", json_array_get_string_element (array, i));
  g_assert_cmpstr (g_strchomp (seen->str), ==, reports);
  g_assert_cmpstr (json_object_get_string_member (test_json (), "outcome"), ==, outcome);
  g_assert_cmpfloat (test_json_number ("seconds_left"), ==, seconds_left);
}

static void
test_scripts (void)
{
  assert_play ("--moves SEEN", "won", "room:a room room end", 280);
  assert_play ("--moves ewns", "unfinished", "wall room border room", 250);
  assert_play ("--moves ''", "unfinished", "", 300);
  assert_play ("--moves EE --traversable-walls --penalty 7", "won", "wall end", 283);
  assert_play ("--moves SEEN --countdown 20", "timeout", "room:a room room end", 0);
  assert_play ("--moves SEEN --countdown 0.4 --step-time 0.1", "timeout", "room:a room room end",
               0);
  assert_play ("--moves EEEE --countdown 35", "timeout", "wall", 0);
}

static void
test_illegal_moves (void)
{
  test_write ("map.txt", "S#E\n...\n");
  run_failing (1, "Move 1 (E): From a wall", "play map.txt --moves EE");
  run_failing (1, "From the border", "play map.txt --moves NE --traversable-walls");
  run_failing (1, "over", "play map.txt --moves SEENS");
  run_failing (2, "Move 1", "play map.txt --moves SX");
  run_failing (2, "--host", "play map.txt --port 80");
  run_failing (2, "IP address", "play map.txt --host --listen nowhere");
}

static void
test_terminal (void)
{
  test_write ("map.txt", "S#E\n...\n");
  test_shell (0, "printf 'e n w\\n\\033[Bpep een' | comaze-cli play map.txt");
  assert_contains (test_stdout, "East: a wall! It costs 30 s. Go back (West).");
  assert_contains (test_stdout, "the only way is back");
  assert_contains (test_stdout, "The game is paused");
  assert_contains (test_stdout, "EWSEEN");
  assert_contains (test_stdout, "Won");
}

static void
test_papers (void)
{
  run_ok ("sheet '%s' --paper letter --per-page 2 --key key.pdf -o helpers.pdf && pdfinfo "
          "helpers.pdf && pdfimages -list helpers.pdf | wc -l",
          test_source ("tests/data/seven-maps.comaze"));
  assert_contains (test_stdout, "612 x 792");
  assert_contains (test_stdout, "Pages:           5");
  /* Two lines of headings, and no image. */
  g_assert_true (g_str_has_suffix (test_stdout, "\n2\n"));
  test_shell (0, "pdftotext key.pdf -");
  assert_contains (test_stdout, "The real map is A");
  run_failing (2, "--key", "sheet game.comaze --key same.pdf -o same.pdf");
}

static void
test_border_is_no_wall_hit (void)
{
  assert_play ("--moves EWNSWE", "unfinished", "wall room border room border room", 240);
  g_assert_cmpfloat (test_json_number ("wall_hits"), ==, 1);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/play/scripts", test_scripts);
  g_test_add_func ("/play/illegal-moves", test_illegal_moves);
  g_test_add_func ("/play/terminal", test_terminal);
  g_test_add_func ("/play/papers", test_papers);
  g_test_add_func ("/play/border-is-no-wall-hit", test_border_is_no_wall_hit);
  return g_test_run ();
}
