/* The five measures of a challenge. */

#pragma once

#include "alias/search/search.h"

typedef enum
{
  CMZ_MEASURE_FIRST_ZERO,
  CMZ_MEASURE_BEST_PITCHFORK,
  CMZ_MEASURE_AGENTS_PITCHFORK,
  CMZ_MEASURE_OVERALL_PITCHFORK,
  CMZ_MEASURE_RELIABILITY,
  CMZ_N_MEASURES
} CmzMeasure;

extern const CmzTerm cmz_measure_terms[CMZ_N_MEASURES];

/* The least that a search must find to give this measure. */
CmzWant cmz_measure_get_needs (CmzMeasure measure, CmzSearchMode mode);

/* Returns NAN where the measure has no value. Paths that are absent are left out. */
double cmz_measure_get_value (CmzMeasure measure, const CmzOutcome *outcome);

gboolean cmz_measure_is_exact (CmzMeasure measure, CmzSearchMode mode, const CmzOutcome *outcome);
