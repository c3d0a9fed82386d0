/* Means as lines, each within its interquartile band: the charts of experiments and sweeps.
 *
 * Free a new chart with cmz_band_chart_free().
 */

#pragma once

#include "charts/legend.h"
#include "charts/picture.h"
#include "optimizer/experiments/runs.h"
#include "optimizer/experiments/sweep.h"

typedef struct CmzBandChart CmzBandChart;

/* Charts the best value so far against the number of evaluations, with a line for each
 * algorithm. */
CmzBandChart *cmz_band_chart_new_for_runs (const GPtrArray *runs, const CmzObjective *objective);
/* Charts the statistic or measure @yield of the @samples against one variation. If another
 * variation has few values, each of them gets a line. */
CmzBandChart *cmz_band_chart_new_for_sweep (const CmzSweep *sweep, const GArray *samples,
                                            guint variation, guint yield);
void cmz_band_chart_free (CmzBandChart *chart);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzBandChart, cmz_band_chart_free)

/* Borrows @chart. */
CmzPicture cmz_band_chart_get_picture (const CmzBandChart *chart);
