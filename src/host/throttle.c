/* Each deed puts its caller in debt for one interval. A caller whose debt is longer than a whole
 * burst must wait. */

#include "src/host/throttle.h"

/* Any further callers share one account, so that a flood of addresses gains little and fills no
 * memory. */
#define MAX_CALLERS 4096

struct CmzThrottle
{
  gint64 interval;
  guint burst;
  GHashTable *debts; /* from a caller to the time at which their debt is paid */
};

CmzThrottle *
cmz_throttle_new (guint burst, double per_second)
{
  CmzThrottle *throttle = g_new (CmzThrottle, 1);

  *throttle =
      (CmzThrottle){ .interval = (gint64) (G_USEC_PER_SEC / per_second),
                     .burst = burst,
                     .debts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free) };
  return throttle;
}

void
cmz_throttle_free (CmzThrottle *throttle)
{
  g_hash_table_unref (throttle->debts);
  g_free (throttle);
}

static gboolean
is_paid (gpointer caller, gpointer paid_at, gpointer now)
{
  return *(gint64 *) paid_at <= *(gint64 *) now;
}

static gint64 *
get_debt (CmzThrottle *throttle, const char *caller, gint64 now)
{
  if (!g_hash_table_contains (throttle->debts, caller)
      && g_hash_table_size (throttle->debts) >= MAX_CALLERS
      && g_hash_table_foreach_remove (throttle->debts, is_paid, &now) == 0)
    caller = "";

  gint64 *paid_at = g_hash_table_lookup (throttle->debts, caller);
  if (paid_at == NULL)
    {
      paid_at = g_new0 (gint64, 1);
      g_hash_table_insert (throttle->debts, g_strdup (caller), paid_at);
    }
  *paid_at = MAX (*paid_at, now);
  return paid_at;
}

gboolean
cmz_throttle_allows (CmzThrottle *throttle, const char *caller, gint64 now)
{
  return *get_debt (throttle, caller, now) + throttle->interval - now
         <= throttle->burst * throttle->interval;
}

void
cmz_throttle_count (CmzThrottle *throttle, const char *caller, gint64 now)
{
  *get_debt (throttle, caller, now) += throttle->interval;
}
