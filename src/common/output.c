#include "src/common/output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "maze/i18n.h"

#define MAX_LINKS 40

static gboolean
fail (const CmzOutput *output, int code, GError **error)
{
  const char *advice = _ ("Choose another place.");

  if (code == ENOENT)
    advice = _ ("Create its folder first, or choose another.");
  else if (code == ENOSPC || code == EDQUOT)
    advice = _ ("Free some space, or choose another disk.");
  else if (code == EISDIR)
    advice = _ ("Give the name of a file.");

  g_set_error (error, G_IO_ERROR, g_io_error_from_errno (code), _ ("Cannot write %s: %s. %s"),
               output->name, g_strerror (code), advice);
  return FALSE;
}

gboolean
cmz_output_is_stream (const char *path)
{
  GStatBuf status;

  return g_str_equal (path, "-") || g_str_equal (path, "/dev/stdout")
         || (g_stat (path, &status) == 0 && !S_ISREG (status.st_mode) && !S_ISDIR (status.st_mode));
}

/* So that saving through a link changes the file and keeps the link. */
static char *
follow_links (const char *path)
{
  char *target = g_strdup (path);
  char *link;

  for (guint i = 0; i < MAX_LINKS && (link = g_file_read_link (target, NULL)) != NULL; i++)
    {
      g_autofree char *folder = g_path_get_dirname (target);

      g_free (target);
      target = g_path_is_absolute (link) ? g_strdup (link) : g_build_filename (folder, link, NULL);
      g_free (link);
    }
  return target;
}

gboolean
cmz_output_is_same (const char *path, const char *other)
{
  g_autofree char *absolute = g_canonicalize_filename (path, NULL);
  g_autofree char *other_absolute = g_canonicalize_filename (other, NULL);
  GStatBuf status;
  GStatBuf other_status;

  if (g_stat (path, &status) != 0 || g_stat (other, &other_status) != 0)
    return g_str_equal (absolute, other_absolute);
  return S_ISREG (status.st_mode) && status.st_dev == other_status.st_dev
         && status.st_ino == other_status.st_ino;
}

static gboolean
open_temporary (CmzOutput *output, const char *path, GError **error)
{
  GStatBuf old;
  const gboolean replaces = g_stat (path, &old) == 0;

  if (!replaces && errno != ENOENT)
    return fail (output, errno, error);
  if (replaces && S_ISDIR (old.st_mode))
    return fail (output, EISDIR, error);
  /* A rename would get past a read-only file, against its owner's wish. */
  if (replaces && g_access (path, W_OK) != 0)
    return fail (output, errno, error);

  output->target = follow_links (path);

  g_autofree char *folder = g_path_get_dirname (output->target);
  g_autofree char *temporary = g_build_filename (folder, ".comaze-XXXXXX", NULL);
  const int fd = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, 0666);

  if (fd < 0)
    return fail (output, errno, error);
  output->temporary = g_steal_pointer (&temporary);
  /* Some file systems have no modes, and that is no reason not to save. */
  if (replaces)
    (void) fchmod (fd, old.st_mode & 0777);
  output->stream = fdopen (fd, "w");
  return output->stream != NULL || fail (output, errno, error);
}

CmzOutput *
cmz_output_open (const char *path, GError **error)
{
  g_autoptr (CmzOutput) output = g_new0 (CmzOutput, 1);

  output->name = g_filename_display_name (path);
  if (g_str_equal (path, "-") || g_str_equal (path, "/dev/stdout"))
    output->stream = stdout;
  else if (!cmz_output_is_stream (path))
    open_temporary (output, path, error);
  else if ((output->stream = fopen (path, "w")) == NULL)
    fail (output, errno, error);
  return output->stream != NULL ? g_steal_pointer (&output) : NULL;
}

gboolean
cmz_output_commit (CmzOutput *output, GError **error)
{
  if (fflush (output->stream) != 0 || ferror (output->stream))
    return fail (output, errno != 0 ? errno : EIO, error);
  if (output->temporary == NULL)
    return TRUE;

  if ((g_fsync (fileno (output->stream)) != 0 && errno != EINVAL)
      || fclose (g_steal_pointer (&output->stream)) != 0
      || g_rename (output->temporary, output->target) != 0)
    return fail (output, errno, error);
  g_clear_pointer (&output->temporary, g_free);
  return TRUE;
}

void
cmz_output_free (CmzOutput *output)
{
  if (output->stream != NULL && output->stream != stdout)
    fclose (output->stream);
  if (output->temporary != NULL)
    g_unlink (output->temporary);
  g_free (output->name);
  g_free (output->target);
  g_free (output->temporary);
  g_free (output);
}

gboolean
cmz_output_check (const char *path, GError **error)
{
  /* Opening a pipe and closing it again would end its reader. */
  if (cmz_output_is_stream (path))
    return TRUE;

  g_autoptr (CmzOutput) output = cmz_output_open (path, error);
  return output != NULL;
}

gboolean
cmz_output_write_text (const char *path, const char *text, GError **error)
{
  g_autoptr (CmzOutput) output = cmz_output_open (path, error);

  if (output == NULL)
    return FALSE;
  fputs (text, output->stream);
  return cmz_output_commit (output, error);
}
