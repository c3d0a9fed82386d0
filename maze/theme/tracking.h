/* Trying a domain out on many plans. */

#pragma once

#include "maze/theme/domain.h"

/* In how many of some plans each fact is decided, and how often each action is taken. */
typedef struct
{
  guint *facts;
  guint *actions;
} CmzTracking;

/* Fails on the first plan that cannot be found, or whose layers make no theme. Clear @tracking
 * even then. @required may be NULL. */
gboolean cmz_tracking_init (CmzTracking *tracking, const CmzDomain *domain,
                            const char *const *required, guint64 seed, guint n_plans,
                            GError **error);
void cmz_tracking_clear (CmzTracking *tracking);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CmzTracking, cmz_tracking_clear)
