#include "maze/formats/decode.h"

#include "maze/error.h"
#include "maze/i18n.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

/* Without a mark, UTF-16 shows by the zero byte in its first character, which is ASCII in every
 * format that we read. */
static const char *
detect_utf16 (const guint8 *data, gsize size)
{
  if (size < 2)
    return NULL;
  if ((data[0] == 0xff && data[1] == 0xfe) || (data[0] != 0 && data[1] == 0))
    return "UTF-16LE";
  if ((data[0] == 0xfe && data[1] == 0xff) || (data[0] == 0 && data[1] != 0))
    return "UTF-16BE";
  return NULL;
}

static char *
copy_with_unix_line_ends (const char *text, gsize size)
{
  char *copy = g_malloc (size + 1);
  const char *end = text + size;
  char *to = copy;

  while (text < end)
    {
      const char *found = memchr (text, '\r', end - text);
      gsize length = (found != NULL ? found : end) - text;

      memcpy (to, text, length);
      to += length;
      text += length;
      if (found != NULL && (++text == end || *text != '\n'))
        *to++ = '\n';
    }
  *to = '\0';
  return copy;
}

char *
cmz_decode_text (GBytes *bytes, GError **error)
{
  gsize size;
  const char *text = g_bytes_get_data (bytes, &size);
  const char *utf16 = detect_utf16 ((const guint8 *) text, size);
  g_autofree char *converted = NULL;
  const char *bad;

  if (size == 0)
    return g_strdup ("");

  if (utf16 != NULL)
    {
      converted = g_convert (text, (gssize) size, "UTF-8", utf16, NULL, &size, NULL);
      text = converted;
      if (text == NULL)
        {
          g_set_error_literal (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
                               _ ("This is not text, or it is cut off: save it again as UTF-8"));
          return NULL;
        }
    }

  if (!g_utf8_validate_len (text, size, &bad))
    {
      guint line = 1;

      for (const char *c = text; c < bad; c++)
        line += *c == '\n';
      g_set_error (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
                   _ ("Line %u is not UTF-8 text: save the file again as UTF-8"), line);
      return NULL;
    }

  gsize mark = strlen (BYTE_ORDER_MARK);
  if (size >= mark && memcmp (text, BYTE_ORDER_MARK, mark) == 0)
    return copy_with_unix_line_ends (text + mark, size - mark);
  return copy_with_unix_line_ends (text, size);
}
