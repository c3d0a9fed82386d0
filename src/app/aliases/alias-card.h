/* One alias of the set: its picture, its figures and what can be done with it. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_ALIAS_CARD (cmz_alias_card_get_type ())
G_DECLARE_FINAL_TYPE (CmzAliasCard, cmz_alias_card, CMZ, ALIAS_CARD, CmzPanel)

/* Shows alias @index, in a picture of @side pixels a side. */
void cmz_alias_card_show (CmzAliasCard *self, guint index, int side);
guint cmz_alias_card_get_index (CmzAliasCard *self);
