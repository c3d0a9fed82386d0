/* The alias set as cards. It takes drops from the trays, and offers to repair faulty aliases. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_ALIAS_GRID (cmz_alias_grid_get_type ())
G_DECLARE_FINAL_TYPE (CmzAliasGrid, cmz_alias_grid, CMZ, ALIAS_GRID, CmzPanel)

/* The button that is active while the gallery should fill the page. The grid owns it. */
GtkToggleButton *cmz_alias_grid_get_expand_button (CmzAliasGrid *self);
