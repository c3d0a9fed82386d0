#include "src/common/formats.h"

#include "alias/challenge-file.h"
#include "maze/error.h"
#include "maze/formats/text.h"
#include "maze/i18n.h"
#include "src/common/output.h"

static gboolean
save_text (const char *path, const CmzChallenge *challenge, GError **error)
{
  g_autofree char *text = cmz_text_write (challenge->real);

  return cmz_output_write_text (path, text, error);
}

static gboolean
save_challenge (const char *path, const CmzChallenge *challenge, GError **error)
{
  g_autofree char *text = cmz_challenge_write (challenge);

  return cmz_output_write_text (path, text, error);
}

const CmzFormat cmz_formats[] = {
  { "txt", N_ ("Text map"), CMZ_HOLDS_MAP, .save = save_text },
  { "comaze", N_ ("Comaze challenge"), CMZ_HOLDS_MAP | CMZ_HOLDS_CHALLENGE,
    .save = save_challenge },
  { "svg", N_ ("SVG picture"), CMZ_HOLDS_PICTURE, .picture_type = CMZ_PICTURE_SVG },
  { "png", N_ ("PNG picture"), CMZ_HOLDS_PICTURE, .picture_type = CMZ_PICTURE_PNG },
  { "pdf", N_ ("PDF document"), CMZ_HOLDS_PICTURE | CMZ_HOLDS_PAGES,
    .picture_type = CMZ_PICTURE_PDF },
  { "csv", N_ ("CSV table"), CMZ_HOLDS_TABLE },
  { NULL },
};

const CmzFormat *
cmz_format_for_path (const char *path, CmzContent content, GError **error)
{
  g_autoptr (GString) endings = g_string_new (NULL);
  const char *dot = strrchr (path, '.');
  const CmzFormat *first = NULL;

  for (const CmzFormat *format = cmz_formats; format->ending != NULL; format++)
    {
      if (!(format->holds & content))
        continue;
      if (dot != NULL && g_ascii_strcasecmp (dot + 1, format->ending) == 0)
        return format;
      g_string_append_printf (endings, "%s.%s", first != NULL ? ", " : "", format->ending);
      first = first != NULL ? first : format;
    }
  if (cmz_output_is_stream (path))
    return first;

  g_autofree char *name = g_filename_display_name (path);
  g_set_error (error, CMZ_ERROR, CMZ_ERROR_USAGE,
               _ ("The ending of %s names no format for this: use %s"), name, endings->str);
  return NULL;
}

char *
cmz_path_with_ending (const char *path, const char *ending)
{
  const char *dot = strrchr (path, '.');
  const gsize length =
      dot != NULL && strchr (dot, '/') == NULL ? (gsize) (dot - path) : strlen (path);

  return g_strdup_printf ("%.*s.%s", (int) length, path, ending);
}
