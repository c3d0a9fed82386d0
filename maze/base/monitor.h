/* Lets the caller of long work follow its progress and cancel it. */

#pragma once

#include <gio/gio.h>

/* How long work is stopped and followed. Any part may be NULL, and so may a pointer to it. */
typedef struct
{
  GCancellable *cancellable;
  /* Called often, from the thread that does the work, with a fraction from 0 to 1. */
  void (*progress) (double fraction, gpointer user_data);
  gpointer user_data;
} CmzMonitor;

/* NULL if there is none. */
static inline GCancellable *
cmz_monitor_get_cancellable (const CmzMonitor *monitor)
{
  return monitor != NULL ? monitor->cancellable : NULL;
}

/* Reports progress, and fails if the work is cancelled. */
gboolean cmz_monitor_update (const CmzMonitor *monitor, double fraction, GError **error);
