/* All that Comaze can say about a challenge: its paths with their pace, and its measures. */

#pragma once

#include "alias/challenge.h"
#include "alias/measures.h"

/* The fall of an alias that outlives a path. */
#define CMZ_NEVER G_MAXUINT

/* A walk, and what it does to the aliases. */
typedef struct
{
  CmzMoves *moves;
  CmzPoint *points; /* where the player is before the first step and after each */
  guint *pace;      /* how many aliases are in at each of those */
  guint *falls;     /* per alias, the step that rules it out */
  guint wall_hits;
  guint zero;
  gboolean exact;
} CmzPath;

/* Replays any @moves by the reports of the maps, whether walls are solid or not. Its zero takes
 * every alias as tellable. */
CmzPath *cmz_path_new (const CmzChallenge *challenge, const CmzMoves *moves);
/* The same for a walk among solid walls, at 64 aliases a word, and without its zero. */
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
  double measures[CMZ_N_MEASURES]; /* NAN for null */
} CmzAnalysis;

/* Fails when the real map is unsolvable, or on cancelling. @budget is usually CMZ_SEARCH_BUDGET. */
CmzAnalysis *cmz_analyze (const CmzChallenge *challenge, CmzSearchMode mode, guint budget,
                          GCancellable *cancellable, GError **error);
void cmz_analysis_free (CmzAnalysis *analysis);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzAnalysis, cmz_analysis_free)
