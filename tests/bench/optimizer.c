#include "optimizer/experiments/experiment.h"

#include "tests/bench/bench.h"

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
}
