#include "alias/centrality.h"

#include "maze/distance.h"

#define TIE 1e-9

double *
cmz_challenge_sum_distances (const CmzChallenge *challenge, GCancellable *cancellable)
{
  g_autofree double *sums = g_new0 (double, challenge->aliases->len + 1);

  for (guint a = 1; a <= challenge->aliases->len; a++)
    {
      if (g_cancellable_is_cancelled (cancellable))
        return NULL;
      for (guint b = 0; b < a; b++)
        {
          const double distance = cmz_map_distance (cmz_challenge_get_map (challenge, a),
                                                    cmz_challenge_get_map (challenge, b));

          sums[a] += distance;
          sums[b] += distance;
        }
    }
  return g_steal_pointer (&sums);
}

guint
cmz_rank_sums (const double *sums, guint n_aliases)
{
  guint rank = 1;

  for (guint i = 1; i <= n_aliases; i++)
    rank += sums[i] < sums[0] - TIE;
  return rank;
}

guint
cmz_challenge_get_centrality_rank (const CmzChallenge *challenge, GCancellable *cancellable)
{
  g_autofree double *sums = cmz_challenge_sum_distances (challenge, cancellable);

  return sums != NULL ? cmz_rank_sums (sums, challenge->aliases->len) : 0;
}
