/* The live pace chart. The pointer or the arrow keys pick a step on one of the paths. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_PACE_VIEW (cmz_pace_view_get_type ())
G_DECLARE_FINAL_TYPE (CmzPaceView, cmz_pace_view, CMZ, PACE_VIEW, CmzPanel)
