/* Reads drawings with posts and thin walls. Each drawn cell, wall and post becomes a map cell. */

#pragma once

#include "maze/formats/table.h"

/* Whether the table is such a drawing. */
gboolean cmz_thin_walls_detect (const CmzTable *table);
/* Returns a map that the caller unrefs, or NULL with @error set. */
CmzMap *cmz_thin_walls_read (CmzTable *table, CmzReadContext *context, GError **error);
