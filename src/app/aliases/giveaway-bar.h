/* Warns when the real map is the most average of the set, and offers a fair set instead. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_GIVEAWAY_BAR (cmz_giveaway_bar_get_type ())
G_DECLARE_FINAL_TYPE (CmzGiveawayBar, cmz_giveaway_bar, CMZ, GIVEAWAY_BAR, CmzPanel)
