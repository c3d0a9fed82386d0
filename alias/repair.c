#include "alias/repair.h"

#include "alias/candidates.h"
#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/regions.h"

#define MAX_FLIPS_TRIED 64

const CmzTerm cmz_fault_terms[CMZ_N_FAULTS] = {
  { .name = "none" },
  { .name = "unsolvable",
    .label = N_ ("Unsolvable"),
    .help = N_ ("No way leads from its start to its end") },
  { .name = "untellable",
    /* Translators: said of an alias that cannot be told apart from the real map. */
    .label = N_ ("Never ruled out"),
    .help = N_ ("No walk in the real map can rule it out") },
  { .name = "in-zone",
    /* Translators: said of an alias that is ruled out too soon. */
    .label = N_ ("Falls early"),
    .help = N_ ("It differs from the real map inside the shared zone") },
};

CmzFault
cmz_find_fault (const CmzGraph *graph, guint min_steps, const CmzMap *alias)
{
  const guint node = cmz_graph_find_difference (graph, alias);

  if (!cmz_map_is_solvable (alias))
    return CMZ_FAULT_UNSOLVABLE;
  if (node == CMZ_NO_NODE)
    return CMZ_FAULT_UNTELLABLE;
  return graph->nodes[node].depth <= min_steps ? CMZ_FAULT_IN_ZONE : CMZ_FAULT_NONE;
}

/* Returns a map with the real map's size, start and end, and the cells of @alias. Cells that lie
 * outside @alias come from the real map. */
static CmzMap *
reframe (const CmzMap *real, const CmzMap *alias)
{
  CmzMap *map = cmz_map_copy (real);

  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      {
        const guint cell = cmz_map_index (map, p);

        map->cells[cell] = cmz_map_contains (alias, p) ? cmz_map_row (alias, p.y)[p.x]
                                                       : map->cells[cell] & CMZ_CELL_REPORT;
      }
  cmz_map_set_ends (map, real->start, real->end);
  return map;
}

static CmzMap *
mend (const CmzCandidates *candidates, const CmzMap *alias, const GPtrArray *others)
{
  const CmzGraph *graph = candidates->graph;
  g_autoptr (CmzMap) base = reframe (graph->real, alias);
  const guint last = MIN (graph->n_nodes, candidates->zone + MAX_FLIPS_TRIED);

  /* The alias is tried as it is, and then with one of the cells just past the shared zone
   * flipped. */
  for (guint node = candidates->zone - 1; node < last; node++)
    {
      g_autoptr (CmzMap) map = cmz_map_copy (base);
      const CmzNode *flipped = &graph->nodes[node];

      if (node >= candidates->zone && flipped->report <= CMZ_REPORT_WALL)
        cmz_map_put (map, flipped->cell, flipped->report == CMZ_REPORT_ROOM);
      if (cmz_candidates_adapt (candidates, map) && !cmz_map_array_has (others, map))
        return g_steal_pointer (&map);
    }
  return NULL;
}

static gboolean
repair_aliases (CmzChallenge *challenge, const CmzCandidates *candidates, const CmzMonitor *monitor,
                GError **error)
{
  g_autoptr (GPtrArray) maps = cmz_challenge_list_aliases (challenge);
  CmzSeries series = { .seed = cmz_map_hash (challenge->real) };

  for (guint i = 0; i < challenge->aliases->len; i++)
    {
      if (!cmz_monitor_update (monitor, (double) i / challenge->aliases->len, error))
        return FALSE;
      if (cmz_find_fault (candidates->graph, challenge->min_steps, maps->pdata[i])
          == CMZ_FAULT_NONE)
        continue;

      CmzMap *map = mend (candidates, maps->pdata[i], maps);
      if (map == NULL && (map = cmz_candidates_draw (candidates, &series, maps)) == NULL)
        return cmz_fail (
            error, CMZ_ERROR_IMPOSSIBLE,
            _ ("This map has too few different aliases: remove some, or lower the minimum steps"));
      cmz_challenge_set_map (challenge, i + 1, map);
      cmz_map_unref (maps->pdata[i]);
      maps->pdata[i] = map;
    }
  return TRUE;
}

CmzChallenge *
cmz_challenge_repair (const CmzChallenge *challenge, const CmzMonitor *monitor, GError **error)
{
  g_autoptr (CmzCandidates) candidates = cmz_candidates_new (challenge, error);
  g_autoptr (CmzChallenge) result = cmz_challenge_copy (challenge);

  if (candidates == NULL)
    return NULL;
  candidates->autosolve = TRUE;
  return repair_aliases (result, candidates, monitor, error) ? g_steal_pointer (&result) : NULL;
}
