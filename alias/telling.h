/* The table of telling cells: for each node of the real map, the aliases that differ there.
 * Searches read only this, so swapping an alias is one bit per node.
 *
 * The caller frees a table with cmz_telling_free(). The sets belong to the table, and none is
 * NULL.
 */

#pragma once

#include "alias/graph.h"
#include "alias/set.h"
#include "maze/route.h"

typedef struct
{
  const CmzGraph *graph;
  const CmzMap **aliases;
  guint n_aliases;
  guint words;   /* in each set */
  guint64 *sets; /* one a node */
  CmzSet tellable;
} CmzTelling;

/* Borrows @graph and the maps, which must outlive their use in the table. */
CmzTelling *cmz_telling_new (const CmzGraph *graph, const CmzMap *const *aliases, guint n_aliases);
void cmz_telling_free (CmzTelling *telling);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzTelling, cmz_telling_free)

void cmz_telling_replace (CmzTelling *telling, guint alias, const CmzMap *map);

/* Walks @moves, which must be legal, and returns the step that rules out the last tellable
 * alias, or the number of moves if some are left. */
guint cmz_telling_find_zero (const CmzTelling *telling, const CmzMoves *moves);

static inline const guint64 *
cmz_telling_at (const CmzTelling *telling, guint node)
{
  return telling->sets + (gsize) node * telling->words;
}
