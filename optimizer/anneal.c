/* One chain of simulated annealing, whose moves edit the cells of one alias. */

#include <math.h>

#include "optimizer/restart.h"

/* A loss is weighed as a share of the value, so one schedule serves steps and ratios alike. */
#define FIRST_TEMPERATURE 0.12
#define LAST_TEMPERATURE 0.01
#define MAX_USELESS_EDITS 1000

typedef enum
{
  FLIP,
  FLIP_AROUND,
  RESTORE,
  RESTORE_NEAR,
  BORROW,
  REPLACE,
  N_MOVES
} Move;

/* Picks a node outside the shared zone. Nodes near the start are picked more often, since they
 * affect the measures most. */
static const CmzNode *
pick_node (const CmzCandidates *candidates, CmzRandom *random)
{
  const double fraction = cmz_random_fraction (random);
  const guint span = candidates->graph->n_nodes - candidates->zone;

  return &candidates->graph->nodes[candidates->zone
                                   + (guint) (span
                                              * (cmz_random_below (random, 2)
                                                     ? fraction
                                                     : fraction * fraction * fraction))];
}

static void
put (CmzMap *map, CmzPoint point, guint8 cell)
{
  if (cmz_map_contains (map, point) && !cmz_map_is_start_or_end (map, point))
    map->cells[cmz_map_index (map, point)] = cell & CMZ_CELL_REPORT;
}

static void
flip (CmzMap *map, CmzPoint point)
{
  put (map, point, cmz_map_report (map, point) != CMZ_REPORT_WALL);
}

static void
edit (const CmzRestart *restart, CmzMap *map, Move move, CmzRandom *random)
{
  const CmzCandidates *candidates = restart->problem->candidates;
  const CmzGraph *graph = candidates->graph;
  const CmzNode *node = pick_node (candidates, random);
  const CmzPoint middle = cmz_node_get_point (node);
  const CmzMap *source = move == BORROW
                             ? restart->set->pdata[cmz_random_below (random, restart->set->len)]
                             : graph->real;
  const int reach = (int) cmz_random_below (random, 3);

  if (move == FLIP || move == FLIP_AROUND)
    flip (map, middle);
  if (move == FLIP_AROUND)
    flip (map, cmz_point_step (middle, cmz_random_below (random, CMZ_N_DIRECTIONS)));
  /* Copies the real map up to the node and differs at it, as if the shared zone were wider. */
  if (move == RESTORE_NEAR)
    {
      for (const CmzNode *near = graph->nodes; near < node; near++)
        put (map, cmz_node_get_point (near), source->cells[near->cell]);
      put (map, middle, node->report != CMZ_REPORT_WALL);
    }
  if (move == RESTORE || move == BORROW)
    for (CmzPoint p = { 0, middle.y - reach }; p.y <= middle.y + reach; p.y++)
      for (p.x = middle.x - reach; p.x <= middle.x + reach; p.x++)
        put (map, p, cmz_map_report (source, p) == CMZ_REPORT_WALL);
}

/* Returns a changed map for @place that is fit to be an alias and is not in the set yet, or NULL
 * if this try gave none. */
static CmzMap *
propose (CmzRestart *restart, guint place, CmzRandom *random)
{
  const CmzCandidates *candidates = restart->problem->candidates;
  const CmzMap *old = restart->set->pdata[place];
  const Move move = cmz_random_below (random, 3) == 0 ? FLIP : cmz_random_below (random, N_MOVES);
  g_autoptr (CmzMap) map = NULL;

  if (move == REPLACE || !cmz_map_same_frame (old, candidates->frame))
    map = cmz_candidates_make (candidates, restart->series.seed, restart->series.number++);
  else
    {
      map = cmz_map_copy (old);
      edit (restart, map, move, random);
      if (cmz_map_equal (map, old) || !cmz_candidates_adapt (candidates, map))
        return NULL;
    }
  return map != NULL && !cmz_map_array_has (restart->set, map) ? g_steal_pointer (&map) : NULL;
}

static gboolean
is_accepted (const CmzObjective *objective, double value, double old, double temperature,
             CmzRandom *random)
{
  if (!cmz_objective_prefers (objective, old, value))
    return TRUE;
  /* The chance 1 / (1 + x^4) stands in for the usual exp (-x), because it gives the same result
   * on every machine. */
  const double x = fabs (value - old) / fmax (value, old) / temperature;
  return !isnan (value) && cmz_random_fraction (random) * (1 + x * x * x * x) < 1;
}

static gboolean
is_proven (CmzRestart *restart)
{
  const CmzProblem *problem = restart->problem;
  const CmzGraph *graph = problem->candidates->graph;
  const double bound = cmz_objective_get_bound (
      problem->settings->objective, graph->nodes[graph->end].depth, problem->challenge->min_steps);

  restart->is_last =
      !isnan (bound) && !cmz_objective_prefers (problem->settings->objective, bound, restart->best);
  return restart->is_last;
}

void
cmz_restart_anneal (CmzRestart *restart)
{
  const CmzProblem *problem = restart->problem;
  const guint length = MIN (restart->limit, CMZ_ANNEAL_LENGTH);
  CmzRandom random = { .state = cmz_mix (restart->series.seed) };
  guint useless = 0;
  double current;
  double value;

  if (!(restart->from_given || cmz_restart_randomize (restart))
      || !cmz_restart_evaluate (restart, &current))
    return;

  while (restart->values->len < length && useless++ < MAX_USELESS_EDITS && !is_proven (restart))
    {
      const guint place =
          cmz_restart_get_place (restart, cmz_random_below (&random, problem->unpinned->len));
      const double left = 1 - (double) restart->values->len / length;
      g_autoptr (CmzMap) old = cmz_map_ref (restart->set->pdata[place]);
      g_autoptr (CmzMap) map = propose (restart, place, &random);

      if (map == NULL)
        continue;
      useless = 0;
      cmz_restart_put (restart, place, map);
      if (!cmz_restart_evaluate (restart, &value))
        return;
      if (is_accepted (problem->settings->objective, value, current,
                       LAST_TEMPERATURE + (FIRST_TEMPERATURE - LAST_TEMPERATURE) * left * left,
                       &random))
        current = value;
      else
        cmz_restart_put (restart, place, old);
    }
  is_proven (restart);
}
