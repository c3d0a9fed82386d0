/* The mean, the extremes and the quartiles of a sample of numbers. */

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

/* Summarises the values that are not NAN. It changes @values, sorting those to the front. */
CmzSummary cmz_summarize (double *values, guint n);

/* For qsort() and its like. */
int cmz_compare_doubles (gconstpointer a, gconstpointer b);
