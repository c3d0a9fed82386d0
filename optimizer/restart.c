#include "optimizer/restart.h"

#include <math.h>

#define REPORT_INTERVAL (50 * G_TIME_SPAN_MILLISECOND)

CmzRestart *
cmz_restart_new (CmzProblem *problem, guint number, guint limit, CmzSearch *search)
{
  CmzRestart *restart = g_new (CmzRestart, 1);

  *restart = (CmzRestart){
    .problem = problem,
    .search = search,
    .from_given = number == 0 && !problem->settings->from_scratch,
    .limit = limit,
    .series = { .seed = cmz_seed_derive (problem->seed, number) },
    .set = cmz_challenge_list_aliases (problem->challenge),
    .values = g_array_new (FALSE, FALSE, sizeof (double)),
    .best = NAN,
  };
  return restart;
}

void
cmz_restart_free (CmzRestart *restart)
{
  g_clear_pointer (&restart->telling, cmz_telling_free);
  g_clear_pointer (&restart->best_set, g_ptr_array_unref);
  g_ptr_array_unref (restart->set);
  g_array_unref (restart->values);
  g_free (restart);
}

static void
report (CmzRestart *restart, gint64 now)
{
  CmzProblem *problem = restart->problem;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&problem->mutex);

  if (cmz_objective_prefers (problem->settings->objective, restart->best, problem->best_seen))
    problem->best_seen = restart->best;

  if (now >= problem->next_report)
    {
      double time_used =
          (double) (now - problem->started) / (double) (problem->deadline - problem->started);

      problem->next_report = now + REPORT_INTERVAL;
      problem->observer->progress (fmin (1, fmax (problem->fraction_done, time_used)),
                                   problem->best_seen, problem->observer->user_data);
    }
  restart->next_report = problem->next_report;
}

static gboolean
may_go_on (CmzRestart *restart)
{
  const CmzProblem *problem = restart->problem;
  const gint64 now = g_get_monotonic_time ();

  if (problem->observer->progress != NULL && now >= restart->next_report)
    report (restart, now);

  if (g_cancellable_is_cancelled (problem->observer->cancellable))
    restart->stopped = CMZ_STOP_INTERRUPTED;
  /* The challenge's own set is scored even past the time cap, because all other sets are
   * measured against it. */
  else if (now >= problem->deadline && !(restart->from_given && restart->values->len == 0))
    restart->stopped = CMZ_STOP_TIME_CAP;
  return restart->stopped == CMZ_STOP_DONE;
}

void
cmz_restart_put (CmzRestart *restart, guint place, const CmzMap *map)
{
  CmzMap *old = restart->set->pdata[place];

  restart->set->pdata[place] = cmz_map_ref (map);
  if (restart->telling != NULL)
    cmz_telling_replace (restart->telling, place, map);
  cmz_map_unref (old);
}

gboolean
cmz_restart_draw (CmzRestart *restart, GPtrArray *maps, guint n)
{
  for (guint i = 0; i < n && may_go_on (restart); i++)
    {
      CmzMap *map = cmz_candidates_draw (restart->problem->candidates, &restart->series, maps);

      if (map == NULL)
        break;
      g_ptr_array_add (maps, map);
    }
  return restart->stopped == CMZ_STOP_DONE;
}

gboolean
cmz_restart_randomize (CmzRestart *restart)
{
  const CmzChallenge *challenge = restart->problem->challenge;
  const guint n_unpinned = restart->problem->unpinned->len;
  g_autoptr (GPtrArray) maps = cmz_map_array_new ();

  for (guint i = 0; i < challenge->aliases->len; i++)
    if (cmz_challenge_get_alias (challenge, i)->pinned)
      g_ptr_array_add (maps, cmz_map_ref (restart->set->pdata[i]));

  if (!cmz_restart_draw (restart, maps, n_unpinned))
    return FALSE;
  restart->is_last = maps->len < restart->set->len;
  for (guint i = 0; !restart->is_last && i < n_unpinned; i++)
    cmz_restart_put (restart, cmz_restart_get_place (restart, i),
                     maps->pdata[maps->len - n_unpinned + i]);
  return !restart->is_last;
}

gboolean
cmz_restart_evaluate (CmzRestart *restart, double *value)
{
  const CmzProblem *problem = restart->problem;
  const CmzObjective *objective = problem->settings->objective;

  if (restart->values->len >= restart->limit || !may_go_on (restart))
    return FALSE;

  if (restart->telling == NULL)
    restart->telling = cmz_telling_new (
        problem->candidates->graph, (const CmzMap *const *) restart->set->pdata, restart->set->len);
  *value = cmz_objective_evaluate (objective, restart->search, restart->telling,
                                   problem->settings->mode);
  /* A search that was cut off has not scored the set. */
  if (isnan (*value) && g_cancellable_is_cancelled (problem->observer->cancellable))
    return may_go_on (restart);

  g_array_append_val (restart->values, *value);
  if (restart->best_set == NULL || cmz_objective_prefers (objective, *value, restart->best))
    {
      g_clear_pointer (&restart->best_set, g_ptr_array_unref);
      restart->best_set = cmz_map_array_copy (restart->set);
      restart->best = *value;
    }
  return TRUE;
}
