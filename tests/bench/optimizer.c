#include "optimizer/experiment.h"

#include "tests/bench/bench.h"

static void
run (const CmzChallenge *challenge, guint threads, double reach)
{
  CmzOptimizeSettings settings = CMZ_OPTIMIZE_SETTINGS_INIT;

  settings.objective = &cmz_objectives[CMZ_N_OBJECTIVES - 1];
  settings.restarts = 10000;
  settings.seed = "1";
  settings.threads = threads;
  g_autoptr (CmzOptimum) optimum = cmz_optimize (challenge, &settings, NULL, NULL);
  const double seconds = optimum->seconds / (double) optimum->evaluations;
  g_autofree char *name = g_strdup_printf ("%s, thesis setting, threads: %u (%.0f evaluations/s)",
                                           settings.objective->term.name, threads, 1 / seconds);

  bench_report (name, seconds, reach);
}

static void
ignore (const CmzRun *finished, gpointer data)
{
}

static void
run_chapter_5 (gpointer challenge)
{
  CmzExperiment experiment = cmz_experiment_get_default ();
  FILE *trials = tmpfile ();

  experiment.seed = "1";
  cmz_experiment_run (&experiment, challenge, trials, ignore, NULL, &(CmzMonitor){ NULL }, NULL);
  fclose (trials);
}

void
bench_optimizer (void)
{
  g_autoptr (CmzChallenge) challenge = test_thesis_challenge ("1");

  bench_once ("the thesis's chapter 5 with its trace, all cores", run_chapter_5, challenge, 20);
  run (challenge, 1, 1 / 120000.0);
  run (challenge, 2, 0);
}
