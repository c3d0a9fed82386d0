/* The rules of the game, and its waypoints. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_RULES_PANEL (cmz_rules_panel_get_type ())
G_DECLARE_FINAL_TYPE (CmzRulesPanel, cmz_rules_panel, CMZ, RULES_PANEL, CmzPanel)
