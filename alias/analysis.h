/* All that Comaze can say about a challenge: its paths with their pace, and its measures.
 *
 * The caller frees a path with cmz_path_free() and an analysis, which owns its paths, with
 * cmz_analysis_free(). Only @cancellable and @error may be NULL.
 */

#pragma once

#include "alias/challenge.h"
#include "alias/measures.h"

/* Stands in `falls` for an alias that the path never rules out. */
#define CMZ_NEVER G_MAXUINT

/* A walk, and what it does to the aliases. */
typedef struct
{
  CmzMoves *moves;
  CmzPoint *points; /* where the player is before the first step and after each */
  guint *pace;      /* how many aliases are not yet ruled out at each of those points */
  guint *falls;     /* per alias, the step that rules it out */
  guint wall_hits;
  guint zero;
  gboolean exact;
} CmzPath;

/* Replays @moves by comparing the reports of the maps, so the walk may pass through walls. The
 * zero is the first step at which no alias is left, even an untellable one, or else the last
 * step. */
CmzPath *cmz_path_new (const CmzChallenge *challenge, const CmzMoves *moves);
/* A faster replay that reads @telling. The walk must not pass through walls, and `zero` is left
 * at 0. */
CmzPath *cmz_path_replay (const CmzChallenge *challenge, const CmzTelling *telling,
                          const CmzMoves *moves);
void cmz_path_free (CmzPath *path);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzPath, cmz_path_free)

typedef struct
{
  CmzSearchMode mode;
  gboolean exact; /* in every part */
  guint n_aliases;
  CmzSet untellable;
  double *distances;           /* from the real map to each alias */
  CmzPath *paths[CMZ_N_PATHS]; /* NULL where absent */
  CmzOutcome outcome;
  double measures[CMZ_N_MEASURES]; /* NAN where a measure has no value */
} CmzAnalysis;

/* Returns NULL and sets @error when the real map is unsolvable, or on cancelling. @budget is
 * usually CMZ_SEARCH_BUDGET. */
CmzAnalysis *cmz_analyze (const CmzChallenge *challenge, CmzSearchMode mode, guint budget,
                          GCancellable *cancellable, GError **error);
void cmz_analysis_free (CmzAnalysis *analysis);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzAnalysis, cmz_analysis_free)
