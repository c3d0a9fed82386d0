#include "maze/base/csv-writer.h"

#include <csv.h>
#include <math.h>

#include "maze/base/values.h"

#define PLAIN_CHARACTERS G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_."
#define FORMULA_STARTERS "=+-@\t\r"

void
cmz_csv_add_verbatim (CmzCsv *csv, const char *cells)
{
  if (csv->within_row)
    fputc (',', csv->stream);
  csv->within_row = TRUE;
  fputs (cells, csv->stream);
}

void
cmz_csv_add_text (CmzCsv *csv, const char *text)
{
  g_autofree char *neutral =
      strspn (text, FORMULA_STARTERS) > 0 ? g_strconcat ("'", text, NULL) : NULL;
  const char *cell = neutral != NULL ? neutral : text;
  const gboolean plain = cell[strspn (cell, PLAIN_CHARACTERS)] == '\0';

  cmz_csv_add_verbatim (csv, plain ? cell : "");
  if (!plain)
    csv_fwrite (csv->stream, cell, strlen (cell));
}

void
cmz_csv_add_number (CmzCsv *csv, double value)
{
  cmz_csv_add_verbatim (csv, isfinite (value) ? cmz_format_number (value).text : "");
}

void
cmz_csv_end_row (CmzCsv *csv)
{
  fputc ('\n', csv->stream);
  csv->within_row = FALSE;
}

void
cmz_csv_write_header (CmzCsv *csv, const char *columns)
{
  cmz_csv_add_verbatim (csv, columns);
  cmz_csv_end_row (csv);
}
