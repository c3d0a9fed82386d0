#include "maze/base/summary.h"

#include <math.h>

int
cmz_compare_doubles (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static double
get_quantile (const double *sorted, guint n, double share)
{
  const double place = share * (n - 1);
  const guint below = (guint) place;

  return place == below ? sorted[below]
                        : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
}

CmzSummary
cmz_summarize (double *values, guint n)
{
  guint kept = 0;
  double sum = 0;

  for (guint i = 0; i < n; i++)
    if (!isnan (values[i]))
      {
        sum += values[i];
        values[kept++] = values[i];
      }
  if (kept == 0)
    return (CmzSummary){ .mean = NAN,
                         .min = NAN,
                         .lower_quartile = NAN,
                         .median = NAN,
                         .upper_quartile = NAN,
                         .max = NAN };

  qsort (values, kept, sizeof *values, cmz_compare_doubles);
  /* The mean is clamped because rounding in the sum could put it outside the range of the
   * values. */
  return (CmzSummary){ .mean = CLAMP (sum / kept, values[0], values[kept - 1]),
                       .min = values[0],
                       .lower_quartile = get_quantile (values, kept, 0.25),
                       .median = get_quantile (values, kept, 0.5),
                       .upper_quartile = get_quantile (values, kept, 0.75),
                       .max = values[kept - 1] };
}
