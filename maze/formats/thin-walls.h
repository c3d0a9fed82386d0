/* Reads drawings with posts and thin walls. */

#pragma once

#include "maze/formats/table.h"

/* Whether the table is a drawing with posts and thin walls, and reading it. A cell and
 * each wall around it become a cell each. */
gboolean cmz_thin_walls_detect (const CmzTable *table);
CmzMap *cmz_thin_walls_read (CmzTable *table, CmzReadContext *context, GError **error);
