/* How much the pace depends on which map is real.
 *
 * Each map is taken as the real one in turn, and its optimal route is walked. The spread is the
 * least and the most aliases that are left after each step of those walks.
 */

#pragma once

#include <gio/gio.h>

#include "alias/challenge.h"

typedef struct
{
  guint least;
  guint most;
} CmzPaceRange;

/* Returns a CmzPaceRange for the start and for each step of the longest route. A walk that has
 * ended keeps its last pace. Unsolvable maps have no walk, so the array is empty if all are
 * unsolvable. It is incomplete on cancelling; @cancellable may be NULL. Release it with
 * g_array_unref(). */
GArray *cmz_challenge_measure_spread (const CmzChallenge *challenge, GCancellable *cancellable);
