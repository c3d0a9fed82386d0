/* How average the real map is among its aliases. */

#pragma once

#include "alias/challenge.h"
#include "maze/base/monitor.h"

/* Returns each map's summed distance to all the others, the real map's first, or NULL if
 * cancelled. Free it with g_free(). @cancellable may be NULL, here and below. */
double *cmz_challenge_sum_distances (const CmzChallenge *challenge, GCancellable *cancellable);

/* 1 + the number of aliases with a smaller sum than the real map's. */
guint cmz_rank_sums (const double *sums, guint n_aliases);

/* The rank that cmz_rank_sums() gives the real map, or 0 if cancelled. */
guint cmz_challenge_get_centrality_rank (const CmzChallenge *challenge, GCancellable *cancellable);
