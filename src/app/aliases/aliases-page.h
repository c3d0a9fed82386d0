/* The Aliases page: it lays out its panels, and passes aliases back to the trays. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_ALIASES_PAGE (cmz_aliases_page_get_type ())
G_DECLARE_FINAL_TYPE (CmzAliasesPage, cmz_aliases_page, CMZ, ALIASES_PAGE, CmzPanel)
