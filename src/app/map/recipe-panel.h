/* The generator, its parameters and the size of the real map. Every change shows at once. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_RECIPE_PANEL (cmz_recipe_panel_get_type ())
G_DECLARE_FINAL_TYPE (CmzRecipePanel, cmz_recipe_panel, CMZ, RECIPE_PANEL, CmzPanel)
