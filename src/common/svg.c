#include "src/common/svg.h"

#include <gio/gio.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "src/common/startup.h"

#define RENDERER "comaze-svg-renderer"
#define MAX_CAUSE 200

/* The root element, after any declarations and comments. An entity's declaration lies within that
 * of the document type, so "]>" may follow it. */
#define ROOT_PATTERN                                                                               \
  "\\A(?:\\s|<\\?.*?\\?>|<!--.*?-->|<![^>[]*[>[]|\\]\\s*>)*+<(?:\\w+:)?svg[\\s>/]"
#define LINK_PATTERN                                                                               \
  "<(?:\\w+:)?(?:image|use|include)\\s[^<>]*?href\\s*=\\s*[\"'](?!#|data:)|<\\?xml-stylesheet|@"   \
  "import"

static gboolean
matches (const char *text, const char *pattern)
{
  return g_regex_match_simple (pattern, text, G_REGEX_DOTALL | G_REGEX_RAW, 0);
}

gboolean
cmz_is_svg (const char *text)
{
  return text[strspn (text, " \t\n")] == '<' && matches (text, ROOT_PATTERN);
}

/* The text is UTF-8 by now, whatever encoding its declaration names. */
static const char *
skip_declaration (const char *text)
{
  const char *start = text + strspn (text, " \t\n");
  const char *end = g_str_has_prefix (start, "<?xml ") ? strstr (start, "?>") : NULL;

  return end != NULL ? end + strlen ("?>") : text;
}

static gboolean
receive (GInputStream *stream, gpointer buffer, gsize size)
{
  gsize n_read = 0;

  return g_input_stream_read_all (stream, buffer, size, &n_read, NULL, NULL) && n_read == size;
}

static CmzBitmap *
receive_bitmap (GInputStream *stream, GError **error)
{
  CmzSvgAnswer answer = { 0 };

  if (receive (stream, &answer, sizeof answer))
    {
      if (answer.width == 0)
        {
          char bytes[MAX_CAUSE + 1] = "";

          receive (stream, bytes, MAX_CAUSE);
          g_autofree char *cause = g_utf8_make_valid (bytes, -1);
          cmz_bitmap_fail ("SVG", g_strstrip (g_strdelimit (cause, "\n", ' ')), error);
          return NULL;
        }

      g_autoptr (CmzBitmap) bitmap = cmz_bitmap_new (answer.width, answer.height, error);
      if (bitmap == NULL || receive (stream, bitmap->data, bitmap->pixels.stride * answer.height))
        return g_steal_pointer (&bitmap);
    }
  g_set_error_literal (error, CMZ_ERROR, CMZ_ERROR_LIMIT,
                       _ ("The SVG takes too much time or memory to draw: export it as PNG"));
  return NULL;
}

static CmzBitmap *
render (const char *text, GError **error)
{
  g_autofree char *folder = cmz_find_folder (PKGLIBEXECDIR, "src/common");
  g_autofree char *program = g_build_filename (folder, RENDERER, NULL);
  g_autoptr (GSubprocess) renderer =
      g_subprocess_new (G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE
                            | G_SUBPROCESS_FLAGS_STDERR_SILENCE,
                        error, program, NULL);

  if (renderer == NULL)
    {
      cmz_suffix_error (error, _ (". Install Comaze again, or export the SVG as PNG"));
      return NULL;
    }

  GOutputStream *input = g_subprocess_get_stdin_pipe (renderer);
  g_output_stream_write_all (input, text, strlen (text), NULL, NULL, NULL);
  g_output_stream_close (input, NULL, NULL);

  CmzBitmap *bitmap = receive_bitmap (g_subprocess_get_stdout_pipe (renderer), error);
  g_subprocess_force_exit (renderer);
  g_subprocess_wait (renderer, NULL, NULL);
  return bitmap;
}

static gboolean
is_blank (const CmzPixels *pixels)
{
  return memcmp (pixels->data, pixels->data + 4, pixels->stride * pixels->height - 4) == 0;
}

CmzBitmap *
cmz_svg_decode (const char *text, GError **error)
{
  g_autoptr (CmzBitmap) bitmap = render (skip_declaration (text), error);

  if (bitmap != NULL && matches (text, LINK_PATTERN))
    {
      if (is_blank (&bitmap->pixels))
        {
          g_set_error_literal (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
                               _ ("The SVG only links to other files, which are never opened: "
                                  "embed them, or export it as PNG"));
          return NULL;
        }
      bitmap->note = _ ("The SVG links to other files, which were left out.");
    }
  return g_steal_pointer (&bitmap);
}
