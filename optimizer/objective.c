#include "optimizer/objective.h"

#include <math.h>

#include "maze/i18n.h"

const CmzObjective cmz_objectives[CMZ_N_OBJECTIVES] = {
  { { "first-zero-min", N_ ("Early first zero"),
      N_ ("Lets a lucky team find the real map as early as possible") },
    CMZ_MEASURE_FIRST_ZERO,
    FALSE,
    5 },
  { { "first-zero-max", N_ ("Late first zero"),
      N_ ("Keeps even the luckiest team guessing as long as possible") },
    CMZ_MEASURE_FIRST_ZERO,
    TRUE,
    40 },
  { { "best-pitchfork", N_ ("Wide best pitchfork"),
      N_ ("Makes the order in which a team checks cells matter most") },
    CMZ_MEASURE_BEST_PITCHFORK,
    TRUE },
  { { "agents-pitchfork", N_ ("Wide agents pitchfork"),
      N_ ("Sets a prudent and an aggressive team furthest apart") },
    CMZ_MEASURE_AGENTS_PITCHFORK,
    TRUE,
    200 },
  { { "overall-pitchfork", N_ ("Wide overall pitchfork"),
      N_ ("Spreads the five paths as far apart as possible") },
    CMZ_MEASURE_OVERALL_PITCHFORK,
    TRUE },
  { { "reliability-min", N_ ("Low reliability"),
      N_ ("Makes the quickest solution hard to hit by chance") },
    CMZ_MEASURE_RELIABILITY,
    FALSE,
    200 },
  { { "reliability-max", N_ ("High reliability"),
      N_ ("Makes most sensible walks as good as the best") },
    CMZ_MEASURE_RELIABILITY,
    TRUE,
    300 },
};

double
cmz_objective_evaluate (const CmzObjective *objective, CmzSearch *search, const CmzTelling *telling,
                        CmzSearchMode mode)
{
  const CmzMeasure measure = objective->measure;
  const CmzOutcome *outcome =
      cmz_search_run (search, telling, mode, cmz_measure_get_needs (measure, mode));

  return cmz_measure_is_exact (measure, mode, outcome) ? cmz_measure_get_value (measure, outcome)
                                                       : NAN;
}

gboolean
cmz_objective_prefers (const CmzObjective *objective, double value, double other)
{
  if (isnan (other))
    return !isnan (value);
  return objective->maximize ? value > other : value < other;
}

double
cmz_objective_get_bound (const CmzObjective *objective, guint route_steps, guint min_steps)
{
  /* The optimal path has its zero by its last step, and no alias falls within the shared zone. */
  if (objective->measure == CMZ_MEASURE_FIRST_ZERO)
    return objective->maximize ? route_steps : MIN (route_steps, min_steps + 1);
  return objective->measure == CMZ_MEASURE_RELIABILITY && objective->maximize ? 1 : NAN;
}
