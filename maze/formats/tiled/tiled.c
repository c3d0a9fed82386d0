#include "maze/formats/tiled/tiled.h"

#include "maze/base/error.h"
#include "maze/base/i18n.h"

#define MAX_LAYERS 5000
#define MAX_OBJECTS 100000

static void
free_layer (gpointer data)
{
  CmzTileLayer *layer = data;

  g_free (layer->name);
  g_free (layer->property);
  g_array_unref (layer->chunks);
  g_free (layer);
}

static void
clear_chunk (gpointer chunk)
{
  g_free (((CmzChunk *) chunk)->data);
}

static void
clear_object (gpointer data)
{
  CmzTiledObject *object = data;

  g_free (object->layer);
  g_free (object->name);
  g_free (object->type);
}

CmzTiled *
cmz_tiled_new (void)
{
  CmzTiled *tiled = g_new0 (CmzTiled, 1);

  tiled->layers = g_ptr_array_new_with_free_func (free_layer);
  tiled->objects = g_array_new (FALSE, FALSE, sizeof (CmzTiledObject));
  g_array_set_clear_func (tiled->objects, clear_object);
  return tiled;
}

void
cmz_tiled_free (CmzTiled *tiled)
{
  g_ptr_array_unref (tiled->layers);
  g_array_unref (tiled->objects);
  g_free (tiled->property);
  g_free (tiled->image);
  g_free (tiled);
}

CmzTileLayer *
cmz_tiled_add_layer (CmzTiled *tiled, const char *name, GError **error)
{
  if (tiled->layers->len == MAX_LAYERS)
    {
      g_set_error (error, CMZ_ERROR, CMZ_ERROR_LIMIT,
                   _ ("There are too many layers: the limit is %d"), MAX_LAYERS);
      return NULL;
    }

  CmzTileLayer *layer = g_new (CmzTileLayer, 1);
  *layer = (CmzTileLayer){ .name = g_utf8_make_valid (name, -1),
                           .encoding = "csv",
                           .compression = "",
                           .chunks = g_array_new (FALSE, FALSE, sizeof (CmzChunk)) };
  g_array_set_clear_func (layer->chunks, clear_chunk);
  g_ptr_array_add (tiled->layers, layer);
  return layer;
}

/* In Tiled, y is the bottom edge of a tile object, and the top edge of any other object. */
void
cmz_tiled_add_object (CmzTiled *tiled, const char *layer, const char *name, const char *type,
                      const double box[4], gboolean is_tile)
{
  if ((*name != '\0' || *type != '\0') && tiled->objects->len < MAX_OBJECTS)
    {
      CmzTiledObject object = { .layer = g_strndup (layer, 256),
                                .name = g_strndup (name, 256),
                                .type = g_strndup (type, 256),
                                .x = box[0] + box[2] / 2,
                                .y = box[1] + (is_tile ? -box[3] : box[3]) / 2 };

      g_array_append_val (tiled->objects, object);
    }
}

CmzTileLayer *
cmz_tiled_add_map (CmzTiled *tiled, const char *name, const CmzMap *map)
{
  g_autofree char *group = g_strconcat (name, CMZ_TILED_MARKS, NULL);
  CmzTileLayer *layer = cmz_tiled_add_layer (tiled, name, NULL);

  layer->map = map;
  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      {
        const char letter[] = { cmz_report_get_letter (cmz_map_report (map, p)), '\0' };
        const char *type = *letter != '\0'                   ? "waypoint"
                           : cmz_point_equal (p, map->start) ? "start"
                                                             : "end";

        if (*letter != '\0' || cmz_map_is_start_or_end (map, p))
          cmz_tiled_add_object (tiled, group, *letter != '\0' ? letter : type, type,
                                (double[]){ p.x * tiled->tile_width, p.y * tiled->tile_height,
                                            tiled->tile_width, tiled->tile_height },
                                FALSE);
      }
  return layer;
}

gboolean
cmz_tiled_check (const CmzTiled *tiled, const char *orientation, GError **error)
{
  if (!g_str_equal (orientation, "orthogonal"))
    return cmz_fail (error, CMZ_ERROR_FORMAT,
                     _ ("This Tiled map is '%s': only orthogonal ones can be read"), orientation);
  if (tiled->tile_width <= 0 || tiled->tile_height <= 0)
    return cmz_fail (error, CMZ_ERROR_FORMAT,
                     _ ("This Tiled map has no tile size: save it again from Tiled"));
  return tiled->infinite || cmz_map_check_size (tiled->width, tiled->height, error);
}
