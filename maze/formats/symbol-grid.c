#include "maze/formats/symbol-grid.h"

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/formats/symbol-meanings.h"

void
cmz_table_interpret (CmzTable *table, const guint *counts, CmzReadContext *context)
{
  cmz_interpret_symbols (table->symbols, counts, CMZ_MAX_SYMBOLS, context);
  if (context->symbols != NULL)
    return;
  context->symbols = g_array_new (FALSE, FALSE, sizeof (CmzSymbol));
  for (guint i = 0; i < CMZ_MAX_SYMBOLS; i++)
    if (counts[i] > 0 && table->symbols[i].meaning != CMZ_MEANS_WAYPOINT)
      g_array_append_val (context->symbols, table->symbols[i]);
}

void
cmz_symbol_put (const CmzSymbol *symbol, CmzMap *map, CmzPoint point, guint line, CmzMarks marks[2],
                GError **error)
{
  if (symbol->meaning <= CMZ_MEANS_ROOM)
    map->cells[cmz_map_index (map, point)] = symbol->meaning == CMZ_MEANS_WALL;
  else if (symbol->meaning == CMZ_MEANS_WAYPOINT)
    map->cells[cmz_map_index (map, point)] = cmz_report_from_letter (symbol->text[0]);
  else if (symbol->meaning != CMZ_MEANS_UNKNOWN)
    cmz_marks_add (&marks[symbol->meaning == CMZ_MEANS_END], point);
  else if (*error == NULL)
    g_set_error (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
                 /* Translators: %d,%d is a cell's column and row, and each %s is the same
                  * symbol. Keep "wall=" and "start=" in English. */
                 _ ("Line %u, cell %d,%d: it is not clear what '%s' means. If this is a grid, say "
                    "so with --legend, like 'wall=%s' or 'start=%s'"),
                 line + 1, point.x, point.y, symbol->text, symbol->text, symbol->text);
}

CmzMap *
cmz_grid_finish (CmzMap *map, const CmzMarks marks[2], GError *unknown, CmzReadContext *context,
                 GError **error)
{
  const gboolean has_ends = cmz_read_context_place_ends (context, map, marks[0], marks[1],
                                                         unknown != NULL ? NULL : error);

  if (unknown != NULL)
    {
      context->question = _ ("Say what each symbol means.");
      g_propagate_error (error, unknown);
    }
  return has_ends && unknown == NULL ? cmz_map_ref (map) : NULL;
}
