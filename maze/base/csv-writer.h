/* CSV output, a cell at a time. Errors are left on the stream, for whoever closes it. */

#pragma once

#include <glib.h>
#include <stdio.h>

/* Start it with the stream alone. */
typedef struct
{
  FILE *stream;
  gboolean within_row;
} CmzCsv;

/* Quoted where it needs to be. Text that a spreadsheet would run as a formula gets an apostrophe.
 */
void cmz_csv_add_text (CmzCsv *csv, const char *text);
/* NAN gives an empty cell. */
void cmz_csv_add_number (CmzCsv *csv, double value);
/* Cells that are already fit for the file, with commas between them. */
void cmz_csv_add_verbatim (CmzCsv *csv, const char *cells);
void cmz_csv_end_row (CmzCsv *csv);

void cmz_csv_write_header (CmzCsv *csv, const char *columns);
