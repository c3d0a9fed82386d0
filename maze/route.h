/* Walks, and the optimal path. */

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

/* Such as "ENNE". */
char *cmz_moves_to_string (const CmzMoves *moves);

/* The shortest path to the end that comes first in direction order, or NULL if there is none. */
CmzMoves *cmz_map_find_route (const CmzMap *map);
