#include "maze/base/monitor.h"

gboolean
cmz_monitor_update (const CmzMonitor *monitor, double fraction, GError **error)
{
  if (monitor == NULL)
    return TRUE;
  if (monitor->progress != NULL)
    monitor->progress (fraction, monitor->user_data);
  return !g_cancellable_set_error_if_cancelled (monitor->cancellable, error);
}
