#include "src/common/load.h"

#include <errno.h>
#include <gio/gio.h>
#include <stdio.h>
#include <sys/stat.h>

#include "alias/challenge-file.h"
#include "maze/error.h"
#include "maze/formats/decode.h"
#include "maze/i18n.h"

#define MAX_FILE_SIZE ((gsize) CMZ_MAX_FILE_MIB << 20)

static gboolean
fail_to_read (int code, GError **error)
{
  g_set_error (error, G_IO_ERROR, g_io_error_from_errno (code),
               _ ("%s. Check the file's name and permissions"), g_strerror (code));
  return FALSE;
}

static gboolean
read_stream (FILE *stream, GByteArray *data, GError **error)
{
  struct stat status;
  guint8 block[1 << 16];
  gsize size;
  gboolean fits =
      fstat (fileno (stream), &status) != 0 || (guint64) status.st_size <= MAX_FILE_SIZE;

  while (fits && (size = fread (block, 1, sizeof block, stream)) > 0)
    if ((fits = data->len + size <= MAX_FILE_SIZE))
      g_byte_array_append (data, block, size);

  if (!fits)
    return cmz_fail (error, CMZ_ERROR_LIMIT, _ ("The file is too large: the limit is %d MiB"),
                     CMZ_MAX_FILE_MIB);
  return !ferror (stream) || fail_to_read (errno, error);
}

static GBytes *
read_file (const char *path, GError **error)
{
  g_autoptr (GByteArray) data = g_byte_array_new ();
  FILE *stream = g_str_equal (path, "-") ? stdin : fopen (path, "rb");
  const gboolean ok =
      stream != NULL ? read_stream (stream, data, error) : fail_to_read (errno, error);

  if (stream != NULL && stream != stdin)
    fclose (stream);
  return ok ? g_byte_array_free_to_bytes (g_steal_pointer (&data)) : NULL;
}

static CmzChallenge *
read_challenge (const char *text, const CmzReadOptions *options, GError **error)
{
  g_autoptr (CmzChallenge) challenge = cmz_challenge_read (text, error);

  if (challenge == NULL)
    return NULL;

  /* Nobody else holds the map yet. */
  CmzMap *real = challenge->real;
  return options == NULL
                 || cmz_read_options_place_ends (options, real, real->start, real->end, error)
             ? g_steal_pointer (&challenge)
             : NULL;
}

static CmzChallenge *
load (const char *path, const CmzReadOptions *options, GError **error)
{
  g_autoptr (GBytes) bytes = read_file (path, error);
  g_autofree char *text = bytes != NULL ? cmz_decode_text (bytes, error) : NULL;

  if (text == NULL)
    return NULL;
  g_clear_pointer (&bytes, g_bytes_unref);

  if (text[strspn (text, " \t\n")] == '{')
    return read_challenge (text, options, error);

  g_autoptr (CmzMap) map = cmz_text_read (text, options, error);
  return map != NULL ? cmz_challenge_new (map) : NULL;
}

char *
cmz_load_get_name (const char *path)
{
  return g_str_equal (path, "-") ? g_strdup (_ ("Standard input")) : g_filename_display_name (path);
}

CmzChallenge *
cmz_load (const char *path, const CmzReadOptions *options, GError **error)
{
  CmzChallenge *challenge = load (path, options, error);

  if (challenge == NULL)
    {
      g_autofree char *name = cmz_load_get_name (path);

      g_prefix_error (error, "%s: ", name);
    }
  return challenge;
}
