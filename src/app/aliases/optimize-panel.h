/* Searches for a better alias set. A whole run is one undo step. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_OPTIMIZE_PANEL (cmz_optimize_panel_get_type ())
G_DECLARE_FINAL_TYPE (CmzOptimizePanel, cmz_optimize_panel, CMZ, OPTIMIZE_PANEL, CmzPanel)
