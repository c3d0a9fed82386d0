/* The shortest best path among aliases that differ from the real map in three cells each. */

#include "alias/search/search.h"
#include "maze/base/summary.h"
#include "tests/bench/bench.h"

#define N_SETS 15
#define SIDE 32

static void
run (const CmzGenerator *generator, guint count, double reach)
{
  double seconds[N_SETS];
  guint exact = 0;

  for (guint seed = 0; seed < N_SETS; seed++)
    {
      g_autoptr (CmzChallenge) challenge = test_near_challenge (generator, SIDE, count, seed);
      g_autoptr (GPtrArray) maps = cmz_challenge_list_aliases (challenge);
      g_autoptr (GTimer) timer = g_timer_new ();
      g_autoptr (CmzSearch) search = cmz_search_new (CMZ_SEARCH_BUDGET, NULL);
      g_autoptr (CmzGraph) graph = cmz_graph_new (challenge->real);
      g_autoptr (CmzTelling) telling =
          cmz_telling_new (graph, (const CmzMap *const *) maps->pdata, maps->len);

      exact += cmz_search_run (search, telling, CMZ_SEARCH_BACKTRACKING, CMZ_WANT_SHORTEST_BEST)
                   ->paths[CMZ_PATH_SHORTEST_BEST]
                   .exact;
      seconds[seed] = g_timer_elapsed (timer, NULL);
    }
  qsort (seconds, N_SETS, sizeof *seconds, cmz_compare_doubles);

  g_autofree char *name =
      g_strdup_printf ("%s 32 x 32, %u aliases: %u of %d exact, median %.3g ms, slowest",
                       generator != NULL ? generator->term.name : "open", count, exact, N_SETS,
                       1e3 * seconds[N_SETS / 2]);
  bench_report (name, seconds[N_SETS - 1], reach);
}

void
bench_hard (void)
{
  const CmzGenerator *const generators[] = { &cmz_generator_connected, &cmz_generator_prim,
                                             &cmz_generator_cellular, NULL };

  for (guint i = 0; i < G_N_ELEMENTS (generators); i++)
    {
      run (generators[i], 12, 0.016);
      run (generators[i], 20, 1);
    }
}
