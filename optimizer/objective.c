#include "optimizer/objective.h"

#include <math.h>

#include "maze/base/i18n.h"

const CmzObjective cmz_objectives[CMZ_N_OBJECTIVES] = {
  { .term = { .name = "first-zero-min",
              /* Translators: the game is "settled" once only the real map is left. */
              .label = N_ ("Settled early"),
              .help = N_ (
                  "Lets a lucky team find the real map as early as possible (early first zero)") },
    .measure = CMZ_MEASURE_FIRST_ZERO,
    .maximize = FALSE,
    .thesis_restarts = 5 },
  { .term = { .name = "first-zero-max",
              .label = N_ ("Settled late"),
              .help = N_ (
                  "Keeps even the luckiest team guessing as long as possible (late first zero)") },
    .measure = CMZ_MEASURE_FIRST_ZERO,
    .maximize = TRUE,
    .thesis_restarts = 40 },
  { .term = { .name = "best-pitchfork",
              /* Translators: "apart" in their number of steps. */
              .label = N_ ("Best paths apart"),
              .help = N_ ("Makes the order in which a team checks cells matter most (wide best "
                          "pitchfork)") },
    .measure = CMZ_MEASURE_BEST_PITCHFORK,
    .maximize = TRUE },
  { .term = { .name = "agents-pitchfork",
              .label = N_ ("Teams apart"),
              .help = N_ (
                  "Sets a prudent and an aggressive team furthest apart (wide agents pitchfork)") },
    .measure = CMZ_MEASURE_AGENTS_PITCHFORK,
    .maximize = TRUE,
    .thesis_restarts = 200 },
  { .term = { .name = "overall-pitchfork",
              .label = N_ ("All paths apart"),
              .help =
                  N_ ("Spreads the five paths as far apart as possible (wide overall pitchfork)") },
    .measure = CMZ_MEASURE_OVERALL_PITCHFORK,
    .maximize = TRUE },
  { .term = { .name = "reliability-min",
              .label = N_ ("Few lucky walks"),
              .help = N_ ("Makes the quickest solution hard to hit by chance (low reliability)") },
    .measure = CMZ_MEASURE_RELIABILITY,
    .maximize = FALSE,
    .thesis_restarts = 200 },
  { .term = { .name = "reliability-max",
              .label = N_ ("Many lucky walks"),
              .help = N_ ("Makes most sensible walks as good as the best (high reliability)") },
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
