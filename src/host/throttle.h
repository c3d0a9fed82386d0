/* Limits how often each of many callers may do something: a burst at once, and then a steady rate.
 */

#pragma once

#include <glib.h>

typedef struct CmzThrottle CmzThrottle;

/* Free it with cmz_throttle_free(). */
CmzThrottle *cmz_throttle_new (guint burst, double per_second);
void cmz_throttle_free (CmzThrottle *throttle);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzThrottle, cmz_throttle_free)

/* In both, @now is on the monotonic clock. */
gboolean cmz_throttle_allows (CmzThrottle *throttle, const char *caller, gint64 now);
void cmz_throttle_count (CmzThrottle *throttle, const char *caller, gint64 now);
