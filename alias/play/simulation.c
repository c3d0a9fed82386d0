#include "alias/play/simulation.h"

#include <math.h>

#include "alias/centrality.h"
#include "alias/measures.h"
#include "alias/play/par.h"
#include "maze/base/parallel.h"
#include "maze/base/summary.h"

/* The first zero is searched once for each map. Together these searches get SHARED_BUDGETS times
 * the usual budget, but each gets at least LEAST_BUDGET. */
#define SHARED_BUDGETS 13
#define LEAST_BUDGET 20000

typedef struct
{
  const CmzChallenge *challenge;
  const CmzMonitor *monitor;
  CmzSimulation *simulation;
} Rotation;

typedef struct
{
  guint zero;
  gboolean exact;
} FirstZero;

/* Finds the first zero that the challenge would have if map @number were the real one. */
static gpointer
find_first_zero (guint number, gpointer *search, gpointer data)
{
  const Rotation *rotation = data;
  const CmzChallenge *challenge = rotation->challenge;
  g_autoptr (GPtrArray) others = cmz_challenge_list_aliases (challenge);
  g_autoptr (CmzGraph) graph = cmz_graph_new (cmz_challenge_get_map (challenge, number));

  if (number > 0)
    cmz_set_map ((CmzMap **) &others->pdata[number - 1], challenge->real);
  if (*search == NULL)
    *search = cmz_search_new (CLAMP (SHARED_BUDGETS * CMZ_SEARCH_BUDGET / (others->len + 1),
                                     LEAST_BUDGET, CMZ_SEARCH_BUDGET),
                              cmz_monitor_get_cancellable (rotation->monitor));

  g_autoptr (CmzTelling) telling =
      cmz_telling_new (graph, (const CmzMap *const *) others->pdata, others->len);
  const CmzOutcome *outcome = cmz_search_run (*search, telling, CMZ_SEARCH_BACKTRACKING,
                                              CMZ_WANT_SHORTEST_BEST | CMZ_WANT_OPTIMAL
                                                  | CMZ_WANT_AGENTS | CMZ_WANT_FALLBACK);
  const FirstZero result = { .zero =
                                 (guint) cmz_measure_get_value (CMZ_MEASURE_FIRST_ZERO, outcome),
                             .exact = outcome->paths[CMZ_PATH_SHORTEST_BEST].exact };

  return g_memdup2 (&result, sizeof result);
}

static gboolean
collect (guint number, gpointer result, gpointer data)
{
  g_autofree FirstZero *found = result;
  const Rotation *rotation = data;

  g_array_append_val (rotation->simulation->first_zeros, found->zero);
  rotation->simulation->first_zeros_exact &= found->exact;
  return cmz_monitor_update (rotation->monitor,
                             0.5 + 0.5 * number / (rotation->challenge->aliases->len + 1), NULL);
}

static gboolean
run_teams (CmzSimulation *simulation, const CmzChallenge *challenge,
           const CmzSimulationSettings *settings, const CmzMonitor *monitor, GError **error)
{
  g_autoptr (CmzPolicy) policy =
      cmz_policy_new (challenge, CMZ_PAR_BUDGET, cmz_monitor_get_cancellable (monitor));
  CmzRandom random = { .state = cmz_seed_from_text (settings->seed, "teams") };
  const guint n_maps = challenge->aliases->len + 1;
  double sum = 0;

  for (guint i = 0; i < n_maps + settings->teams; i++)
    {
      if (!cmz_monitor_update (monitor, 0.5 * i / (n_maps + settings->teams), error))
        return FALSE;
      if (i < n_maps)
        sum += cmz_policy_walk (policy, i, 0, NULL);
      else
        g_array_append_vals (simulation->times,
                             &(double){ cmz_policy_walk (policy, cmz_random_below (&random, n_maps),
                                                         settings->mistakes, &random) },
                             1);
    }
  simulation->par = sum / n_maps;
  simulation->par_exact = cmz_policy_is_exact (policy);
  simulation->time_on_real = cmz_policy_walk (policy, 0, 0, NULL);
  return TRUE;
}

/* A team wins with time left, so the countdown must be longer than its time. */
static void
sum_up (CmzSimulation *simulation, double countdown, double wanted_rate)
{
  const double *times = (const double *) simulation->times->data;
  const guint n = simulation->times->len;
  const guint needed = n - cmz_share_of (1 - wanted_rate, n);
  guint winners = 0;

  g_array_sort (simulation->times, cmz_compare_doubles);
  while (winners < n && times[winners] < countdown)
    winners++;
  simulation->win_rate = (double) winners / n;
  simulation->recommended_countdown = needed > 0 ? floor (times[needed - 1]) + 1 : 0;
}

CmzSimulation *
cmz_simulate (const CmzChallenge *challenge, const CmzSimulationSettings *settings,
              const CmzMonitor *monitor, GError **error)
{
  g_return_val_if_fail (settings->teams > 0 && settings->seed != NULL, NULL);

  g_autoptr (CmzSimulation) simulation = g_new0 (CmzSimulation, 1);
  Rotation rotation = { .challenge = challenge, .monitor = monitor, .simulation = simulation };

  simulation->times = g_array_new (FALSE, FALSE, sizeof (double));
  simulation->first_zeros = g_array_new (FALSE, FALSE, sizeof (guint));
  simulation->first_zeros_exact = TRUE;
  if (!cmz_challenge_check_size (challenge->real, error) || !cmz_challenge_check (challenge, error)
      || !run_teams (simulation, challenge, settings, monitor, error))
    return NULL;
  sum_up (simulation, challenge->rules.countdown, settings->win_rate);
  cmz_parallel_run (&(CmzParallel){ .work = find_first_zero,
                                    .collect = collect,
                                    .free_workspace = (GDestroyNotify) cmz_search_free,
                                    .user_data = &rotation },
                    challenge->aliases->len + 1, settings->threads);
  simulation->centrality_rank =
      cmz_challenge_get_centrality_rank (challenge, cmz_monitor_get_cancellable (monitor));
  return cmz_monitor_update (monitor, 1, error) ? g_steal_pointer (&simulation) : NULL;
}

void
cmz_simulation_free (CmzSimulation *simulation)
{
  g_array_unref (simulation->times);
  g_array_unref (simulation->first_zeros);
  g_free (simulation);
}
