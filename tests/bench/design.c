#include "optimizer/design/design.h"

#include <math.h>
#include <stdio.h>

#include "alias/centrality.h"
#include "alias/pool.h"
#include "optimizer/optimizer.h"
#include "tests/bench/bench.h"

#define N_SEEDS 60

typedef enum
{
  GENERATED,
  CLIMBED,
  ANNEALED,
  DESIGNED,
  N_METHODS
} Method;

static CmzChallenge *
make_set (const CmzChallenge *input, Method method, const char *seed)
{
  g_autoptr (CmzChallenge) challenge = cmz_challenge_copy (input);
  CmzOptimizeSettings settings = CMZ_OPTIMIZE_SETTINGS_INIT;

  if (method == DESIGNED)
    {
      g_autoptr (CmzMoves) route = cmz_map_find_route (input->real);
      g_autoptr (GArray) target = cmz_target_new (CMZ_PRESET_STEADY, input->settings.count,
                                                  input->min_steps + 1, route->len - 1);
      g_autoptr (CmzDesign) design = cmz_design (input,
                                                 &(CmzBrief){ .target = target,
                                                              .along = CMZ_PATH_OPTIMAL,
                                                              .min_steps = input->min_steps,
                                                              .min_distance = 0,
                                                              .max_distance = INFINITY,
                                                              .seed = seed },
                                                 &(CmzMonitor){ NULL }, NULL);

      return cmz_challenge_copy (design->challenge);
    }

  challenge->settings.seed = seed;
  g_autoptr (CmzChallenge) generated = cmz_challenge_generate_aliases (challenge, NULL, NULL);
  if (method == GENERATED)
    return g_steal_pointer (&generated);
  settings.objective = &cmz_objectives[1];
  settings.algorithm = method == CLIMBED ? CMZ_ALGORITHM_HILL_CLIMB : CMZ_ALGORITHM_ANNEAL;
  settings.seed = seed;
  settings.threads = 1;
  g_autoptr (CmzOptimum) optimum = cmz_optimize (generated, &settings, NULL, NULL);
  return cmz_challenge_copy (optimum->challenge);
}

static void
compare (const char *name, const CmzChallenge *input)
{
  static const char *const methods[] = { "generated", "hill-climbed", "annealed", "designed" };

  for (Method method = 0; method < N_METHODS; method++)
    {
      double seconds = 0;
      double zeros = 0;
      guint firsts = 0;
      guint exact = 0;

      for (guint seed = 0; seed < N_SEEDS; seed++)
        {
          g_autoptr (GTimer) timer = g_timer_new ();
          g_autoptr (CmzChallenge) challenge =
              make_set (input, method, g_intern_string (cmz_format_number (seed).text));

          seconds += g_timer_elapsed (timer, NULL);
          g_autoptr (CmzAnalysis) analysis = cmz_analyze (
              challenge,
              method == DESIGNED ? CMZ_SEARCH_BACKTRACKING : CMZ_SEARCH_BACKTRACKING_FAST,
              CMZ_SEARCH_BUDGET, NULL, NULL);
          zeros += analysis->measures[CMZ_MEASURE_FIRST_ZERO];
          exact += analysis->exact;
          firsts += cmz_challenge_get_centrality_rank (challenge, NULL) == 1;
        }

      g_autofree char *label =
          g_strdup_printf ("%s, %s: first zero %.1f, rank 1 in %u, exact in %u of %d", name,
                           methods[method], zeros / N_SEEDS, firsts, exact, N_SEEDS);
      bench_report (label, seconds / N_SEEDS,
                    method < DESIGNED         ? 0
                    : input->aliases->len > 0 ? 0.1
                                              : 1);
    }
}

static CmzChallenge *
make_input (int side, guint count)
{
  g_autoptr (CmzMap) real = test_generate (&cmz_generator_connected, side, "1");
  CmzChallenge *challenge = cmz_challenge_new (real);

  challenge->min_steps = CMZ_DEFAULT_MIN_STEPS;
  challenge->settings.count = count;
  return challenge;
}

static void
design_large (gpointer input)
{
  cmz_challenge_free (make_set (input, DESIGNED, "1"));
}

void
bench_design (void)
{
  g_autoptr (CmzChallenge) thesis = test_thesis_challenge ("1");
  g_autoptr (CmzChallenge) middling = make_input (16, 12);
  g_autoptr (CmzChallenge) large = make_input (24, 200);

  compare ("thesis", thesis);
  compare ("16 x 16", middling);
  bench_once ("24 x 24, 200 designed aliases", design_large, large, 10);
}
