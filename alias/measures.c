#include "alias/measures.h"

#include <math.h>

#include "maze/base/i18n.h"

const CmzTerm cmz_measure_terms[CMZ_N_MEASURES] = {
  { .name = "first_zero",
    /* Translators: a number follows. The game is "settled" once only the real map is left. */
    .label = N_ ("Settled at the earliest by step"),
    .help = N_ ("The earliest step at which a path has ruled out every alias or reached the end "
                "(the first zero)") },
  { .name = "best_pitchfork",
    /* Translators: a "gap" is a difference in steps. */
    .label = N_ ("Gap between best paths"),
    .help = N_ ("Steps between the shortest and the longest best path (the best pitchfork)") },
  { .name = "agents_pitchfork",
    .label = N_ ("Gap between teams"),
    .help = N_ ("How many steps apart a prudent and an aggressive team settle on the real map (the "
                "agents pitchfork)") },
  { .name = "overall_pitchfork",
    .label = N_ ("Gap between all paths"),
    .help = N_ ("How many steps apart the first and the last path settle on the real map (the "
                "overall pitchfork)") },
  { .name = "reliability",
    .label = N_ ("Share of lucky walks"),
    .help = N_ ("Share of the sensible walks as long as the shortest best path that rule out every "
                "alias (the reliability)") },
};

CmzWant
cmz_measure_get_needs (CmzMeasure measure, CmzSearchMode mode)
{
  switch (measure)
    {
    case CMZ_MEASURE_FIRST_ZERO:
      /* The agents are usually not needed: none reaches the end before the optimal path, or
       * rules out every alias before the shortest best path. But an explorative best path may
       * not turn back, so there an agent can be quicker. */
      return CMZ_WANT_SHORTEST_BEST | CMZ_WANT_OPTIMAL
             | (mode == CMZ_SEARCH_EXPLORATIVE ? CMZ_WANT_AGENTS : 0);
    case CMZ_MEASURE_BEST_PITCHFORK:
      return CMZ_WANT_SHORTEST_BEST | CMZ_WANT_LONGEST_BEST;
    case CMZ_MEASURE_AGENTS_PITCHFORK:
      return CMZ_WANT_AGENTS;
    case CMZ_MEASURE_RELIABILITY:
      return CMZ_WANT_SHORTEST_BEST | CMZ_WANT_COUNTS;
    default:
      return CMZ_WANT_ALL_PATHS;
    }
}

static double
get_zero (const CmzOutcome *outcome, CmzPathKind kind)
{
  return outcome->paths[kind].present ? (double) outcome->paths[kind].zero : NAN;
}

/* fmin() and fmax() pass over NAN, which leaves the absent paths out. */
static double
fold_zeros (const CmzOutcome *outcome, double (*fold) (double, double))
{
  double result = NAN;

  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    result = fold (result, get_zero (outcome, kind));
  return result;
}

double
cmz_measure_get_value (CmzMeasure measure, const CmzOutcome *outcome)
{
  switch (measure)
    {
    case CMZ_MEASURE_FIRST_ZERO:
      return fold_zeros (outcome, fmin);
    case CMZ_MEASURE_BEST_PITCHFORK:
      return get_zero (outcome, CMZ_PATH_LONGEST_BEST) - get_zero (outcome, CMZ_PATH_SHORTEST_BEST);
    case CMZ_MEASURE_AGENTS_PITCHFORK:
      return fabs (get_zero (outcome, CMZ_PATH_PRUDENT) - get_zero (outcome, CMZ_PATH_AGGRESSIVE));
    case CMZ_MEASURE_RELIABILITY:
      return outcome->walk_count > 0 ? outcome->best_count / outcome->walk_count : NAN;
    default:
      return fold_zeros (outcome, fmax) - fold_zeros (outcome, fmin);
    }
}

gboolean
cmz_measure_is_exact (CmzMeasure measure, CmzSearchMode mode, const CmzOutcome *outcome)
{
  const CmzWant needs = cmz_measure_get_needs (measure, mode);

  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    if ((needs & 1U << kind) && !outcome->paths[kind].exact)
      return FALSE;
  return !(needs & CMZ_WANT_COUNTS) || !isnan (outcome->walk_count);
}
