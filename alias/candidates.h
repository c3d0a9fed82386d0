/* Candidates: random maps that would do as aliases of a real map.
 *
 * A candidate has the real map's size, start, end and shared zone, is solvable, and can be told
 * from the real map. A CmzCandidates is read-only, and may be shared between threads.
 *
 * The caller frees it with cmz_candidates_free(), and releases each returned map with
 * cmz_map_unref().
 */

#pragma once

#include "alias/challenge.h"
#include "alias/graph.h"
#include "maze/generators/likeness.h"

/* After this many useless candidates in a row, the map is taken to have no more. */
#define CMZ_MAX_MISSES 2000

typedef struct
{
  CmzGraph *graph;
  guint zone; /* how many nodes the shared zone has */
  gboolean autosolve;
  CmzMap *frame; /* the blank that candidates grow from; a cave's shared cells are locked */
  CmzLikeness
      likeness; /* its recipe has no generator unless candidates are to be like the real map */
} CmzCandidates;

/* Returns NULL and sets @error when the real map is too large or unsolvable, or when the shared
 * zone leaves no cell in which an alias could differ. */
CmzCandidates *cmz_candidates_new (const CmzChallenge *challenge, GError **error);
void cmz_candidates_free (CmzCandidates *candidates);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzCandidates, cmz_candidates_free)

/* Makes candidate @number of the series @seed. Returns NULL if that map is unfit to be an alias. */
CmzMap *cmz_candidates_make (const CmzCandidates *candidates, guint64 seed, guint64 number);

/* Copies the shared zone into @map, autosolves it if that is set, and returns whether it is then
 * fit to be an alias. @map must have the real map's size, start and end. */
gboolean cmz_candidates_adapt (const CmzCandidates *candidates, CmzMap *map);

/* A place in a series of candidates. */
typedef struct
{
  guint64 seed;
  guint64 number;
} CmzSeries;

/* The next candidate of @series that equals none of @others, or NULL when there seem to be none. */
CmzMap *cmz_candidates_draw (const CmzCandidates *candidates, CmzSeries *series,
                             const GPtrArray *others);
