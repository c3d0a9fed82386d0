/* The table of objectives: a measure, and which way it is to go. */

#pragma once

#include "alias/measures.h"

#define CMZ_N_OBJECTIVES 7

typedef struct
{
  CmzTerm term;
  CmzMeasure measure;
  gboolean maximize;
  guint thesis_restarts; /* the K of the thesis's chapter 5, or 0 where it has none */
} CmzObjective;

extern const CmzObjective cmz_objectives[CMZ_N_OBJECTIVES];

/* The measure of the set in @telling, or NAN if it is null or inexact. Searches only as far as the
 * measure needs, so both backtracking modes give the same. */
double cmz_objective_evaluate (const CmzObjective *objective, CmzSearch *search,
                               const CmzTelling *telling, CmzSearchMode mode);

/* Whether @value is strictly better than @other. NAN is worse than any number. */
gboolean cmz_objective_prefers (const CmzObjective *objective, double value, double other);

/* A value that no set can beat, or NAN where none is known. */
double cmz_objective_get_bound (const CmzObjective *objective, guint route_steps, guint min_steps);
