#include "tests/support/cli.h"

#define SIZE_SENTENCE "The real map is the only one of its size."

static void
write_challenges (void)
{
  g_autoptr (CmzChallenge) wide = test_challenge ("S..E./..... S..E/.#.. S..E/..#.");
  g_autoptr (CmzChallenge) even = test_challenge ("S..E/#... S..E/.#.. S..E/..#.");

  test_write_challenge ("wide.comaze", wide);
  test_write_challenge ("even.comaze", even);
}

static void
test_simulate_lists_them (void)
{
  write_challenges ();
  run_ok ("simulate wide.comaze --json");
  JsonArray *names = json_object_get_array_member (test_json (), "giveaways");
  g_assert_cmpuint (json_array_get_length (names), ==, 1);
  g_assert_cmpstr (json_array_get_string_element (names, 0), ==, "size");
  run_ok ("simulate even.comaze --json");
  g_assert_cmpuint (
      json_array_get_length (json_object_get_array_member (test_json (), "giveaways")), ==, 0);
  run_ok ("simulate wide.comaze");
  assert_contains (test_stdout, SIZE_SENTENCE);
}

static void
test_sheet_and_host_warn (void)
{
  write_challenges ();
  run_ok ("sheet wide.comaze -o wide.pdf");
  assert_contains (test_stderr, SIZE_SENTENCE);
  run_ok ("sheet even.comaze -o even.pdf");
  g_assert_null (strstr (test_stderr, "Warning"));
  test_shell (0, "echo q | comaze-cli play wide.comaze --host");
  assert_contains (test_stderr, SIZE_SENTENCE);
  /* Without --host the one at the terminal is the player, who must not be told. */
  run_ok ("play wide.comaze </dev/null");
  g_assert_null (strstr (test_stderr, "Warning"));
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/giveaways/simulate-lists-them", test_simulate_lists_them);
  g_test_add_func ("/giveaways/sheet-and-host-warn", test_sheet_and_host_warn);
  return g_test_run ();
}
