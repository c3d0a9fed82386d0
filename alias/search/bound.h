/* A lower bound on the steps that a walk still needs: the exact answer for some of the aliases.
 *
 * Aliases that differ in few cells are what makes the search hard, and there the problem is a small
 * tour between those cells. It is solved for every subset of them, as by Held and Karp.
 */

#pragma once

#include "alias/telling.h"

#define CMZ_MAX_BOUND_ALIASES 16

typedef struct CmzBound CmzBound;

/* Makes a bound from up to @max_aliases aliases, by flooding the map from each cell in which
 * they differ. Returns NULL if about @max_visits node visits are too few for that, or if every
 * alias differs in too many cells. Free the result with cmz_bound_free(). */
CmzBound *cmz_bound_new (const CmzTelling *telling, guint max_aliases, guint64 max_visits);
void cmz_bound_free (CmzBound *bound);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzBound, cmz_bound_free)

/* Returns the subset of the bound's aliases that are in @set, with one bit for each. */
guint cmz_bound_select (const CmzBound *bound, const guint64 *set);
/* The least number of steps from the room @node that rule out every alias of @subset. */
guint cmz_bound_get (const CmzBound *bound, guint node, guint subset);
