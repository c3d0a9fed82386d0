#include "src/app/model/findings.h"

#include "alias/distance.h"

static void
examine_alias (CmzFindings *findings, guint index, const CmzGraph *graph,
               const CmzFindings *earlier)
{
  const CmzChallenge *challenge = findings->challenge;
  const CmzMap *map = cmz_challenge_get_alias (challenge, index)->map;
  CmzAliasFacts *facts = &findings->aliases[index];
  gboolean is_known = FALSE;

  for (guint i = 0; !is_known && earlier != NULL && i < earlier->challenge->aliases->len; i++)
    if ((is_known = cmz_challenge_get_alias (earlier->challenge, i)->map == map))
      *facts = earlier->aliases[i];
  if (!is_known)
    cmz_map_get_statistics (map, facts->statistics);
  if (!is_known || earlier->challenge->real != challenge->real
      || earlier->challenge->min_steps != challenge->min_steps)
    {
      facts->distance = cmz_map_distance (challenge->real, map);
      facts->differences = cmz_map_count_differences (challenge->real, map);
      facts->fault = cmz_find_fault (graph, challenge->min_steps, map);
    }
  findings->n_faulty += facts->fault != CMZ_FAULT_NONE;
}

static void
examine_aliases (CmzFindings *findings, const CmzFindings *earlier, GCancellable *cancellable)
{
  const CmzChallenge *challenge = findings->challenge;
  g_autoptr (CmzGraph) graph = cmz_graph_new (challenge->real);
  g_autoptr (GPtrArray) maps = cmz_challenge_list_aliases (challenge);
  g_autoptr (CmzTelling) telling =
      cmz_telling_new (graph, (const CmzMap *const *) maps->pdata, maps->len);

  findings->overlays = g_malloc0 (challenge->real->n_cells);
  for (guint node = 0; node < graph->n_nodes; node++)
    findings->overlays[graph->nodes[node].cell] =
        (graph->nodes[node].depth <= challenge->min_steps ? CMZ_OVERLAY_ZONE : 0)
        | (cmz_set_is_empty (cmz_telling_at (telling, node), telling->words) ? 0
                                                                             : CMZ_OVERLAY_TELLING);

  for (guint i = 0; i < maps->len && !g_cancellable_is_cancelled (cancellable); i++)
    examine_alias (findings, i, graph, earlier);
}

CmzFindings *
cmz_findings_new (const CmzChallenge *challenge, CmzSearchMode mode, guint budget,
                  const CmzFindings *earlier, GCancellable *cancellable)
{
  g_autoptr (CmzFindings) findings = g_atomic_rc_box_new0 (CmzFindings);

  findings->challenge = cmz_challenge_copy (challenge);
  findings->analysis = cmz_analyze (challenge, mode, budget, cancellable, NULL);
  findings->aliases = g_new0 (CmzAliasFacts, challenge->aliases->len);
  if (challenge->aliases->len > 0 && !g_cancellable_is_cancelled (cancellable))
    examine_aliases (findings, earlier, cancellable);
  return g_cancellable_is_cancelled (cancellable) ? NULL : g_steal_pointer (&findings);
}

CmzFindings *
cmz_findings_ref (const CmzFindings *findings)
{
  return g_atomic_rc_box_acquire ((CmzFindings *) findings);
}

static void
clear (gpointer data)
{
  CmzFindings *findings = data;

  cmz_challenge_free (findings->challenge);
  g_clear_pointer (&findings->analysis, cmz_analysis_free);
  g_free (findings->aliases);
  g_free (findings->overlays);
}

void
cmz_findings_unref (CmzFindings *findings)
{
  g_atomic_rc_box_release_full (findings, clear);
}
