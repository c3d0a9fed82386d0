/* Converts a Tiled map to a CmzMap: chooses the layer of walls, and finds the marks. */

#include <math.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/formats/tiled/tiled.h"

/* Keeps sums of coordinates within an int. */
#define FAR 100000000

/* From `first` up to, and without, `last`. */
typedef struct
{
  CmzPoint first;
  CmzPoint last;
} Box;

static gboolean
is_named (const char *name, const char *const *names)
{
  g_autofree char *lower = g_strstrip (g_ascii_strdown (name, -1));

  return g_strv_contains (names, lower);
}

const CmzTileLayer *
cmz_tiled_find_walls (const CmzTiled *tiled, CmzReadContext *context, GError **error)
{
  static const char *const wall_names[] = { "walls", "wall", "collision", "collisions", NULL };
  const char *wanted = context->options.layer;
  const CmzTileLayer *found = NULL;
  guint matches = 0;

  context->layers = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < tiled->layers->len; i++)
    {
      const CmzTileLayer *layer = tiled->layers->pdata[i];

      g_ptr_array_add (context->layers, g_strdup (layer->name));
      if (wanted != NULL ? g_str_equal (layer->name, wanted)
                         : tiled->layers->len == 1 || is_named (layer->name, wall_names))
        {
          found = layer;
          matches++;
        }
    }
  if (matches == 1 && wanted == NULL && found->property == NULL)
    cmz_read_context_note (context, _ ("The walls are those of the layer '%s'."), found->name);
  if (matches == 1)
    return found;

  g_autoptr (GString) names = g_string_new (NULL);
  context->question = _ ("Choose the layer that has the walls.");
  for (guint i = 0; i < tiled->layers->len && names->len < 400; i++)
    g_string_append_printf (names, "%s'%.60s'", i > 0 ? ", " : "",
                            (const char *) context->layers->pdata[i]);
  g_autofree char *shown = g_utf8_make_valid (names->str, -1);
  if (tiled->layers->len == 0)
    g_set_error_literal (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
                         _ ("This Tiled map has no tile layer to take the walls from"));
  else
    g_set_error (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
                 _ ("It is not clear which tile layer has the walls: give --layer with a name that "
                    "only one has, from %s"),
                 shown);
  return NULL;
}

static gboolean
check_chunks (const CmzTiled *tiled, GError **error)
{
  guint64 bytes = 0;

  for (guint i = 0; i < tiled->layers->len; i++)
    {
      const GArray *chunks = ((const CmzTileLayer *) tiled->layers->pdata[i])->chunks;

      for (const CmzChunk *chunk = (const CmzChunk *) chunks->data;
           chunk != NULL && chunk < (const CmzChunk *) chunks->data + chunks->len; chunk++)
        {
          if (MIN (chunk->width, chunk->height) < 1
              || MAX (chunk->width, chunk->height) > CMZ_MAX_SIDE
              || MAX (ABS (chunk->x), ABS (chunk->y)) > FAR)
            return cmz_fail (
                error, CMZ_ERROR_LIMIT,
                _ ("A layer or chunk of %d x %d at %d,%d is out of bounds: the limit is %d x %d"),
                chunk->width, chunk->height, chunk->x, chunk->y, CMZ_MAX_SIDE, CMZ_MAX_SIDE);
          bytes += (guint64) chunk->width * chunk->height * sizeof (guint32);
        }
      /* A finite map is unpacked one layer at a time, so there the limit applies to each layer. */
      if (bytes > CMZ_MAX_FILE_SIZE)
        return cmz_fail (error, CMZ_ERROR_LIMIT,
                         _ ("The tiles are too many: the limit is %d MiB unpacked"),
                         CMZ_MAX_FILE_MIB);
      bytes = tiled->infinite ? bytes : 0;
    }
  return TRUE;
}

static gboolean
find_box (const CmzTiled *tiled, Box *box, GError **error)
{
  *box = (Box){ .first = { G_MAXINT, G_MAXINT }, .last = { -2 * FAR, -2 * FAR } };
  for (guint i = 0; i < tiled->layers->len; i++)
    {
      const CmzTileLayer *layer = tiled->layers->pdata[i];

      for (guint j = 0; j < layer->chunks->len; j++)
        {
          const CmzChunk *chunk = &g_array_index (layer->chunks, CmzChunk, j);
          g_autofree guint32 *tiles = cmz_chunk_decode (chunk, layer, error);

          if (tiles == NULL)
            return FALSE;
          for (int k = 0; k < chunk->width * chunk->height; k++)
            if (tiles[k] != 0)
              {
                const CmzPoint p = { chunk->x + k % chunk->width, chunk->y + k / chunk->width };

                *box = (Box){ .first = { MIN (box->first.x, p.x), MIN (box->first.y, p.y) },
                              .last = { MAX (box->last.x, p.x + 1), MAX (box->last.y, p.y + 1) } };
              }
        }
    }
  return box->first.x != G_MAXINT
         || cmz_fail (error, CMZ_ERROR_FORMAT, _ ("This Tiled map has no tiles"));
}

static GHashTable *
parse_wall_tiles (const char *text, GError **error)
{
  g_autoptr (GHashTable) tiles = g_hash_table_new (NULL, NULL);
  g_auto (GStrv) words = g_strsplit (text != NULL ? text : "", ",", -1);

  for (guint i = 0, tile; words[i] != NULL; i++)
    {
      if (!cmz_parse_whole (words[i], 0, G_MAXINT, &tile, error))
        {
          g_prefix_error (error, "--wall-tiles: ");
          return NULL;
        }
      g_hash_table_add (tiles, GUINT_TO_POINTER (tile));
    }
  return g_steal_pointer (&tiles);
}

static gboolean
put_walls (const CmzTileLayer *layer, CmzMap *map, CmzPoint origin, CmzReadContext *context,
           GError **error)
{
  g_autoptr (GHashTable) wanted = parse_wall_tiles (context->options.wall_tiles, error);
  guint walls = 0;

  for (guint i = 0; wanted != NULL && i < layer->chunks->len; i++)
    {
      const CmzChunk *chunk = &g_array_index (layer->chunks, CmzChunk, i);
      g_autofree guint32 *tiles = cmz_chunk_decode (chunk, layer, error);

      if (tiles == NULL)
        return FALSE;
      for (int k = 0; k < chunk->width * chunk->height; k++)
        {
          const CmzPoint p = { chunk->x + k % chunk->width - origin.x,
                               chunk->y + k / chunk->width - origin.y };

          if (cmz_map_contains (map, p)
              && (g_hash_table_size (wanted) > 0
                      ? g_hash_table_contains (wanted, GUINT_TO_POINTER (tiles[k]))
                      : tiles[k] != 0))
            {
              cmz_map_put (map, cmz_map_index (map, p), TRUE);
              walls++;
            }
        }
    }
  context->question = _ ("Give the numbers of the tiles that are walls.");
  return wanted != NULL
         && (g_hash_table_size (wanted) > 0 || (int) walls < map->width * map->height
             || cmz_fail (error, CMZ_ERROR_FORMAT,
                          _ ("Every cell of the layer '%s' has a tile: say which tiles are walls "
                             "with --wall-tiles, like 1,2"),
                          layer->name));
}

/* Returns the name of the object layer that belongs to @layer, or else to the layer "walls".
 * NULL means that the objects of all layers count. */
static char *
find_own_objects (const CmzTiled *tiled, const CmzTileLayer *layer)
{
  const char *const owners[] = { layer->name, "walls" };

  for (guint i = 0; i < G_N_ELEMENTS (owners); i++)
    {
      g_autofree char *name = g_strconcat (owners[i], CMZ_TILED_MARKS, NULL);

      for (guint j = 0; j < tiled->objects->len; j++)
        if (g_str_equal (g_array_index (tiled->objects, CmzTiledObject, j).layer, name))
          return g_steal_pointer (&name);
    }
  return NULL;
}

static void
put_objects (const CmzTiled *tiled, const CmzTileLayer *layer, CmzMap *map, CmzPoint origin,
             CmzMarks marks[2], CmzReadContext *context)
{
  const char *const *const names[] = { (const char *const[]){ "start", NULL },
                                       (const char *const[]){ "end", "goal", "exit", "finish",
                                                              NULL } };
  g_autofree char *own = find_own_objects (tiled, layer);

  for (guint i = 0; i < tiled->objects->len; i++)
    {
      const CmzTiledObject *object = &g_array_index (tiled->objects, CmzTiledObject, i);
      const double x = floor ((object->x - layer->offset_x) / tiled->tile_width);
      const double y = floor ((object->y - layer->offset_y) / tiled->tile_height);
      const CmzPoint p = { (int) fmin (fmax (x, -FAR), FAR) - origin.x,
                           (int) fmin (fmax (y, -FAR), FAR) - origin.y };

      if (own != NULL && !g_str_equal (own, object->layer))
        continue;
      for (guint end = 0; end < 2; end++)
        if (is_named (object->name, names[end]) || is_named (object->type, names[end]))
          cmz_marks_add (&marks[end], p);
      if (!g_str_equal (object->type, "waypoint"))
        continue;
      if (cmz_map_contains (map, p) && !cmz_map_is_wall (map, cmz_map_index (map, p))
          && g_ascii_islower (object->name[0]) && object->name[1] == '\0')
        map->cells[cmz_map_index (map, p)] = cmz_report_from_letter (object->name[0]);
      else
        cmz_read_context_note (
            context, _ ("A waypoint that is not one small letter on a room was skipped."));
    }
}

CmzMap *
cmz_tiled_get_map (const CmzTiled *tiled, const CmzTileLayer *layer, CmzPoint size,
                   CmzReadContext *context, GError **error)
{
  Box box = { .first = { 0, 0 },
              .last = size.x > 0 ? size : (CmzPoint){ tiled->width, tiled->height } };
  CmzMarks marks[2] = { 0 };

  if (!check_chunks (tiled, error) || (tiled->infinite && !find_box (tiled, &box, error))
      || !cmz_map_check_size (box.last.x - box.first.x, box.last.y - box.first.y, error))
    return NULL;
  if (tiled->infinite)
    cmz_read_context_note (context,
                           _ ("The infinite map was cut to its tiles, so its %d,%d is now 0,0."),
                           box.first.x, box.first.y);
  else if (layer->chunks->len == 0)
    {
      g_set_error (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
                   _ ("The layer '%s' has no tile data: save it again from Tiled"), layer->name);
      return NULL;
    }

  g_autoptr (CmzMap) map = cmz_map_new (box.last.x - box.first.x, box.last.y - box.first.y);
  if (!put_walls (layer, map, box.first, context, error))
    return NULL;
  put_objects (tiled, layer, map, box.first, marks, context);
  return cmz_read_context_place_ends (context, map, marks[0], marks[1], error)
             ? g_steal_pointer (&map)
             : NULL;
}
