/* A selected rectangle of a map, and the edits that act on it.
 *
 * Cells that were moved, turned or pasted float above the map. Moving them on brings back what they
 * covered, and what hung over the edge. They settle as soon as the map is changed in another way.
 *
 * Each function that returns a map returns a changed copy, which the caller unrefs. */

#pragma once

#include "maze/generators/recipe.h"
#include "maze/patch.h"

/* All zeros selects nothing. cmz_selection_clear() frees what it holds. */
typedef struct
{
  CmzArea area; /* may hang over the map's edge */

  /*< private >*/
  CmzSlice floating; /* borrowed from `pasted`, or else from `below` */
  CmzPatch *pasted;
  CmzMap *below; /* the map as it was before the cells began to float */
  CmzArea hole;  /* where they were lifted from it; empty if they were pasted */
  CmzMap *shown; /* `below` with `floating` on it */
} CmzSelection;

void cmz_selection_clear (CmzSelection *selection);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CmzSelection, cmz_selection_clear)

void cmz_selection_set (CmzSelection *selection, CmzArea area);

/* These two need a selection that has a cell in @map, and keep one there. They leave rooms behind.
 * A turn is around the selection's middle, but does not push it over an edge if it fits. */
CmzMap *cmz_selection_move (CmzSelection *selection, const CmzMap *map, int dx, int dy);
CmzMap *cmz_selection_turn (CmzSelection *selection, const CmzMap *map, CmzTurn turn);
/* Puts @patch, which it takes, as near to @corner as it fits, and selects it. */
CmzMap *cmz_selection_paste (CmzSelection *selection, const CmzMap *map, CmzPatch *patch,
                             CmzPoint corner);

/* Runs @recipe on the unlocked cells of @area; the rest, the start and the end stay. Returns NULL
 * and sets @error if the map is too small for the generator. */
CmzMap *cmz_map_generate_in (const CmzMap *map, CmzArea area, const CmzRecipe *recipe,
                             GError **error);
/* Runs @recipe on the cells outside @area in the same way. */
CmzMap *cmz_map_generate_around (const CmzMap *map, CmzArea area, const CmzRecipe *recipe,
                                 GError **error);
