/* The Design tab. While it is on screen the pace chart has a target curve that can be dragged, and
 * the panel designs an alias set with that pace. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_DESIGN_PANEL (cmz_design_panel_get_type ())
G_DECLARE_FINAL_TYPE (CmzDesignPanel, cmz_design_panel, CMZ, DESIGN_PANEL, CmzPanel)
