/* What the sidebar of the Map page asks for, and what that does to the real map. */

#pragma once

#include "alias/challenge.h"

typedef struct
{
  CmzRecipe recipe;
  guint width;
  guint height;
  CmzPoint start;
  CmzPoint end;
  gboolean regenerate; /* even over cells that were drawn by hand */
} CmzMapOrder;

/* The order that changes nothing. A map of unknown origin gets the default recipe. */
CmzMapOrder cmz_map_order_describe (const CmzChallenge *challenge);

/* A map that is still as its recipe made it is made again in the new frame, as the command line
 * would. Any other keeps the cells that fit. */
CmzChallenge *cmz_map_order_apply (const CmzMapOrder *order, const CmzChallenge *challenge,
                                   GError **error);
