/* Shows and hides the paths, on the map and the chart alike, and gives the measures. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_PATH_LEGEND (cmz_path_legend_get_type ())
G_DECLARE_FINAL_TYPE (CmzPathLegend, cmz_path_legend, CMZ, PATH_LEGEND, CmzPanel)
