#include "src/cli/print.h"

#include <math.h>
#include <stdio.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "src/common/output.h"
#include "src/host/qr-code.h"

#define MAX_COLUMNS 16

/* Every flag of any command that names a file to write. */
static const char *const file_flags[] = { "output", "csv", "chart", "key", "moves" };

static gboolean file_has_stdout;

/* The --moves of `play` are steps, not a file. */
static gboolean
names_file (const CliArgs *args, const char *flag)
{
  return cli_has (args, flag)
         && (!g_str_equal (flag, "moves")
             || g_str_has_prefix (cli_get_value_name (args, flag), "FILE"));
}

gboolean
cli_share_out_stdout (const CliArgs *args, GError **error)
{
  const char *owner = cli_has (args, "json") ? "json" : NULL;

  for (guint i = 0; i < G_N_ELEMENTS (file_flags); i++)
    {
      if (!names_file (args, file_flags[i])
          || !cmz_output_is_stdout (cli_get (args, file_flags[i])))
        continue;
      if (owner != NULL)
        return cmz_fail (error, CMZ_ERROR_USAGE,
                         _ ("--%s needs standard output to itself: give --%s the name of a file"),
                         owner, file_flags[i]);
      owner = file_flags[i];
      file_has_stdout = TRUE;
    }
  return TRUE;
}

void
cli_print_json (JsonObject *object)
{
  g_autofree char *text = cmz_json_to_string (object);

  fputs (text, stdout);
}

CliTable *
cli_table_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
}

void
cli_table_add (CliTable *table, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_ptr_array_add (table, g_strsplit (text, "\t", MAX_COLUMNS));
}

void
cli_table_print (const CliTable *table)
{
  glong widths[MAX_COLUMNS] = { 0 };

  /* The last cell of a row is never padded, so it does not widen its column. */
  for (guint y = 0; y < table->len; y++)
    {
      const GStrv row = table->pdata[y];

      for (guint x = 0; row[x] != NULL && row[x + 1] != NULL; x++)
        widths[x] = MAX (widths[x], g_utf8_strlen (row[x], -1));
    }

  for (guint y = 0; y < table->len; y++)
    {
      const GStrv row = table->pdata[y];
      g_autoptr (GString) line = g_string_new (NULL);

      for (guint x = 0; row[x] != NULL; x++)
        g_string_append_printf (line, "%s%*s", row[x],
                                (int) MAX (0, widths[x] + 2 - g_utf8_strlen (row[x], -1)), "");
      if (file_has_stdout)
        cli_note ("%s", g_strchomp (line->str));
      else
        puts (g_strchomp (line->str));
    }
}

void
cli_print_result (const CliArgs *args, JsonObject *object, const CliTable *table)
{
  if (cli_has (args, "json"))
    cli_print_json (object);
  else
    cli_table_print (table);
}

void
cli_add_number (JsonObject *object, CliTable *table, const char *name, const char *label,
                double value)
{
  cmz_json_set_number (object, name, value);
  cli_table_add (table, "%s\t%s", label, cmz_format_rounded (isfinite (value) ? value : NAN).text);
}

void
cli_print_qr_code (const char *link, FILE *stream)
{
  static const char *const blocks[] = { " ", "▀", "▄", "█" };
  g_autoptr (CmzMap) code = cmz_qr_code_new (link);

  for (int y = 0; y < code->height; y += 2)
    {
      fputs ("\033[30;107m", stream);
      for (int x = 0; x < code->width; x++)
        fputs (blocks[(cmz_map_report (code, (CmzPoint){ x, y }) == CMZ_REPORT_WALL)
                      + 2 * (cmz_map_report (code, (CmzPoint){ x, y + 1 }) == CMZ_REPORT_WALL)],
               stream);
      fputs ("\033[0m\n", stream);
    }
}
