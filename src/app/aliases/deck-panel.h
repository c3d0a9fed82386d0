/* The Deck tab. While it is on screen the pace chart shows a deck's forks, which can be dragged,
 * and the panel makes the deck again as they move. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_DECK_PANEL (cmz_deck_panel_get_type ())
G_DECLARE_FINAL_TYPE (CmzDeckPanel, cmz_deck_panel, CMZ, DECK_PANEL, CmzPanel)
