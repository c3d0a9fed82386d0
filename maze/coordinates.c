#include "maze/coordinates.h"

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/base/values.h"

static gboolean
read_pair (const char *text, const char *separators, CmzPoint *pair)
{
  g_auto (GStrv) parts = g_strsplit_set (text, separators, -1);
  gint64 x;
  gint64 y;

  if (g_strv_length (parts) != 2 || !cmz_read_integer (parts[0], G_MININT, G_MAXINT, &x)
      || !cmz_read_integer (parts[1], G_MININT, G_MAXINT, &y))
    return FALSE;
  *pair = (CmzPoint){ (int) x, (int) y };
  return TRUE;
}

gboolean
cmz_parse_point (const char *text, CmzPoint *point, GError **error)
{
  return read_pair (text, ",", point)
         || cmz_fail (error, CMZ_ERROR_USAGE, _ ("'%s' is not a cell: write it as X,Y, like 0,7"),
                      text);
}

gboolean
cmz_parse_size (const char *text, int *width, int *height, GError **error)
{
  g_autoptr (GString) plain = g_string_new (text);
  g_autoptr (GError) limit = NULL;
  CmzPoint size;
  gint64 side;

  g_string_replace (plain, "×", "x", 0);
  if (cmz_read_integer (text, 0, G_MAXINT, &side))
    size = (CmzPoint){ (int) side, (int) side };
  else if (!read_pair (plain->str, "xX", &size))
    return cmz_fail (error, CMZ_ERROR_USAGE,
                     _ ("'%s' is not a size: write it as WIDTHxHEIGHT, like 8x8, up to %dx%d"),
                     text, CMZ_MAX_SIDE, CMZ_MAX_SIDE);

  if (!cmz_map_check_size (size.x, size.y, &limit))
    return cmz_fail (error, CMZ_ERROR_USAGE, "%s", limit->message);
  *width = size.x;
  *height = size.y;
  return TRUE;
}
