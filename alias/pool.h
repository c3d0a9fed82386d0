/* The candidate pool, ranked by distance from the real map, and alias sets taken from it.
 *
 * The caller owns every result, and releases it with cmz_pool_free(), cmz_map_unref() or
 * cmz_challenge_free(). A function with @error returns NULL when it fails or is cancelled.
 * @monitor may be NULL.
 */

#pragma once

#include <gio/gio.h>

#include "alias/candidates.h"
#include "maze/base/monitor.h"

typedef struct CmzPool CmzPool;

/* Up to @size distinct candidates, none equal to an alias of @challenge; fewer if there are no
 * more. */
CmzPool *cmz_pool_new (const CmzChallenge *challenge, guint size, guint64 seed,
                       const CmzMonitor *monitor, GError **error);
void cmz_pool_free (CmzPool *pool);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzPool, cmz_pool_free)

guint cmz_pool_get_size (const CmzPool *pool);

/* Removes the nearest or the farthest candidate and returns it; NULL when the pool is empty. */
CmzMap *cmz_pool_take (CmzPool *pool, gboolean nearest);

/* A copy of @challenge with as many aliases as its settings ask for: the pinned ones, then new
 * ones. The settings must have a seed. */
CmzChallenge *cmz_challenge_generate_aliases (const CmzChallenge *challenge,
                                              const CmzMonitor *monitor, GError **error);
