/* A lower bound on the steps that a walk still needs: the exact answer for some of the aliases.
 *
 * Aliases that differ in few cells are what makes the search hard, and there the problem is a small
 * tour between those cells. It is solved for every subset of them, as by Held and Karp.
 */

#pragma once

#include "alias/telling.h"

#define CMZ_MAX_BOUND_ALIASES 16

typedef struct CmzBound CmzBound;

/* It floods the map from each such cell, for about @max_visits nodes in all. NULL if that is too
 * little, or every alias differs in too many cells. */
CmzBound *cmz_bound_new (const CmzTelling *telling, guint max_aliases, guint64 max_visits);
void cmz_bound_free (CmzBound *bound);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzBound, cmz_bound_free)

/* Its own aliases among @set, as a bit each. */
guint cmz_bound_select (const CmzBound *bound, const guint64 *set);
/* The least steps from the room @node that rule out such a @subset. */
guint cmz_bound_get (const CmzBound *bound, guint node, guint subset);
