/* Lets the caller of long work follow its progress and cancel it. */

#pragma once

#include <gio/gio.h>

/* Any member may be NULL, and every function that takes a monitor accepts NULL. */
typedef struct
{
  GCancellable *cancellable;
  /* Called often, from the thread that does the work, with a fraction from 0 to 1. */
  void (*progress) (double fraction, gpointer user_data);
  gpointer user_data;
} CmzMonitor;

/* Returns the monitor's cancellable without adding a reference, or NULL if there is none. */
static inline GCancellable *
cmz_monitor_get_cancellable (const CmzMonitor *monitor)
{
  return monitor != NULL ? monitor->cancellable : NULL;
}

/* Reports progress, and fails if the work is cancelled. */
gboolean cmz_monitor_update (const CmzMonitor *monitor, double fraction, GError **error);
