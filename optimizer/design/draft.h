/* An alias set while it is being designed, and the stages that work on it.
 *
 * A draft borrows its brief and its monitor, which may be NULL, and owns its other members.
 */

#pragma once

#include "optimizer/design/alias-breeder.h"

typedef struct
{
  const CmzBrief *brief;
  const CmzMonitor *monitor;
  CmzAliasBreeder *breeder;
  CmzChallenge *challenge; /* the pinned aliases come first */
  guint n_pinned;
  CmzPath *route; /* the optimal path */

  /* Kept up to date by cmz_draft_put(), once the set is whole. */
  CmzSearch *search;
  CmzTelling *telling;
  CmzPath *path;
  guint error;
} CmzDraft;

/* Fills the set along the optimal path, each alias as near its target as it can be. */
gboolean cmz_draft_fill (CmzDraft *draft, GError **error);
/* Updates `telling`, `path` and `error` for the whole set. */
void cmz_draft_follow (CmzDraft *draft);
/* Replaces the map of @alias, taking a reference to @map, and follows the path again. */
void cmz_draft_put (CmzDraft *draft, guint alias, const CmzMap *map);
/* Whether @map is within the distance bounds and not in the set yet. A NULL @map gives FALSE. */
gboolean cmz_draft_accepts (const CmzDraft *draft, const CmzMap *map);

/* The step at which @alias falls. One that outlives the path falls one step after its last. */
static inline guint
cmz_draft_get_fall (const CmzDraft *draft, guint alias)
{
  return MIN (draft->path->falls[alias], draft->path->moves->len + 1);
}

/* Changes aliases until the pace along an agent's path is as near the target as it gets. This
 * takes a search, because that path itself depends on the set. */
gboolean cmz_draft_steer_agent (CmzDraft *draft, GError **error);
/* Brings the real map's centrality to a rank drawn at random, without spoiling the pace. Returns
 * the rank reached, or 0 if cancelled. */
guint cmz_draft_balance (CmzDraft *draft, GError **error);
