/* One batch of fresh random sets: the yardstick for the other algorithms. */

#include "optimizer/attempt.h"

void
cmz_attempt_random_search (CmzAttempt *attempt)
{
  double value;

  for (guint i = 0; i < MIN (CMZ_RANDOM_BATCH, attempt->limit); i++)
    {
      const gboolean given = i == 0 && attempt->from_given;

      if (!(given || cmz_attempt_randomize (attempt)) || !cmz_attempt_evaluate (attempt, &value))
        return;
    }
}
