/* Par: the least expected time to the end for a perfect team to whom every map is equally likely.
 * Walls are taken as solid. */

#pragma once

#include <gio/gio.h>

#include "alias/challenge.h"
#include "maze/route.h"

/* The cells that the exact policy may take, summed over its sets of candidates. */
#define CMZ_PAR_BUDGET 12000000

typedef struct CmzPolicy CmzPolicy;

/* The best policy or, past @budget, a good one. All maps must be solvable. Borrows @challenge. */
CmzPolicy *cmz_policy_new (const CmzChallenge *challenge, guint budget, GCancellable *cancellable);
void cmz_policy_free (CmzPolicy *policy);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzPolicy, cmz_policy_free)

gboolean cmz_policy_is_exact (const CmzPolicy *policy);
/* For how many sets of candidates it has made a plan: a measure of its work. */
guint cmz_policy_count_plans (const CmzPolicy *policy);

/* The seconds that a team takes when map @number is the real one. With the chance @mistakes, each
 * chosen step goes one of the other three ways. INFINITY for a team that is hopelessly lost.
 * Par is the mean over the maps without mistakes, where @random may be NULL. */
double cmz_policy_walk (CmzPolicy *policy, guint number, double mistakes, CmzRandom *random);
/* Appends the steps that it takes without mistakes, those back from walls too. */
void cmz_policy_trace (CmzPolicy *policy, guint number, CmzMoves *moves);
