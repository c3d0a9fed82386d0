/* One batch of fresh random sets: the yardstick for the other algorithms. */

#include "optimizer/restart.h"

void
cmz_restart_random_search (CmzRestart *restart)
{
  double value;

  for (guint i = 0; i < MIN (CMZ_RANDOM_BATCH, restart->limit); i++)
    {
      const gboolean given = i == 0 && restart->from_given;

      if (!(given || cmz_restart_randomize (restart)) || !cmz_restart_evaluate (restart, &value))
        return;
    }
}
