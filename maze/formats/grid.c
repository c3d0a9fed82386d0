#include "maze/formats/grid.h"

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/formats/grid-bounds.h"
#include "maze/formats/symbol-grid.h"
#include "maze/formats/symbol-meanings.h"
#include "maze/formats/thin-walls.h"

#define MAX_MAPS 1001
#define MOVING_AI_HEADER 4

static CmzMap *
read_map (CmzTable *table, guint first, guint end, CmzReadContext *context, GError **error)
{
  g_auto (CmzGridBounds) bounds = { 0 };
  g_autoptr (GError) unknown = NULL;
  guint counts[CMZ_MAX_SYMBOLS] = { 0 };
  CmzMarks marks[2] = { 0 };

  if (!cmz_grid_bounds_find (&bounds, table, first, end, context, error)
      || !cmz_map_check_size ((int) bounds.width, (int) bounds.rows->len, error))
    return NULL;

  g_autoptr (CmzMap) map = cmz_map_new ((int) bounds.width, (int) bounds.rows->len);
  const guint *lines = (const guint *) bounds.rows->data;
  for (int y = 0; y < map->height; y++)
    for (int x = 0; x < map->width; x++)
      counts[cmz_table_get (table, cmz_table_get_line (table, lines[y]), bounds.left + x)]++;
  cmz_table_interpret (table, counts, context);

  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      cmz_symbol_put (&table->symbols[cmz_table_get (table, cmz_table_get_line (table, lines[p.y]),
                                                     bounds.left + p.x)],
                      map, p, lines[p.y], marks, &unknown);
  return cmz_grid_finish (map, marks, g_steal_pointer (&unknown), context, error);
}

/* Reads a MovingAI header and returns the number of lines up to its end, or 0 if there is none.
 * It extends the legend, because in that format S and G are kinds of ground, not the start and
 * goal. */
static guint
read_moving_ai (const CmzTable *table, CmzReadOptions *options, int *width, int *height)
{
  static const CmzSymbol terrain[] = { { .text = ".", .meaning = CMZ_MEANS_ROOM },
                                       { .text = "G", .meaning = CMZ_MEANS_ROOM },
                                       { .text = "S", .meaning = CMZ_MEANS_ROOM },
                                       { .text = "@" },
                                       { .text = "O" },
                                       { .text = "T" },
                                       { .text = "W" } };
  guint line = 0;

  while (line < table->lines->len
         && !g_str_has_prefix (cmz_table_get_line (table, line)->text, "type "))
    line++;
  if (line + MOVING_AI_HEADER > table->lines->len
      || !g_str_has_prefix (cmz_table_get_line (table, line + MOVING_AI_HEADER - 1)->text, "map"))
    return 0;

  for (guint i = line + 1; i <= line + 2; i++)
    {
      const char *text = cmz_table_get_line (table, i)->text;

      *(g_str_has_prefix (text, "width") ? width : height) =
          (int) CLAMP (g_ascii_strtoll (text + strcspn (text, " "), NULL, 10), 0, G_MAXINT);
    }
  for (guint i = 0; i < G_N_ELEMENTS (terrain) && options->n_legend < CMZ_MAX_LEGEND; i++)
    options->legend[options->n_legend++] = terrain[i];
  return line + MOVING_AI_HEADER;
}

static CmzMap *
read_special (CmzTable *table, CmzReadContext *context, gboolean *is_special, GError **error)
{
  int width = 0;
  int height = 0;
  const guint header = read_moving_ai (table, &context->options, &width, &height);

  *is_special = header > 0 || cmz_thin_walls_detect (table);
  if (header == 0)
    return *is_special ? cmz_thin_walls_read (table, context, error) : NULL;

  g_autoptr (CmzMap) map = cmz_map_check_size (width, height, error)
                               ? read_map (table, header, table->lines->len, context, error)
                               : NULL;
  if (map == NULL || (map->width == width && map->height == height))
    return g_steal_pointer (&map);
  g_set_error (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
               _ ("The header says %d x %d, but the grid is %d x %d: the file may be cut off"),
               width, height, map->width, map->height);
  return NULL;
}

static gboolean
read_maps (CmzTable *table, GPtrArray *maps, CmzReadContext *context, GError **error)
{
  g_autoptr (GArray) starts = cmz_table_find_maps (table, &context->options);

  if (starts->len - 1 > MAX_MAPS)
    return cmz_fail (error, CMZ_ERROR_LIMIT, _ ("There are too many aliases (%u): the limit is %d"),
                     starts->len - 2, MAX_MAPS - 1);
  for (guint i = 0; i + 1 < starts->len; i++)
    {
      CmzMap *map = read_map (table, g_array_index (starts, guint, i),
                              g_array_index (starts, guint, i + 1), context, error);

      if (map == NULL)
        return FALSE;
      g_ptr_array_add (maps, map);
    }

  if (maps->len > 1)
    cmz_read_context_note (
        context,
        _ ("The first of the %u maps was taken as the real one, and the others as its aliases."),
        maps->len);
  for (guint i = 0; maps->len > 1 && i < table->n_symbols; i++)
    if (g_str_equal (table->symbols[i].text, "|"))
      cmz_read_context_note (context,
                             _ ("Picariello's tool overwrote the first map when it saved this "
                                "file, so check that against your real map."));
  return TRUE;
}

GPtrArray *
cmz_grid_read (char *text, CmzReadContext *context, GError **error)
{
  g_autoptr (CmzTable) table = cmz_table_new (text, &context->options, error);
  g_autoptr (GPtrArray) maps = cmz_map_array_new ();
  gboolean is_special;

  if (table == NULL)
    return NULL;
  if (table->cells->len == 0)
    {
      g_set_error_literal (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
                           _ ("There is no map here: the file is empty"));
      return NULL;
    }

  CmzMap *map = read_special (table, context, &is_special, error);
  if (map != NULL)
    g_ptr_array_add (maps, map);
  return (is_special ? map != NULL : read_maps (table, maps, context, error))
             ? g_steal_pointer (&maps)
             : NULL;
}
