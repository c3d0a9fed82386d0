#include "maze/base/values.h"

#include <math.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"

/* Up to here a double holds every whole number. */
#define MAX_EXACT_WHOLE 0x1p53

char *
cmz_terms_join (CmzTerms terms)
{
  GString *names = g_string_new (NULL);

  for (guint i = 0; i < terms.n_rows; i++)
    g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", cmz_terms_get (terms, i)->name);
  return g_string_free (names, FALSE);
}

static char *
normalize_name (const char *name)
{
  return g_strstrip (g_strdelimit (g_ascii_strdown (name, -1), "_", '-'));
}

gboolean
cmz_parse_term (const char *text, CmzTerms terms, guint *row, GError **error)
{
  g_autofree char *wanted = normalize_name (text);

  for (guint i = 0; i < terms.n_rows; i++)
    {
      g_autofree char *name = normalize_name (cmz_terms_get (terms, i)->name);

      if (g_str_equal (name, wanted))
        {
          *row = i;
          return TRUE;
        }
    }

  g_autofree char *names = cmz_terms_join (terms);
  /* Translators: the text that was typed, then the list of accepted names. */
  return cmz_fail (error, CMZ_ERROR_USAGE, _ ("'%s' is not one of: %s"), text, names);
}

gboolean
cmz_read_integer (const char *text, gint64 min, gint64 max, gint64 *value)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));

  return g_ascii_string_to_signed (trimmed, 10, min, max, value, NULL);
}

gboolean
cmz_parse_whole (const char *text, guint min, guint max, guint *value, GError **error)
{
  gint64 whole;

  if (!cmz_read_integer (text, min, max, &whole))
    return cmz_fail (error, CMZ_ERROR_USAGE, _ ("'%s' is not a whole number from %u to %u"), text,
                     min, max);
  *value = whole;
  return TRUE;
}

/* NAN unless @text is a plain decimal number; strtod() alone would take "inf" and "0x1". */
static double
read_decimal (const char *text)
{
  g_autofree char *plain = g_strstrip (g_strdelimit (g_strdup (text), ",", '.'));
  char *rest;
  double value = g_ascii_strtod (plain, &rest);

  return rest > plain && *rest == '\0' && plain[strspn (plain, "0123456789.+-eE")] == '\0' ? value
                                                                                           : NAN;
}

gboolean
cmz_parse_number (const char *text, double min, double max, double *value, GError **error)
{
  double number = read_decimal (text);

  if (!(number >= min && number <= max))
    return cmz_fail (error, CMZ_ERROR_USAGE, _ ("'%s' is not a number from %s to %s"), text,
                     cmz_format_number (min).text, cmz_format_number (max).text);
  *value = number;
  return TRUE;
}

gboolean
cmz_parse_share (const char *text, double *value, GError **error)
{
  g_autofree char *digits = g_strstrip (g_strdup (text));

  /* The percent sign becomes an exponent rather than a division by 100, so that "5.8%" gives
   * exactly the same double as "0.058". */
  if (g_str_has_suffix (digits, "%"))
    {
      g_autofree char *percent = g_steal_pointer (&digits);

      percent[strlen (percent) - 1] = '\0';
      digits = g_strconcat (g_strchomp (percent), "e-2", NULL);
    }
  if (!cmz_parse_number (digits, 0, 1, value, NULL))
    return cmz_fail (error, CMZ_ERROR_USAGE,
                     _ ("'%s' is not a share from 0 to 1: write it like 0.45 or 45%%"), text);
  return TRUE;
}

static gboolean
is_whole (double value)
{
  return fabs (value) <= MAX_EXACT_WHOLE && value == floor (value);
}

CmzNumber
cmz_format_number (double value)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  CmzNumber number;

  if (is_whole (value))
    {
      g_snprintf (number.text, sizeof number.text, "%" G_GINT64_FORMAT, (gint64) value);
      return number;
    }
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (number.text, sizeof number.text, formats[i], value), NULL)
        == value)
      break;
  return number;
}

CmzNumber
cmz_format_rounded (double value)
{
  CmzNumber number = { .text = "-" };

  if (is_whole (value) || (fabs (value) >= 100 && fabs (value) < MAX_EXACT_WHOLE))
    return cmz_format_number (round (value));
  if (!isnan (value))
    g_snprintf (number.text, sizeof number.text, "%.3g", value);
  return number;
}
