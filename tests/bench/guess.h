/* The guesser: an adversary who tries to name the real map from the maps alone.
 *
 * It shares no rule with alias/giveaways.h, so that it can judge that check too.
 */

#pragma once

#include "alias/challenge.h"

#define GUESS_MAX_FEATURES 112

/* The numbers that describe one map of a set. Every map gets the same features in the same order.
 */
typedef struct
{
  guint len;
  const char *names[GUESS_MAX_FEATURES]; /* static */
  double values[GUESS_MAX_FEATURES];
} GuessFeatures;

static inline void
guess_put (GuessFeatures *features, const char *name, double value)
{
  g_assert (features->len < GUESS_MAX_FEATURES);
  features->names[features->len] = name;
  features->values[features->len++] = value;
}

/* Adds what can be seen in a solvable map by itself. */
void guess_describe_map (const CmzMap *map, GuessFeatures *features);
/* Adds how each map compares with the others. All have the same size, start and end. */
void guess_describe_set (const CmzChallenge *challenge, GuessFeatures *features);

/* One set as the guesser sees it. */
typedef struct
{
  guint n_maps;
  guint answer; /* the map to be named */
  GuessFeatures *maps;
} GuessSet;

/* Rewrites each feature as standard deviations from its mean in the set. */
void guess_standardize (GuessSet *set);

typedef struct
{
  const char *feature;
  const char *pick;
  double share; /* of the sets in which it names the answer */
} GuessRule;

/* Both take standardised sets. The rules come best first; free them with g_array_unref(). */
GArray *guess_rank_rules (const GuessSet *sets, guint n_sets);
/* The share of the sets whose answer is named by a mix of all features, learnt on other sets. */
double guess_learn_mix (const GuessSet *sets, guint n_sets);
