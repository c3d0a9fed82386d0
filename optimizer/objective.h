/* The table of objectives. Each is a measure to maximize or to minimize. No argument may be
 * NULL. */

#pragma once

#include "alias/measures.h"

#define CMZ_N_OBJECTIVES 7

typedef struct
{
  CmzTerm term;
  CmzMeasure measure;
  gboolean maximize;
  guint thesis_restarts; /* the restarts (K) in chapter 5 of the thesis, or 0 if not there */
} CmzObjective;

extern const CmzObjective cmz_objectives[CMZ_N_OBJECTIVES];

/* Returns the measure of the set in @telling, or NAN if it has no value or is inexact. Only the
 * paths that the measure needs are searched, so both backtracking modes give the same value. */
double cmz_objective_evaluate (const CmzObjective *objective, CmzSearch *search,
                               const CmzTelling *telling, CmzSearchMode mode);

/* Whether @value is strictly better than @other. NAN is worse than any number. */
gboolean cmz_objective_prefers (const CmzObjective *objective, double value, double other);

/* A value that no set can beat, or NAN where none is known. */
double cmz_objective_get_bound (const CmzObjective *objective, guint route_steps, guint min_steps);
