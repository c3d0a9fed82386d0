/* A file that goes to standard output is the file that would have been saved, and nothing else. */

#include "tests/support/cli.h"

typedef struct
{
  const char *command;
  const char *ending;
  const char *report; /* a word of its table */
} Job;

static const Job jobs[] = {
  { .command = "optimize game.comaze --objective first-zero-max --restarts 1 -o",
    .ending = "comaze",
    .report = "Evaluations" },
  { .command = "optimize game.comaze --objective first-zero-max --restarts 1 -o best.comaze --csv",
    .ending = "csv",
    .report = "Evaluations" },
  { .command = "design game.comaze --target 5,7 -o", .ending = "comaze", .report = "Pace error" },
  { .command = "deck --level easy -o", .ending = "comaze", .report = "Real map" },
  { .command = "deal game.comaze -o", .ending = "comaze", .report = "Real map" },
  { .command = "simulate game.comaze --teams 9 -o", .ending = "comaze", .report = "Recommended" },
  { .command = "theme game.comaze -o", .ending = "comaze", .report = "Layers" },
};

static void
write_game (void)
{
  test_shell (0, "cp '%s' game.comaze", test_source ("tests/data/seven-maps.comaze"));
}

static void
test_file_alone (void)
{
  static const char *const ways[] = { "- >seen", "/dev/stdout | cat >seen", "/dev/fd/1 >seen" };

  write_game ();
  for (const Job *job = jobs; job < jobs + G_N_ELEMENTS (jobs); job++)
    {
      g_autofree char *saved = g_strconcat ("saved.", job->ending, NULL);

      run_ok ("%s %s --seed 1", job->command, saved);
      assert_contains (test_stdout, job->report);
      for (guint i = 0; i < G_N_ELEMENTS (ways); i++)
        {
          test_shell (0, "run () { comaze-cli \"$@\" --seed 1; }; run %s %s", job->command,
                      ways[i]);
          assert_same_files ("seen", saved);
          assert_contains (test_stderr, job->report);
        }
      run_failing (2, "--json needs standard output", "%s /dev/stdout --json", job->command);
    }
}

static void
test_two_files (void)
{
  write_game ();
  run_failing (2, "--csv",
               "optimize game.comaze --objective first-zero-max -o /dev/stdout --csv -");
  run_failing (2, "--chart", "sweep --vary count=2 --runs 1 -o - --chart -");
  run_failing (2, "--key", "sheet game.comaze -o - --key /dev/stdout");
  run_failing (2, "folder", "experiment game.comaze -o /dev/stdout");
  run_ok ("design game.comaze --target 5,7 --json -o /dev/null >/dev/null");
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/stdout/file-alone", test_file_alone);
  g_test_add_func ("/stdout/two-files", test_two_files);
  return g_test_run ();
}
