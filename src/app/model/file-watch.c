#include "src/app/model/file-watch.h"

#include <stdio.h>

/* A program may write a file in several steps, so the check waits for a quiet moment. */
#define QUIET_MS 200

struct _CmzFileWatch
{
  GObject parent_instance;

  CmzDocument *document;
  char *path;
  GFileMonitor *monitor;
  const char *known;   /* the document's fingerprint */
  const char *on_disk; /* NULL while the file is missing */
  guint timeout;
  CmzJob *job;
};

G_DEFINE_FINAL_TYPE (CmzFileWatch, cmz_file_watch, G_TYPE_OBJECT)

static guint changed_signal;

const char *
cmz_file_fingerprint (const char *path)
{
  FILE *stream = g_file_test (path, G_FILE_TEST_IS_REGULAR) ? fopen (path, "rb") : NULL;
  g_autoptr (GChecksum) checksum = g_checksum_new (G_CHECKSUM_SHA1);
  guchar block[1 << 14];

  if (stream == NULL)
    return NULL;
  for (gsize size; (size = fread (block, 1, sizeof block, stream)) > 0;)
    g_checksum_update (checksum, block, (gssize) size);
  fclose (stream);
  return g_intern_string (g_checksum_get_string (checksum));
}

typedef struct
{
  char *path;
  const char *fingerprint;
} Check;

static void
clear_check (gpointer data)
{
  g_free (((Check *) data)->path);
}

static void
check (CmzJob *job)
{
  Check *work = job->data;

  work->fingerprint = cmz_file_fingerprint (work->path);
}

static void
on_checked (gpointer owner, CmzJob *job)
{
  CmzFileWatch *self = owner;

  self->on_disk = ((Check *) job->data)->fingerprint;
  g_signal_emit (self, changed_signal, 0);
}

static gboolean
start_check (gpointer data)
{
  static const CmzJobKind kind = {
    .work = check, .done = on_checked, .size = sizeof (Check), .clear = clear_check
  };
  CmzFileWatch *self = data;

  self->timeout = 0;
  cmz_job_start (&self->job, &kind, self, NULL, &(Check){ .path = g_strdup (self->path) });
  return G_SOURCE_REMOVE;
}

static void
check_soon (CmzFileWatch *self)
{
  cmz_job_drop (&self->job);
  g_clear_handle_id (&self->timeout, g_source_remove);
  if (self->path != NULL)
    self->timeout = g_timeout_add (QUIET_MS, start_check, self);
}

static void
watch (CmzFileWatch *self, const char *path)
{
  g_free (self->path);
  self->path = g_strdup (path);
  if (self->monitor != NULL)
    g_file_monitor_cancel (self->monitor);
  g_clear_object (&self->monitor);
  if (path == NULL)
    return;

  /* A symbolic link does not change when its target does. */
  g_autofree char *target = realpath (path, NULL);
  g_autoptr (GFile) file = g_file_new_for_path (target != NULL ? target : path);

  /* Where files cannot be watched, saving still checks the fingerprint. */
  self->monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);
  if (self->monitor != NULL)
    g_signal_connect_object (self->monitor, "changed", G_CALLBACK (check_soon), self,
                             G_CONNECT_SWAPPED);
}

static void
follow_document (CmzFileWatch *self)
{
  const CmzSource source = cmz_document_get_source (self->document);

  if (g_strcmp0 (source.path, self->path) == 0 && source.fingerprint == self->known)
    return;
  watch (self, source.path);
  self->on_disk = self->known = source.fingerprint;
  check_soon (self);
  g_signal_emit (self, changed_signal, 0);
}

gboolean
cmz_file_watch_is_stale (CmzFileWatch *self)
{
  return self->known != NULL && self->on_disk != NULL && self->on_disk != self->known;
}

static void
cmz_file_watch_dispose (GObject *object)
{
  CmzFileWatch *self = CMZ_FILE_WATCH (object);

  watch (self, NULL);
  check_soon (self);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (cmz_file_watch_parent_class)->dispose (object);
}

static void
cmz_file_watch_class_init (CmzFileWatchClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = cmz_file_watch_dispose;
  changed_signal = g_signal_new ("changed", CMZ_TYPE_FILE_WATCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
cmz_file_watch_init (CmzFileWatch *self)
{
}

CmzFileWatch *
cmz_file_watch_new (CmzDocument *document)
{
  CmzFileWatch *self = g_object_new (CMZ_TYPE_FILE_WATCH, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "status-changed", G_CALLBACK (follow_document), self,
                           G_CONNECT_SWAPPED);
  follow_document (self);
  return self;
}
