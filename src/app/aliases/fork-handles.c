#include "src/app/aliases/fork-handles.h"

#include <math.h>

/* How many pixels the pointer may be from a fork's line. */
#define REACH 9

guint
cmz_forks_find_handle (const CmzForks *forks, const CmzPlot *plot, double x)
{
  guint found = CMZ_NO_FORK;
  double nearest = REACH;

  for (guint fork = 0; fork < forks->len; fork++)
    {
      const double distance = fabs (cmz_plot_to_x (plot, forks->steps[fork]) - x);

      if (distance < nearest)
        {
          nearest = distance;
          found = fork;
        }
    }
  return found;
}

void
cmz_move_fork (CmzLiveAnalysis *live, guint fork, double step, gboolean is_held)
{
  const CmzDeckFacts *deck = cmz_live_analysis_get_deck (live);
  CmzForks forks = *cmz_live_analysis_get_forks (live);

  if (deck == NULL || fork >= forks.len)
    return;

  /* Every fork needs a step of its own between the start and the end. */
  const double last = (double) deck->spread->len - 1 - (forks.len - fork);
  const guint wanted = (guint) fmax (fork + 1, fmin (round (step), last));

  if (wanted == forks.steps[fork])
    return;
  forks.steps[fork] = wanted;
  for (guint later = fork + 1; later < forks.len; later++)
    forks.steps[later] = MAX (forks.steps[later], forks.steps[later - 1] + 1);
  for (guint earlier = fork; earlier-- > 0;)
    forks.steps[earlier] = MIN (forks.steps[earlier], forks.steps[earlier + 1] - 1);
  cmz_live_analysis_move_forks (live, &forks, is_held);
}

guint
cmz_steer_fork (CmzLiveAnalysis *live, guint fork, CmzDirection direction)
{
  const CmzForks *forks = cmz_live_analysis_get_forks (live);

  if (fork >= forks->len)
    return 0;
  if (direction == CMZ_NORTH || direction == CMZ_SOUTH)
    return (fork + (direction == CMZ_NORTH ? forks->len - 1 : 1)) % forks->len;
  cmz_move_fork (live, fork, forks->steps[fork] + (direction == CMZ_EAST ? 1.0 : -1.0), FALSE);
  return fork;
}
