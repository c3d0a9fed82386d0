/* Finds the five paths of a challenge.
 *
 * A CmzSearch is a workspace for one thread. It keeps its memory from run to run, so an optimizer
 * that scores millions of sets allocates nothing here.
 *
 * The caller frees it with cmz_search_free(). Outcomes and moves belong to the search. Only
 * @cancellable may be NULL.
 */

#pragma once

#include <gio/gio.h>

#include "alias/telling.h"
#include "maze/base/values.h"

/* The states that each search may visit: a count, not a time, so that results repeat. */
#define CMZ_SEARCH_BUDGET 800000

typedef enum
{
  CMZ_SEARCH_BACKTRACKING,
  CMZ_SEARCH_BACKTRACKING_FAST,
  CMZ_SEARCH_EXPLORATIVE,
  CMZ_N_SEARCH_MODES
} CmzSearchMode;

typedef enum
{
  CMZ_PATH_SHORTEST_BEST,
  CMZ_PATH_LONGEST_BEST,
  CMZ_PATH_OPTIMAL,
  CMZ_PATH_PRUDENT,
  CMZ_PATH_AGGRESSIVE,
  CMZ_N_PATHS
} CmzPathKind;

extern const CmzTerm cmz_search_mode_terms[CMZ_N_SEARCH_MODES];
extern const CmzTerm cmz_path_terms[CMZ_N_PATHS];

/* What a run is to find. The flag of a path is 1 << its CmzPathKind. */
typedef enum
{
  CMZ_WANT_SHORTEST_BEST = 1 << CMZ_PATH_SHORTEST_BEST,
  CMZ_WANT_LONGEST_BEST = 1 << CMZ_PATH_LONGEST_BEST,
  CMZ_WANT_OPTIMAL = 1 << CMZ_PATH_OPTIMAL,
  CMZ_WANT_AGENTS = 1 << CMZ_PATH_PRUDENT | 1 << CMZ_PATH_AGGRESSIVE,
  CMZ_WANT_ALL_PATHS = (1 << CMZ_N_PATHS) - 1,
  CMZ_WANT_COUNTS = 1 << CMZ_N_PATHS,
  /* When the budget runs out, give the best walk that can still be found. Without this flag, the
   * path may then be absent. */
  CMZ_WANT_FALLBACK = 2 << CMZ_N_PATHS,
} CmzWant;

typedef struct
{
  gboolean present;
  gboolean exact; /* for an absent path: that it is not wanted, or sure not to exist */
  guint zero;
} CmzPathResult;

typedef struct
{
  CmzPathResult paths[CMZ_N_PATHS];
  double best_count; /* NAN when not wanted, not finished, or too large for a double */
  double walk_count;
} CmzOutcome;

typedef struct CmzSearch CmzSearch;

/* Once @cancellable is cancelled, runs return at once as if their budget were spent. */
CmzSearch *cmz_search_new (guint budget, GCancellable *cancellable);
void cmz_search_free (CmzSearch *search);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzSearch, cmz_search_free)

/* The real map must be solvable. The result, like the moves below, holds until the next run. */
const CmzOutcome *cmz_search_run (CmzSearch *search, const CmzTelling *telling, CmzSearchMode mode,
                                  CmzWant want);

/* The walk of a path that is present. */
const CmzMoves *cmz_search_get_moves (const CmzSearch *search, CmzPathKind kind);
