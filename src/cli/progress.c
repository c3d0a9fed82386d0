#include "src/cli/progress.h"

#include <glib-unix.h>
#include <stdio.h>

#define FIRST_DELAY (300 * G_TIME_SPAN_MILLISECOND)
#define DRAW_INTERVAL (100 * G_TIME_SPAN_MILLISECOND)
#define BAR_WIDTH 24
#define CLEAR_LINE "\r\033[K"

void
cli_progress_update (CliProgress *progress, double fraction, const char *detail)
{
  const gint64 now = g_get_monotonic_time ();
  const int filled = (int) (CLAMP (fraction, 0, 1) * BAR_WIDTH);

  if (progress->next_draw == 0)
    progress->next_draw = isatty (STDERR_FILENO) ? now + FIRST_DELAY : G_MAXINT64;
  if (now < progress->next_draw)
    return;

  g_autofree char *bar = g_strnfill (filled, '#');
  progress->next_draw = now + DRAW_INTERVAL;
  progress->shown = TRUE;
  fprintf (stderr, CLEAR_LINE "%s [%-*s] %3.0f%%  %s", progress->label, BAR_WIDTH, bar,
           100 * fraction, detail != NULL ? detail : "");
}

void
cli_progress_follow (double fraction, gpointer progress)
{
  cli_progress_update (progress, fraction, NULL);
}

void
cli_progress_clear (CliProgress *progress)
{
  if (progress->shown)
    fputs (CLEAR_LINE, stderr);
  progress->shown = FALSE;
}

static gboolean
on_signal (gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
  return G_SOURCE_CONTINUE;
}

/* The main thread is busy searching, so the signals get a main loop of their own. */
static gpointer
watch_signals (gpointer loop)
{
  g_main_loop_run (loop);
  return NULL;
}

GCancellable *
cli_catch_interrupts (void)
{
  static const int signals[] = { SIGINT, SIGTERM };
  static GCancellable *cancellable;

  if (cancellable != NULL)
    return cancellable;

  g_autoptr (GMainContext) context = g_main_context_new ();
  cancellable = g_cancellable_new ();
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    {
      g_autoptr (GSource) source = g_unix_signal_source_new (signals[i]);

      g_source_set_callback (source, on_signal, cancellable, NULL);
      g_source_attach (source, context);
    }
  g_thread_unref (g_thread_new ("comaze-signals", watch_signals, g_main_loop_new (context, FALSE)));
  return cancellable;
}
