/* Suggestions: variations on a map, each pushed one way. All are solvable and keep the locks. */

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
  double before; /* steps, dead ends, walls or distance, as the goal is */
  double after;
} CmzSuggestion;

/* The same map always gets the same suggestion. An unsolvable one is autosolved first. */
CmzSuggestion cmz_suggest (const CmzMap *map, CmzGoal goal, GCancellable *cancellable);
