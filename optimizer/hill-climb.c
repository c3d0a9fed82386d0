/* One climb (Picariello 2020, algorithm 7). */

#include "optimizer/restart.h"

/* Scores every swap of a member for a fresh candidate, and makes the best one if it beats @value.
 */
static gboolean
step_up (CmzRestart *restart, double *value)
{
  const CmzOptimizeSettings *settings = restart->problem->settings;
  /* The members, and after them the candidates. */
  g_autoptr (GPtrArray) maps = cmz_map_array_copy (restart->set);
  const CmzMap *best_map = NULL;
  guint best_place = 0;

  if (!cmz_restart_draw (restart, maps, settings->swap))
    return FALSE;

  for (guint i = 0; i < restart->problem->unpinned->len; i++)
    {
      const guint place = cmz_restart_get_place (restart, i);

      for (guint candidate = restart->set->len; candidate < maps->len; candidate++)
        {
          double swapped;

          cmz_restart_put (restart, place, maps->pdata[candidate]);
          if (!cmz_restart_evaluate (restart, &swapped))
            return FALSE;
          if (cmz_objective_prefers (settings->objective, swapped, *value))
            {
              *value = swapped;
              best_map = maps->pdata[candidate];
              best_place = place;
            }
        }
      cmz_restart_put (restart, place, maps->pdata[place]);
    }

  if (best_map != NULL)
    cmz_restart_put (restart, best_place, best_map);
  return best_map != NULL;
}

void
cmz_restart_hill_climb (CmzRestart *restart)
{
  double value;
  gboolean climbing = (restart->from_given || cmz_restart_randomize (restart))
                      && cmz_restart_evaluate (restart, &value);

  while (climbing)
    climbing = step_up (restart, &value);
}
