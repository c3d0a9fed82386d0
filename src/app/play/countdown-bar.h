/* Warns of a countdown with which even a perfect team can lose, and offers the recommended one. It
 * is hidden while the countdown is long enough. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_COUNTDOWN_BAR (cmz_countdown_bar_get_type ())
G_DECLARE_FINAL_TYPE (CmzCountdownBar, cmz_countdown_bar, CMZ, COUNTDOWN_BAR, CmzPanel)
