/* The settings of the alias set, and the button that generates it. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_SET_PANEL (cmz_set_panel_get_type ())
G_DECLARE_FINAL_TYPE (CmzSetPanel, cmz_set_panel, CMZ, SET_PANEL, CmzPanel)
