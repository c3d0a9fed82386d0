/* Long work on the command line: a progress bar, and Ctrl+C. */

#pragma once

#include <gio/gio.h>

/* A progress bar. Initialise it with only its label. It shows only on a terminal, and only once
 * the work has taken a while. */
typedef struct
{
  const char *label;
  gint64 next_draw;
  gboolean shown;
} CliProgress;

/* @detail may be NULL. */
void cli_progress_update (CliProgress *progress, double fraction, const char *detail);
/* Does the same, with the signature of a CmzMonitor's progress function. */
void cli_progress_follow (double fraction, gpointer progress);
/* Takes the bar off the screen. */
void cli_progress_clear (CliProgress *progress);

/* From now on SIGINT and SIGTERM cancel the returned object, which is never freed, instead of
 * ending the program. */
GCancellable *cli_catch_interrupts (void);
