#include "optimizer/optimizer.h"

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

void
bench_optimizer (void)
{
  g_autoptr (CmzChallenge) challenge = test_thesis_challenge ("1");

  run (challenge, 1, 1 / 120000.0);
  run (challenge, 2, 0);
}
