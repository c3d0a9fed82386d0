/* One climb (Picariello 2020, algorithm 7). */

#include "optimizer/attempt.h"

/* Scores every swap of a member for a fresh candidate, and makes the best one if it beats @value.
 */
static gboolean
step_up (CmzAttempt *attempt, double *value)
{
  const CmzOptimizeSettings *settings = attempt->problem->settings;
  /* The members, and after them the candidates. */
  g_autoptr (GPtrArray) maps = cmz_map_array_copy (attempt->set);
  const CmzMap *best_map = NULL;
  guint best_place = 0;

  if (!cmz_attempt_draw (attempt, maps, settings->swap))
    return FALSE;

  for (guint i = 0; i < attempt->problem->unpinned->len; i++)
    {
      const guint place = cmz_attempt_get_place (attempt, i);

      for (guint candidate = attempt->set->len; candidate < maps->len; candidate++)
        {
          double swapped;

          cmz_attempt_put (attempt, place, maps->pdata[candidate]);
          if (!cmz_attempt_evaluate (attempt, &swapped))
            return FALSE;
          if (cmz_objective_prefers (settings->objective, swapped, *value))
            {
              *value = swapped;
              best_map = maps->pdata[candidate];
              best_place = place;
            }
        }
      cmz_attempt_put (attempt, place, maps->pdata[place]);
    }

  if (best_map != NULL)
    cmz_attempt_put (attempt, best_place, best_map);
  return best_map != NULL;
}

void
cmz_attempt_hill_climb (CmzAttempt *attempt)
{
  double value;
  gboolean climbing = (attempt->from_given || cmz_attempt_randomize (attempt))
                      && cmz_attempt_evaluate (attempt, &value);

  while (climbing)
    climbing = step_up (attempt, &value);
}
