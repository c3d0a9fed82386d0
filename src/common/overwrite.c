/* The part of the new content that lies beyond the old file's end is written first. Only that
 * part needs new space, and it can be cut off again, so if the disk is full the old content is
 * still whole. */

#include "src/common/overwrite.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <unistd.h>

#define CHUNK_BYTES 32768

static const int ending_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
static GMutex signal_lock;
static struct sigaction usual_actions[G_N_ELEMENTS (ending_signals)];
static _Atomic int held_signal;

static void
on_signal (int number)
{
  held_signal = number;
}

/* Puts off the signals that would end the program until release_signals(). Blocking them would
 * not do, since another thread would then receive them. */
static void
hold_signals (void)
{
  const struct sigaction holding = { .sa_handler = on_signal, .sa_flags = SA_RESTART };

  g_mutex_lock (&signal_lock);
  held_signal = 0;
  for (guint i = 0; i < G_N_ELEMENTS (ending_signals); i++)
    sigaction (ending_signals[i], &holding, &usual_actions[i]);
}

static void
release_signals (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (ending_signals); i++)
    sigaction (ending_signals[i], &usual_actions[i], NULL);
  if (held_signal != 0)
    kill (getpid (), held_signal);
  g_mutex_unlock (&signal_lock);
}

/* Copies the bytes and synchronises them, because some file systems report a full disk only
 * then. */
static gboolean
copy_range (int source, int target, off_t start, off_t end)
{
  char chunk[CHUNK_BYTES];

  while (start < end)
    {
      ssize_t size = pread (source, chunk, MIN (end - start, CHUNK_BYTES), start);

      if (size > 0)
        size = pwrite (target, chunk, size, start);
      if (size == 0)
        errno = EIO;
      if (size <= 0)
        return FALSE;
      start += size;
    }
  return g_fsync (target) == 0 || errno == EINVAL;
}

static gboolean
copy_over (int source, int target, gboolean *damaged)
{
  const off_t size = lseek (source, 0, SEEK_END);
  const off_t old_size = lseek (target, 0, SEEK_END);

  if (size < 0 || old_size < 0)
    return FALSE;
  if (!copy_range (source, target, old_size, size))
    {
      const int code = errno;

      *damaged = ftruncate (target, old_size) != 0;
      errno = code;
      return FALSE;
    }
  *damaged = ftruncate (target, size) != 0 || !copy_range (source, target, 0, MIN (size, old_size));
  return !*damaged;
}

gboolean
cmz_overwrite (const char *path, int source, gboolean *damaged)
{
  const int target = g_open (path, O_WRONLY | O_CLOEXEC, 0);

  *damaged = FALSE;
  if (target < 0)
    return FALSE;

  hold_signals ();
  const gboolean ok = copy_over (source, target, damaged);
  const int code = errno;
  close (target);
  release_signals ();
  errno = code;
  return ok;
}
