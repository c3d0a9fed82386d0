/* Suggestions are variations on a map, each of which improves it towards one goal. All are
 * solvable and keep the locked cells. */

#pragma once

#include <gio/gio.h>

#include "maze/base/values.h"
#include "maze/map.h"

typedef enum
{
  CMZ_GOAL_LONGER,
  CMZ_GOAL_SHORTER,
  CMZ_GOAL_DEAD_ENDS,
  CMZ_GOAL_OPEN,
  CMZ_GOAL_NOVEL,
  CMZ_N_GOALS
} CmzGoal;

extern const CmzTerm cmz_goal_terms[CMZ_N_GOALS];

typedef struct
{
  CmzMap *map;   /* NULL when nothing better was found */
  double before; /* the goal's measure: steps, dead ends, walls or distance */
  double after;
} CmzSuggestion;

/* The same map always gets the same suggestion. An unsolvable map is autosolved first. The
 * caller unrefs the suggestion's map. @cancellable may be NULL. */
CmzSuggestion cmz_suggest (const CmzMap *map, CmzGoal goal, GCancellable *cancellable);
