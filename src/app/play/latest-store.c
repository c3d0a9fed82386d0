#include "src/app/play/latest-store.h"

#include <glib/gstdio.h>

#include "src/event/store.h"

/* In microseconds; 0 for a file that is missing or empty. */
static gint64
get_time_written (const char *path)
{
  GStatBuf status;

  if (g_stat (path, &status) != 0 || status.st_size == 0)
    return 0;
  return status.st_mtim.tv_sec * G_USEC_PER_SEC + status.st_mtim.tv_nsec / 1000;
}

char *
cmz_find_latest_store (void)
{
  g_autofree char *folder = cmz_store_get_usual_folder ();
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  const char *name;
  char *latest = NULL;
  gint64 latest_time = 0;

  while (entries != NULL && (name = g_dir_read_name (entries)) != NULL)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      /* After a crash, the last actions are still in SQLite's log beside the store. */
      g_autofree char *log = g_strconcat (path, "-wal", NULL);
      const gint64 time = MAX (get_time_written (path), get_time_written (log));

      if (g_str_has_suffix (name, ".sqlite") && time > latest_time)
        {
          g_free (latest);
          latest = g_steal_pointer (&path);
          latest_time = time;
        }
    }
  return latest;
}
