/* Walks through a map, and the shortest path from its start to its end. */

#pragma once

#include "maze/map.h"

/* A walk from the start: one CmzDirection a step. */
typedef GByteArray CmzMoves;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzMoves, g_byte_array_unref)

static inline void
cmz_moves_add (CmzMoves *moves, CmzDirection direction)
{
  const guint8 byte = direction;

  g_byte_array_append (moves, &byte, 1);
}

/* Returns the moves as letters, such as "ENNE". Free the text with g_free(). */
char *cmz_moves_to_string (const CmzMoves *moves);

/* Returns the shortest path to the end, or NULL if there is none. Of several, it is the first in
 * direction order. Free it with g_byte_array_unref(). */
CmzMoves *cmz_map_find_route (const CmzMap *map);
