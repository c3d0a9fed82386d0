#include "optimizer/attempt.h"

#include <math.h>

#define REPORT_INTERVAL (50 * G_TIME_SPAN_MILLISECOND)

CmzAttempt *
cmz_attempt_new (CmzProblem *problem, guint number, guint limit, CmzSearch *search)
{
  CmzAttempt *attempt = g_new (CmzAttempt, 1);

  *attempt = (CmzAttempt){
    .problem = problem,
    .search = search,
    .from_given = number == 0 && !problem->settings->from_scratch,
    .limit = limit,
    .series = { .seed = cmz_seed_derive (problem->seed, number) },
    .set = cmz_challenge_list_aliases (problem->challenge),
    .values = g_array_new (FALSE, FALSE, sizeof (double)),
    .best = NAN,
  };
  return attempt;
}

void
cmz_attempt_free (CmzAttempt *attempt)
{
  g_clear_pointer (&attempt->telling, cmz_telling_free);
  g_clear_pointer (&attempt->best_set, g_ptr_array_unref);
  g_ptr_array_unref (attempt->set);
  g_array_unref (attempt->values);
  g_free (attempt);
}

static void
report (CmzAttempt *attempt, gint64 now)
{
  CmzProblem *problem = attempt->problem;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&problem->mutex);

  if (cmz_objective_prefers (problem->settings->objective, attempt->best, problem->best_seen))
    problem->best_seen = attempt->best;

  if (now >= problem->next_report)
    {
      double time_used =
          (double) (now - problem->started) / (double) (problem->deadline - problem->started);

      problem->next_report = now + REPORT_INTERVAL;
      problem->observer->progress (fmin (1, fmax (problem->fraction_done, time_used)),
                                   problem->best_seen, problem->observer->user_data);
    }
  attempt->next_report = problem->next_report;
}

static gboolean
may_go_on (CmzAttempt *attempt)
{
  const CmzProblem *problem = attempt->problem;
  const gint64 now = g_get_monotonic_time ();

  if (problem->observer->progress != NULL && now >= attempt->next_report)
    report (attempt, now);

  if (g_cancellable_is_cancelled (problem->observer->cancellable))
    attempt->stopped = CMZ_STOP_INTERRUPTED;
  /* The given set is scored whatever the cap: all others are measured against it. */
  else if (now >= problem->deadline && !(attempt->from_given && attempt->values->len == 0))
    attempt->stopped = CMZ_STOP_TIME_CAP;
  return attempt->stopped == CMZ_STOP_DONE;
}

void
cmz_attempt_put (CmzAttempt *attempt, guint place, const CmzMap *map)
{
  CmzMap *old = attempt->set->pdata[place];

  attempt->set->pdata[place] = cmz_map_ref (map);
  if (attempt->telling != NULL)
    cmz_telling_replace (attempt->telling, place, map);
  cmz_map_unref (old);
}

gboolean
cmz_attempt_draw (CmzAttempt *attempt, GPtrArray *maps, guint n)
{
  for (guint i = 0; i < n && may_go_on (attempt); i++)
    {
      CmzMap *map = cmz_candidates_draw (attempt->problem->candidates, &attempt->series, maps);

      if (map == NULL)
        break;
      g_ptr_array_add (maps, map);
    }
  return attempt->stopped == CMZ_STOP_DONE;
}

gboolean
cmz_attempt_randomize (CmzAttempt *attempt)
{
  const CmzChallenge *challenge = attempt->problem->challenge;
  const guint n_unpinned = attempt->problem->unpinned->len;
  g_autoptr (GPtrArray) maps = cmz_map_array_new ();

  for (guint i = 0; i < challenge->aliases->len; i++)
    if (cmz_challenge_get_alias (challenge, i)->pinned)
      g_ptr_array_add (maps, cmz_map_ref (attempt->set->pdata[i]));

  if (!cmz_attempt_draw (attempt, maps, n_unpinned))
    return FALSE;
  attempt->is_last = maps->len < attempt->set->len;
  for (guint i = 0; !attempt->is_last && i < n_unpinned; i++)
    cmz_attempt_put (attempt, cmz_attempt_get_place (attempt, i),
                     maps->pdata[maps->len - n_unpinned + i]);
  return !attempt->is_last;
}

gboolean
cmz_attempt_evaluate (CmzAttempt *attempt, double *value)
{
  const CmzProblem *problem = attempt->problem;
  const CmzObjective *objective = problem->settings->objective;

  if (attempt->values->len >= attempt->limit || !may_go_on (attempt))
    return FALSE;

  if (attempt->telling == NULL)
    attempt->telling = cmz_telling_new (
        problem->candidates->graph, (const CmzMap *const *) attempt->set->pdata, attempt->set->len);
  *value = cmz_objective_evaluate (objective, attempt->search, attempt->telling,
                                   problem->settings->mode);
  /* A search that was cut off has not scored the set. */
  if (isnan (*value) && g_cancellable_is_cancelled (problem->observer->cancellable))
    return may_go_on (attempt);

  g_array_append_val (attempt->values, *value);
  if (attempt->best_set == NULL || cmz_objective_prefers (objective, *value, attempt->best))
    {
      g_clear_pointer (&attempt->best_set, g_ptr_array_unref);
      attempt->best_set = cmz_map_array_copy (attempt->set);
      attempt->best = *value;
    }
  return TRUE;
}
