/* How the guesser picks a map: by one feature, or by a softmax regression on all of them. */

#include <math.h>

#include "maze/base/summary.h"
#include "tests/bench/guess.h"

#define TIE 1e-9
#define N_FOLDS 5
#define N_ROUNDS 40
#define LEARNING_RATE 0.04
/* Each feature has a weight, and so has its square. */
#define N_WEIGHTS (2 * GUESS_MAX_FEATURES)

void
guess_standardize (GuessSet *set)
{
  for (guint feature = 0; feature < set->maps[0].len; feature++)
    {
      double mean = 0;
      double variance = 0;

      for (guint i = 0; i < set->n_maps; i++)
        mean += set->maps[i].values[feature] / set->n_maps;
      for (guint i = 0; i < set->n_maps; i++)
        variance += pow (set->maps[i].values[feature] - mean, 2) / set->n_maps;
      for (guint i = 0; i < set->n_maps; i++)
        set->maps[i].values[feature] =
            variance < TIE ? 0 : (set->maps[i].values[feature] - mean) / sqrt (variance);
    }
}

/* The chance of naming the answer by picking the highest score, with ties settled by lot. */
static double
get_credit (const GuessSet *set, const double *scores)
{
  guint ties = 0;

  for (guint i = 0; i < set->n_maps; i++)
    {
      if (scores[i] > scores[set->answer] + TIE)
        return 0;
      ties += scores[i] >= scores[set->answer] - TIE;
    }
  return 1.0 / ties;
}

static int
compare_rules (gconstpointer a, gconstpointer b)
{
  return cmz_compare_doubles (&((const GuessRule *) b)->share, &((const GuessRule *) a)->share);
}

GArray *
guess_rank_rules (const GuessSet *sets, guint n_sets)
{
  static const struct
  {
    const char *name;
    gboolean is_absolute;
    int sign;
  } picks[] = {
    { .name = "highest", .sign = 1 },
    { .name = "lowest", .sign = -1 },
    { .name = "most extreme", .is_absolute = TRUE, .sign = 1 },
    { .name = "least extreme", .is_absolute = TRUE, .sign = -1 },
  };
  GArray *rules = g_array_new (FALSE, FALSE, sizeof (GuessRule));
  double scores[CMZ_MAX_ALIASES + 1];

  for (guint feature = 0; feature < sets->maps->len; feature++)
    for (guint pick = 0; pick < G_N_ELEMENTS (picks); pick++)
      {
        GuessRule rule = { .feature = sets->maps->names[feature], .pick = picks[pick].name };

        for (const GuessSet *set = sets; set < sets + n_sets; set++)
          {
            for (guint i = 0; i < set->n_maps; i++)
              {
                const double value = set->maps[i].values[feature];

                scores[i] = picks[pick].sign * (picks[pick].is_absolute ? fabs (value) : value);
              }
            rule.share += get_credit (set, scores) / n_sets;
          }
        g_array_append_val (rules, rule);
      }
  g_array_sort (rules, compare_rules);
  return rules;
}

/* The chance that the mix gives each map. Squares are halved to vary as much as the features. */
static void
predict (const GuessSet *set, const double *weights, double *chances)
{
  double top = -INFINITY;
  double sum = 0;

  for (guint i = 0; i < set->n_maps; i++)
    {
      const double *values = set->maps[i].values;
      double score = 0;

      for (guint f = 0; f < set->maps->len; f++)
        score += values[f] * (weights[f] + weights[GUESS_MAX_FEATURES + f] * values[f] / 2);
      chances[i] = score;
      top = MAX (top, score);
    }
  for (guint i = 0; i < set->n_maps; i++)
    {
      chances[i] = exp (chances[i] - top);
      sum += chances[i];
    }
  for (guint i = 0; i < set->n_maps; i++)
    chances[i] /= sum;
}

static void
add_gradient (const GuessSet *set, const double *weights, double *gradient)
{
  double chances[CMZ_MAX_ALIASES + 1];

  predict (set, weights, chances);
  for (guint i = 0; i < set->n_maps; i++)
    {
      const double *values = set->maps[i].values;
      const double miss = chances[i] - (i == set->answer);

      for (guint f = 0; f < set->maps->len; f++)
        {
          gradient[f] += miss * values[f];
          gradient[GUESS_MAX_FEATURES + f] += miss * values[f] * values[f] / 2;
        }
    }
}

/* Improves @weights on the sets outside @fold, by Adam (Kingma and Ba, 2015). */
static void
train (const GuessSet *sets, guint n_sets, guint fold, double penalty, double *weights)
{
  double means[N_WEIGHTS] = { 0 };
  double squares[N_WEIGHTS] = { 0 };

  for (guint round = 1; round <= N_ROUNDS; round++)
    {
      const double rate = LEARNING_RATE * (N_ROUNDS + 1 - round) / N_ROUNDS
                          * sqrt (1 - pow (0.99, round)) / (1 - pow (0.8, round));
      double gradient[N_WEIGHTS] = { 0 };

      for (guint i = 0; i < n_sets; i++)
        if (i % N_FOLDS != fold)
          add_gradient (&sets[i], weights, gradient);
      for (guint w = 0; w < N_WEIGHTS; w++)
        {
          const double slope = gradient[w] + penalty * weights[w];

          means[w] = 0.8 * means[w] + 0.2 * slope;
          squares[w] = 0.99 * squares[w] + 0.01 * slope * slope;
          weights[w] -= rate * means[w] / (sqrt (squares[w]) + TIE);
        }
    }
}

/* Several penalties on large weights are tried and the best is kept, which favours the guesser. */
double
guess_learn_mix (const GuessSet *sets, guint n_sets)
{
  static const double penalties[] = { 300, 40, 4 };
  double credits[G_N_ELEMENTS (penalties)] = { 0 };
  double chances[CMZ_MAX_ALIASES + 1];

  for (guint fold = 0; fold < N_FOLDS; fold++)
    {
      double weights[N_WEIGHTS] = { 0 };

      for (guint p = 0; p < G_N_ELEMENTS (penalties); p++)
        {
          train (sets, n_sets, fold, penalties[p], weights);
          for (guint i = fold; i < n_sets; i += N_FOLDS)
            {
              predict (&sets[i], weights, chances);
              credits[p] += get_credit (&sets[i], chances);
            }
        }
    }
  return cmz_summarize (credits, G_N_ELEMENTS (credits)).max / n_sets;
}
