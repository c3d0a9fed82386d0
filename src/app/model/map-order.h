/* An order is the real map that the sidebar of the Map page asks for: its recipe, size and ends. */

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
  gboolean carve;      /* run the autosolver on a map that keeps its cells */
} CmzMapOrder;

/* The order that changes nothing. A map of unknown origin gets the default recipe. */
CmzMapOrder cmz_map_order_describe (const CmzChallenge *challenge);

/* A new challenge with the real map that @order asks for, or NULL with @error set.
 *
 * A map that is still as its recipe made it is made again, as the command line would. Any other
 * keeps the cells that fit, unless the order says to regenerate. @loses_drawing, which may be NULL,
 * is set to whether cells that were drawn or imported are gone. */
CmzChallenge *cmz_map_order_apply (const CmzMapOrder *order, const CmzChallenge *challenge,
                                   gboolean *loses_drawing, GError **error);
