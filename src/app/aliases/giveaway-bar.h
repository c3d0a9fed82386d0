/* Warns when helpers could pick out the real map before the first step, and offers a deck instead.
 * It is hidden while nothing gives the real map away.
 *
 * Property: "compact", for a single line that names only the first giveaway. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_GIVEAWAY_BAR (cmz_giveaway_bar_get_type ())
G_DECLARE_FINAL_TYPE (CmzGiveawayBar, cmz_giveaway_bar, CMZ, GIVEAWAY_BAR, CmzPanel)
