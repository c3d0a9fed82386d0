/* Every job that takes a monitor gives the same result without one. */

#include "alias/play/simulation.h"
#include "alias/pool.h"
#include "alias/repair.h"
#include "optimizer/design/design.h"
#include "optimizer/experiments/experiment.h"
#include "optimizer/experiments/sweep.h"
#include "optimizer/waypoints.h"
#include "tests/support/support.h"

static void
count_run (const CmzRun *run, gpointer count)
{
  ++*(guint *) count;
}

static void
count_sample (const CmzSample *sample, gpointer count)
{
  *(guint *) count += sample->problem == NULL;
}

static void
assert_same (CmzChallenge *unwatched, CmzChallenge *watched)
{
  g_assert_nonnull (unwatched);
  g_assert_true (cmz_challenge_equal (unwatched, watched));
  cmz_challenge_free (unwatched);
  cmz_challenge_free (watched);
}

static CmzChallenge *
design_set (const CmzChallenge *game, const char *seed, const CmzMonitor *monitor)
{
  g_autoptr (GArray) target = cmz_target_parse ("5,7,9", NULL);
  CmzBrief brief = cmz_brief_for_target (target);

  brief.seed = seed;
  g_autoptr (CmzDesign) design = cmz_design (game, &brief, monitor, NULL);
  return cmz_challenge_copy (design->challenge);
}

static void
test_sets (void)
{
  g_autoptr (CmzChallenge) game = test_thesis_challenge ("1");
  const char *seed = g_intern_static_string ("1");
  const CmzMonitor idle = { NULL };

  assert_same (cmz_challenge_generate_aliases (game, NULL, NULL),
               cmz_challenge_generate_aliases (game, &idle, NULL));
  assert_same (cmz_challenge_repair (game, NULL, NULL), cmz_challenge_repair (game, &idle, NULL));
  assert_same (design_set (game, seed, NULL), design_set (game, seed, &idle));
  assert_same (cmz_place_waypoints (game, 1, seed, NULL, NULL),
               cmz_place_waypoints (game, 1, seed, &idle, NULL));
}

static void
test_simulation (void)
{
  g_autoptr (CmzChallenge) game = test_thesis_challenge ("1");
  const CmzSimulationSettings settings = { .teams = 7, .win_rate = 0.5, .seed = "1" };
  g_autoptr (CmzSimulation) simulation = cmz_simulate (game, &settings, NULL, NULL);

  g_assert_cmpuint (simulation->times->len, ==, 7);
}

static void
test_experiment_and_sweep (void)
{
  g_autoptr (CmzChallenge) game = test_thesis_challenge ("1");
  g_autoptr (CmzSweep) sweep = cmz_sweep_new ();
  CmzExperiment experiment = cmz_experiment_get_default ();
  FILE *table = tmpfile ();
  guint runs = 0;
  guint rows = 0;

  experiment.objectives = experiment.runs = experiment.restarts = 1;
  experiment.seed = g_intern_static_string ("1");
  g_assert_true (cmz_experiment_run (&experiment, game, table, count_run, &runs, NULL, NULL));
  g_assert_cmpuint (runs, ==, 2);

  sweep->runs = 1;
  g_assert_true (cmz_sweep_vary (sweep, "count", "2,3", NULL));
  cmz_sweep_run (sweep, table, count_sample, &rows, NULL);
  g_assert_cmpuint (rows, ==, 2);
  fclose (table);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/no-monitor/sets", test_sets);
  g_test_add_func ("/no-monitor/simulation", test_simulation);
  g_test_add_func ("/no-monitor/experiment-and-sweep", test_experiment_and_sweep);
  return g_test_run ();
}
