/* Searches for the alias set that does best at an objective. */

#pragma once

#include "alias/challenge.h"
#include "optimizer/objective.h"

#define CMZ_MAX_RESTARTS 100000000
#define CMZ_MAX_SWAP 1000
#define CMZ_DEFAULT_EVALUATIONS 5000

typedef enum
{
  CMZ_ALGORITHM_HILL_CLIMB,
  CMZ_ALGORITHM_RANDOM,
  CMZ_ALGORITHM_ANNEAL,
  CMZ_N_ALGORITHMS
} CmzAlgorithm;

typedef enum
{
  CMZ_STOP_DONE,
  CMZ_STOP_TIME_CAP,
  CMZ_STOP_INTERRUPTED,
  CMZ_N_STOPS
} CmzStop;

extern const CmzTerm cmz_algorithm_terms[CMZ_N_ALGORITHMS];
extern const CmzTerm cmz_stop_terms[CMZ_N_STOPS];

typedef struct
{
  const CmzObjective *objective;
  CmzAlgorithm algorithm;
  CmzSearchMode mode;
  guint restarts;    /* climbs, or chains of annealing, from a random set */
  guint swap;        /* fresh candidates for each step of a climb */
  guint evaluations; /* at most; 0 leaves it to the algorithm */
  double time_cap;   /* in seconds; 0 for none */
  const char *seed;  /* interned */
  guint run;         /* runs with one seed are independent of each other */
  guint threads;     /* 0 for one a core */
  /* Whether to ignore the challenge's own set. If not, that set is scored first, so the result
   * is never worse than it. */
  gboolean from_scratch;
} CmzOptimizeSettings;

#define CMZ_OPTIMIZE_SETTINGS_INIT                                                                 \
  {                                                                                                \
    .objective = cmz_objectives, .restarts = 50, .swap = 6                                         \
  }

/* One scored set. A value is NAN where the measure has no value or is inexact. */
typedef struct
{
  guint restart;
  guint64 number;
  double value;
  double best; /* so far, this one included */
} CmzEvaluation;

/* Follows a search. Any member may be NULL. The functions are called from any thread, but each
 * from only one thread at a time. */
typedef struct
{
  GCancellable *cancellable;
  /* Gets every evaluation, in an order that does not depend on the threads. */
  void (*evaluated) (const CmzEvaluation *evaluation, gpointer user_data);
  /* Called some 20 times a second. */
  void (*progress) (double fraction, double best, gpointer user_data);
  gpointer user_data;
} CmzObserver;

typedef struct
{
  CmzChallenge *challenge; /* has the best set, or the original one if none was scored */
  double value;
  guint64 evaluations;
  guint64 evaluations_to_best; /* counting the evaluation that found the best */
  double seconds;
  CmzStop stopped;
} CmzOptimum;

/* Keeps the number of aliases, and the pinned ones in their places. Cancelling is no failure: it
 * returns the best so far. Free the result, which owns its challenge, with cmz_optimum_free().
 * Returns NULL and sets @error on failure. @observer may be NULL. */
CmzOptimum *cmz_optimize (const CmzChallenge *challenge, const CmzOptimizeSettings *settings,
                          const CmzObserver *observer, GError **error);
void cmz_optimum_free (CmzOptimum *optimum);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzOptimum, cmz_optimum_free)
