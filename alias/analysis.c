#include "alias/analysis.h"

#include "maze/distance.h"

/* A path with its points and wall hits, on which no alias has fallen yet. */
static CmzPath *
lay_path (const CmzChallenge *challenge, const CmzMoves *moves)
{
  CmzPath *path = g_new0 (CmzPath, 1);

  path->moves = g_byte_array_append (g_byte_array_new (), moves->data, moves->len);
  path->points = g_new (CmzPoint, moves->len + 1);
  path->pace = g_new0 (guint, moves->len + 1);
  path->falls = g_new (guint, challenge->aliases->len);
  path->exact = TRUE;

  path->points[0] = challenge->real->start;
  for (guint step = 1; step <= moves->len; step++)
    {
      path->points[step] = cmz_point_step (path->points[step - 1], moves->data[step - 1]);
      path->wall_hits += cmz_map_report (challenge->real, path->points[step]) == CMZ_REPORT_WALL;
    }
  for (guint alias = 0; alias < challenge->aliases->len; alias++)
    path->falls[alias] = CMZ_NEVER;
  return path;
}

static void
count_pace (CmzPath *path, guint n_aliases)
{
  for (guint alias = 0; alias < n_aliases; alias++)
    if (path->falls[alias] != CMZ_NEVER)
      path->pace[path->falls[alias]]++;

  path->pace[0] = n_aliases;
  for (guint step = 1; step <= path->moves->len; step++)
    path->pace[step] = path->pace[step - 1] - path->pace[step];
}

CmzPath *
cmz_path_new (const CmzChallenge *challenge, const CmzMoves *moves)
{
  const CmzMap *real = challenge->real;
  CmzPath *path = lay_path (challenge, moves);

  for (guint alias = 0; alias < challenge->aliases->len; alias++)
    {
      const CmzMap *map = cmz_challenge_get_alias (challenge, alias)->map;

      for (guint step = 1; step <= moves->len && path->falls[alias] == CMZ_NEVER; step++)
        if (cmz_map_report (real, path->points[step])
            != cmz_map_report (map, cmz_map_overlay (real, map, path->points[step])))
          path->falls[alias] = step;
    }
  count_pace (path, challenge->aliases->len);

  while (path->zero < moves->len && path->pace[path->zero] > 0)
    path->zero++;
  return path;
}

CmzPath *
cmz_path_replay (const CmzChallenge *challenge, const CmzTelling *telling, const CmzMoves *moves)
{
  CmzPath *path = lay_path (challenge, moves);
  guint node = CMZ_START_NODE;
  guint alias;
  CmzSet in;

  cmz_set_copy (in, telling->tellable, CMZ_MAX_SET_WORDS);
  for (guint step = 1; step <= moves->len; step++)
    {
      node = telling->graph->nodes[node].next[moves->data[step - 1]];

      CmzSetIter fallen = { .a = in, .b = cmz_telling_at (telling, node), .words = telling->words };
      while (cmz_set_iter_next (&fallen, &alias))
        path->falls[alias] = step;
      cmz_set_subtract (in, in, cmz_telling_at (telling, node), telling->words);
    }
  count_pace (path, challenge->aliases->len);
  return path;
}

void
cmz_path_free (CmzPath *path)
{
  g_byte_array_unref (path->moves);
  g_free (path->points);
  g_free (path->pace);
  g_free (path->falls);
  g_free (path);
}

/* Without aliases a map may be far too large for a graph, and there is nothing to search. */
static void
find_plain_paths (CmzAnalysis *analysis, const CmzChallenge *challenge, CmzWant want)
{
  g_autoptr (CmzMoves) route = cmz_map_find_route (challenge->real);
  g_autoptr (CmzMoves) empty = g_byte_array_new ();

  analysis->outcome.best_count = analysis->outcome.walk_count = 1;
  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    {
      analysis->outcome.paths[kind] =
          (CmzPathResult){ .present = (want & 1U << kind) != 0, .exact = TRUE };
      if (analysis->outcome.paths[kind].present)
        analysis->paths[kind] = cmz_path_new (challenge, kind < CMZ_PATH_OPTIMAL ? empty : route);
    }
}

static void
find_paths (CmzAnalysis *analysis, const CmzChallenge *challenge, CmzWant want, CmzSearch *search)
{
  g_autoptr (GPtrArray) maps = cmz_challenge_list_aliases (challenge);
  g_autoptr (CmzGraph) graph = cmz_graph_new (challenge->real);
  g_autoptr (CmzTelling) telling =
      cmz_telling_new (graph, (const CmzMap *const *) maps->pdata, maps->len);

  for (guint alias = 0; alias < maps->len; alias++)
    {
      analysis->distances[alias] = cmz_map_distance (challenge->real, maps->pdata[alias]);
      if (!cmz_set_has (telling->tellable, alias))
        cmz_set_add (analysis->untellable, alias);
    }

  analysis->outcome = *cmz_search_run (search, telling, analysis->mode, want);
  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    {
      const CmzPathResult *result = &analysis->outcome.paths[kind];

      if (result->present)
        {
          analysis->paths[kind] =
              cmz_path_replay (challenge, telling, cmz_search_get_moves (search, kind));
          analysis->paths[kind]->zero = result->zero;
          analysis->paths[kind]->exact = result->exact;
        }
    }
}

CmzAnalysis *
cmz_analyze (const CmzChallenge *challenge, CmzSearchMode mode, guint budget,
             GCancellable *cancellable, GError **error)
{
  if (!cmz_challenge_check_real (challenge->real, error))
    return NULL;

  g_autoptr (CmzAnalysis) analysis = g_new0 (CmzAnalysis, 1);
  g_autoptr (CmzSearch) search = cmz_search_new (budget, cancellable);
  CmzWant want = CMZ_WANT_ALL_PATHS | CMZ_WANT_COUNTS | CMZ_WANT_FALLBACK;

  if (mode == CMZ_SEARCH_BACKTRACKING_FAST)
    want &= ~CMZ_WANT_LONGEST_BEST;

  analysis->mode = mode;
  analysis->n_aliases = challenge->aliases->len;
  analysis->distances = g_new (double, analysis->n_aliases);
  if (analysis->n_aliases > 0)
    find_paths (analysis, challenge, want, search);
  else
    find_plain_paths (analysis, challenge, want);
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;

  analysis->exact = TRUE;
  for (CmzMeasure measure = 0; measure < CMZ_N_MEASURES; measure++)
    {
      analysis->measures[measure] = cmz_measure_get_value (measure, &analysis->outcome);
      analysis->exact &= cmz_measure_is_exact (measure, mode, &analysis->outcome);
    }
  return g_steal_pointer (&analysis);
}

void
cmz_analysis_free (CmzAnalysis *analysis)
{
  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    g_clear_pointer (&analysis->paths[kind], cmz_path_free);
  g_free (analysis->distances);
  g_free (analysis);
}
