/* A sample of numbers, summed up. */

#pragma once

#include <glib.h>

/* All NAN for an empty sample. Quartiles are interpolated, as in R, NumPy and spreadsheets. */
typedef struct
{
  double mean;
  double min;
  double lower_quartile;
  double median;
  double upper_quartile;
  double max;
} CmzSummary;

/* Leaves out NAN, and sorts the rest to the front of @values. */
CmzSummary cmz_summarize (double *values, guint n);

/* For qsort() and its like. */
int cmz_compare_doubles (gconstpointer a, gconstpointer b);
