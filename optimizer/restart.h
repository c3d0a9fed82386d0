/* A restart is one climb, one chain of annealing, or one batch of random sets. It is the unit of
 * work that a thread takes, and depends only on the problem and its number. The algorithms are
 * written against this header.
 *
 * The caller frees a restart with cmz_restart_free(). No argument or result is NULL. */

#pragma once

#include "alias/candidates.h"
#include "optimizer/optimizer.h"

/* What all restarts of a run share. */
typedef struct
{
  const CmzChallenge *challenge;
  const CmzOptimizeSettings *settings;
  const CmzObserver *observer;
  CmzCandidates *candidates;
  GArray *unpinned; /* of guint: the places in the set that may change */
  guint64 seed;
  gint64 started;
  gint64 deadline;

  GMutex mutex; /* guards the three below */
  gint64 next_report;
  double fraction_done;
  double best_seen;
} CmzProblem;

typedef struct
{
  CmzProblem *problem;
  CmzSearch *search;
  gboolean from_given; /* it begins with the challenge's own set */
  guint limit;         /* on its evaluations */
  CmzSeries series;

  GPtrArray *set;
  CmzTelling *telling;
  gint64 next_report;

  GArray *values; /* of double, one an evaluation */
  double best;
  GPtrArray *best_set;
  CmzStop stopped;
  gboolean is_last; /* it proved its best optimal, or found too few candidates for a random set */
} CmzRestart;

/* Makes a restart whose set is the challenge's own. It borrows @problem, and borrows @search
 * while an algorithm runs. */
CmzRestart *cmz_restart_new (CmzProblem *problem, guint number, guint limit, CmzSearch *search);
void cmz_restart_free (CmzRestart *restart);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzRestart, cmz_restart_free)

static inline guint
cmz_restart_get_place (const CmzRestart *restart, guint i)
{
  return g_array_index (restart->problem->unpinned, guint, i);
}

/* Puts @map at @place in the set, and takes a reference to it. */
void cmz_restart_put (CmzRestart *restart, guint place, const CmzMap *map);

/* An algorithm must return as soon as one of the next three functions returns FALSE. */

/* Appends to @maps @n fresh candidates that it does not hold yet, or fewer if there are no more. */
gboolean cmz_restart_draw (CmzRestart *restart, GPtrArray *maps, guint n);
/* Replaces every unpinned alias. */
gboolean cmz_restart_randomize (CmzRestart *restart);
/* Scores the set and records it. */
gboolean cmz_restart_evaluate (CmzRestart *restart, double *value);

#define CMZ_RANDOM_BATCH 32
#define CMZ_ANNEAL_LENGTH 2000

void cmz_restart_hill_climb (CmzRestart *restart);
void cmz_restart_random_search (CmzRestart *restart);
void cmz_restart_anneal (CmzRestart *restart);
