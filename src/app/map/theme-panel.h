/* Plans the challenge's theme, and switches the editor between the plain grid and the dressed
 * view. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_THEME_PANEL (cmz_theme_panel_get_type ())
G_DECLARE_FINAL_TYPE (CmzThemePanel, cmz_theme_panel, CMZ, THEME_PANEL, CmzPanel)
