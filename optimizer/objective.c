#include "optimizer/objective.h"

#include <math.h>

#include "maze/base/i18n.h"

const CmzObjective cmz_objectives[CMZ_N_OBJECTIVES] = {
  { .term = { .name = "first-zero-min",
              /* Translators: a path's "zero" is the step at which no alias is left. */
              .label = N_ ("Early first zero"),
              .help = N_ ("Lets a lucky team find the real map as early as possible") },
    .measure = CMZ_MEASURE_FIRST_ZERO,
    .maximize = FALSE,
    .thesis_restarts = 5 },
  { .term = { .name = "first-zero-max",
              .label = N_ ("Late first zero"),
              .help = N_ ("Keeps even the luckiest team guessing as long as possible") },
    .measure = CMZ_MEASURE_FIRST_ZERO,
    .maximize = TRUE,
    .thesis_restarts = 40 },
  { .term = { .name = "best-pitchfork",
              /* Translators: a "pitchfork" is the gap in steps between two paths, here the two
               * best paths. */
              .label = N_ ("Wide best pitchfork"),
              .help = N_ ("Makes the order in which a team checks cells matter most") },
    .measure = CMZ_MEASURE_BEST_PITCHFORK,
    .maximize = TRUE },
  { .term = { .name = "agents-pitchfork",
              .label = N_ ("Wide agents pitchfork"),
              .help = N_ ("Sets a prudent and an aggressive team furthest apart") },
    .measure = CMZ_MEASURE_AGENTS_PITCHFORK,
    .maximize = TRUE,
    .thesis_restarts = 200 },
  { .term = { .name = "overall-pitchfork",
              .label = N_ ("Wide overall pitchfork"),
              .help = N_ ("Spreads the five paths as far apart as possible") },
    .measure = CMZ_MEASURE_OVERALL_PITCHFORK,
    .maximize = TRUE },
  { .term = { .name = "reliability-min",
              .label = N_ ("Low reliability"),
              .help = N_ ("Makes the quickest solution hard to hit by chance") },
    .measure = CMZ_MEASURE_RELIABILITY,
    .maximize = FALSE,
    .thesis_restarts = 200 },
  { .term = { .name = "reliability-max",
              .label = N_ ("High reliability"),
              .help = N_ ("Makes most sensible walks as good as the best") },
    .measure = CMZ_MEASURE_RELIABILITY,
    .maximize = TRUE,
    .thesis_restarts = 300 },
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
