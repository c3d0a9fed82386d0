/* CSV output, a cell at a time. The stream stays the caller's, who checks it for write errors
 * when closing it. No argument may be NULL. */

#pragma once

#include <glib.h>
#include <stdio.h>

/* Initialise it as `{ .stream = stream }`. */
typedef struct
{
  FILE *stream;
  gboolean within_row;
} CmzCsv;

/* Adds a cell, in quotes if it needs them. Text that a spreadsheet would run as a formula gets
 * an apostrophe in front. */
void cmz_csv_add_text (CmzCsv *csv, const char *text);
/* NAN gives an empty cell. */
void cmz_csv_add_number (CmzCsv *csv, double value);
/* Adds @cells unchanged. They must be valid CSV already, with commas between them. */
void cmz_csv_add_verbatim (CmzCsv *csv, const char *cells);
void cmz_csv_end_row (CmzCsv *csv);

void cmz_csv_write_header (CmzCsv *csv, const char *columns);
