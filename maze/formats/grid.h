/* Maps that are written as text: characters, spreadsheets, thin-wall drawings and MovingAI. */

#pragma once

#include "maze/formats/table.h"

/* The maps of @text, the result of cmz_decode_text(), which is changed. */
GPtrArray *cmz_grid_read (char *text, CmzReadContext *context, GError **error);

/* For grid.c: whether the table is a drawing with posts and thin walls, and reading it. A cell and
 * each wall around it become a cell each. */
gboolean cmz_thin_walls_detect (const CmzTable *table);
CmzMap *cmz_thin_walls_read (CmzTable *table, CmzReadContext *context, GError **error);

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
