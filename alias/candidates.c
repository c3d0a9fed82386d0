#include "alias/candidates.h"

#include "maze/autosolver.h"
#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/regions.h"

#define ALIKE_TRIES 6

/* These are the three generators of the thesis. The list must not grow with the table of
 * generators, because a seed must keep giving the same set. */
static const CmzGenerator *const generators[] = { &cmz_generator_connected, &cmz_generator_cellular,
                                                  &cmz_generator_prim };

/* A candidate can differ only in a wall or a room: its border and its end are the real map's. */
static gboolean
check_zone (const CmzGraph *graph, guint min_steps, GError **error)
{
  guint depth = 0;

  for (const CmzNode *node = graph->nodes; node < graph->nodes + graph->n_nodes; node++)
    if (node->report != CMZ_REPORT_BORDER && node->report != CMZ_REPORT_END)
      depth = node->depth;

  if (depth == 0)
    return cmz_fail (error, CMZ_ERROR_IMPOSSIBLE,
                     _ ("No alias could differ from this map, where a walk meets only the border "
                        "and the end: use a larger map"));
  if (depth <= min_steps)
    return cmz_fail (error, CMZ_ERROR_IMPOSSIBLE,
                     _ ("With minimum steps %u the shared zone covers every cell that a walk can "
                        "enter, so no alias could differ: use %u or less"),
                     min_steps, depth - 1);
  return TRUE;
}

static void
copy_zone (const CmzCandidates *candidates, CmzMap *map, guint8 lock)
{
  const CmzGraph *graph = candidates->graph;

  for (const CmzNode *node = graph->nodes; node < graph->nodes + candidates->zone; node++)
    if (node->report != CMZ_REPORT_BORDER)
      map->cells[node->cell] = (graph->real->cells[node->cell] & CMZ_CELL_REPORT) | lock;
}

CmzCandidates *
cmz_candidates_new (const CmzChallenge *challenge, GError **error)
{
  const CmzMap *real = challenge->real;

  if (!cmz_challenge_check_size (real, error) || !cmz_challenge_check_real (real, error))
    return NULL;

  g_autoptr (CmzCandidates) candidates = g_new0 (CmzCandidates, 1);

  candidates->graph = cmz_graph_new (real);
  candidates->zone = cmz_graph_count_zone (candidates->graph, challenge->min_steps);
  candidates->autosolve = challenge->settings.autosolve;
  candidates->frame = cmz_map_new (real->width, real->height);
  cmz_map_set_ends (candidates->frame, real->start, real->end);
  if (challenge->settings.like_real)
    candidates->likeness = cmz_likeness_find (real, &challenge->recipe);
  /* A cave grows around what it shares with the real map, so that no seam shows. */
  if (candidates->likeness.is_cave)
    {
      copy_zone (candidates, candidates->frame, CMZ_CELL_LOCKED);
      cmz_likeness_add_backing (&candidates->likeness, candidates->frame, real, CMZ_CELL_LOCKED);
    }
  return check_zone (candidates->graph, challenge->min_steps, error) ? g_steal_pointer (&candidates)
                                                                     : NULL;
}

void
cmz_candidates_free (CmzCandidates *candidates)
{
  cmz_graph_free (candidates->graph);
  cmz_map_unref (candidates->frame);
  g_free (candidates);
}

gboolean
cmz_candidates_adapt (const CmzCandidates *candidates, CmzMap *map)
{
  /* The shared zone is locked meanwhile, so that the autosolver goes around it. */
  copy_zone (candidates, map, CMZ_CELL_LOCKED);
  if (candidates->autosolve ? !cmz_map_autosolve (map) : !cmz_map_is_solvable (map))
    return FALSE;
  copy_zone (candidates, map, 0);
  return cmz_graph_find_difference (candidates->graph, map) != CMZ_NO_NODE;
}

/* Makes a map of the real map's kind. A corridor that the autosolver carves through rock or sea
 * would stand out, so this tries several times for a map that is solvable as it is. */
static CmzMap *
make_alike (const CmzCandidates *candidates, CmzRandom *random)
{
  g_autoptr (CmzMap) map = NULL;

  for (guint tries = 0; tries < ALIKE_TRIES && (map == NULL || !cmz_map_is_solvable (map)); tries++)
    {
      CmzLikeness likeness = candidates->likeness;

      cmz_generator_nudge (likeness.recipe.generator, likeness.recipe.values, random);
      g_clear_pointer (&map, cmz_map_unref);
      map = cmz_likeness_generate (&likeness, candidates->frame, random);
      copy_zone (candidates, map, CMZ_CELL_LOCKED);
      if (likeness.is_maze)
        cmz_likeness_mend (&likeness, map, random);
    }
  cmz_map_unlock (map);
  return g_steal_pointer (&map);
}

static CmzMap *
make_any (const CmzCandidates *candidates, guint64 number, CmzRandom *random)
{
  CmzRecipe recipe = { .generator = generators[number % G_N_ELEMENTS (generators)] };

  cmz_generator_randomize (recipe.generator, recipe.values, random);
  return cmz_recipe_apply_with (&recipe, candidates->frame, random);
}

CmzMap *
cmz_candidates_make (const CmzCandidates *candidates, guint64 seed, guint64 number)
{
  CmzRandom random = { .state = cmz_seed_derive (seed, number) };
  g_autoptr (CmzMap) map = candidates->likeness.recipe.generator != NULL
                               ? make_alike (candidates, &random)
                               : make_any (candidates, number, &random);

  return cmz_candidates_adapt (candidates, map) ? g_steal_pointer (&map) : NULL;
}

CmzMap *
cmz_candidates_draw (const CmzCandidates *candidates, CmzSeries *series, const GPtrArray *others)
{
  for (guint misses = 0; misses < CMZ_MAX_MISSES; misses++)
    {
      g_autoptr (CmzMap) map = cmz_candidates_make (candidates, series->seed, series->number++);

      if (map != NULL && !cmz_map_array_has (others, map))
        return g_steal_pointer (&map);
    }
  return NULL;
}
