/* Turns the symbols of a table into the cells of a map, for every reader of text. */

#pragma once

#include "maze/formats/table.h"

/* Interprets the symbols whose @counts are not 0, and lists them in @context. */
void cmz_table_interpret (CmzTable *table, const guint *counts, CmzReadContext *context);
/* Puts a symbol's meaning into @map, or into @marks, those of the start and of the end. The first
 * that is unknown sets @error; the rest of the map is still read, for a preview. */
void cmz_symbol_put (const CmzSymbol *symbol, CmzMap *map, CmzPoint point, guint line,
                     CmzMarks marks[2], GError **error);
/* Places the ends, and returns a new reference to @map. Takes the @unknown error, which goes first.
 */
CmzMap *cmz_grid_finish (CmzMap *map, const CmzMarks marks[2], GError *unknown,
                         CmzReadContext *context, GError **error);
