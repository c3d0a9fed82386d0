/* The scrolling cards of the gallery, of which any number can be selected.
 *
 * Signals: "selection-changed". Activating a card activates "aliases.compare".
 */

#pragma once

#include <adwaita.h>

#include "alias/set.h"

#define CMZ_TYPE_CARD_VIEW (cmz_card_view_get_type ())
G_DECLARE_FINAL_TYPE (CmzCardView, cmz_card_view, CMZ, CARD_VIEW, AdwBin)

/* Shows the aliases whose indices, as guints, are in @order, and takes a reference to it. The
 * selection follows its aliases, unless their number changes. */
void cmz_card_view_set_order (CmzCardView *self, GArray *order);
/* The side of each card's picture, in pixels. */
void cmz_card_view_set_side (CmzCardView *self, int side);

/* Fills @chosen with the selected aliases, and returns how many there are. */
guint cmz_card_view_get_selection (CmzCardView *self, CmzSet chosen);
void cmz_card_view_select_all (CmzCardView *self, gboolean selected);
