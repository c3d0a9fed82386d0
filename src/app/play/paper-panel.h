/* Prints and exports the helpers' sheets and the facilitator's key. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_PAPER_PANEL (cmz_paper_panel_get_type ())
G_DECLARE_FINAL_TYPE (CmzPaperPanel, cmz_paper_panel, CMZ, PAPER_PANEL, CmzPanel)
