#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/base/json.h"
#include "maze/formats/tiled/tiled.h"

#define DATA "\"data\""
#define SPACE " \t\n"

typedef struct
{
  CmzTiled *tiled;
  GPtrArray *data; /* each becomes NULL once a chunk has it */
} Reader;

/* As JSON nodes, a layer's numbers would take a hundred bytes each. So this moves the value of
 * each "data" member into @data as text, and returns a copy of @text with the index in its
 * place. */
static char *
extract_data (const char *text, GPtrArray *data)
{
  GString *rest = g_string_new (NULL);

  for (const char *key; (key = strstr (text, DATA)) != NULL;)
    {
      const char *colon = key + strlen (DATA) + strspn (key + strlen (DATA), SPACE);
      const char *open = *colon == ':' ? colon + 1 + strspn (colon + 1, SPACE) : colon;
      const char *close = *open == '['   ? open + 1 + strspn (open + 1, SPACE ",0123456789")
                          : *open == '"' ? open + 1 + strcspn (open + 1, "\"\n")
                                         : open;

      g_string_append_len (rest, text, open - text);
      text = open;
      if (*colon != ':' || close == open || *close != (*open == '[' ? ']' : '"'))
        continue;
      g_string_append_printf (rest, "%u", data->len);
      /* A base64 decoder skips the backslash of "\/" like any other stray character. */
      g_ptr_array_add (data, g_strndup (open + 1, close - open - 1));
      for (; text <= close; text++)
        if (*text == '\n')
          g_string_append_c (rest, '\n');
    }
  return g_string_free (g_string_append (rest, text), FALSE);
}

static double
get_number (JsonObject *object, const char *name)
{
  double value = 0;

  cmz_json_take_number (object, name, -G_MAXINT, G_MAXINT, &value, NULL);
  return value;
}

static const char *
get_text (JsonObject *object, const char *name)
{
  JsonNode *node = json_object_get_member (object, name);

  return node != NULL && json_node_get_value_type (node) == G_TYPE_STRING
             ? json_node_get_string (node)
             : "";
}

/* The objects in the list @name. Free the array, not them. */
static GPtrArray *
list_objects (JsonObject *object, const char *name)
{
  GPtrArray *objects = g_ptr_array_new ();
  JsonArray *array = NULL;

  cmz_json_get_array (object, name, &array, NULL);
  for (guint i = 0; array != NULL && i < json_array_get_length (array); i++)
    if (JSON_NODE_HOLDS_OBJECT (json_array_get_element (array, i)))
      g_ptr_array_add (objects, json_array_get_object_element (array, i));
  return objects;
}

static char *
read_property (JsonObject *object)
{
  g_autoptr (GPtrArray) properties = list_objects (object, "properties");

  for (guint i = 0; i < properties->len; i++)
    if (g_str_equal (get_text (properties->pdata[i], "name"), CMZ_TILED_PROPERTY))
      return g_utf8_make_valid (get_text (properties->pdata[i], "value"), -1);
  return NULL;
}

static void
add_chunk (const Reader *reader, CmzTileLayer *layer, JsonObject *object, CmzChunk chunk)
{
  guint index = G_MAXUINT;

  cmz_json_take_whole (object, "data", 0, G_MAXUINT, &index, NULL);
  chunk.data = index < reader->data->len ? g_steal_pointer (&reader->data->pdata[index]) : NULL;
  chunk.data = chunk.data != NULL ? chunk.data : g_strdup ("");
  g_array_append_val (layer->chunks, chunk);
}

static void
read_tiles (const Reader *reader, CmzTileLayer *layer, JsonObject *object)
{
  g_autoptr (GPtrArray) chunks = list_objects (object, "chunks");

  layer->property = read_property (object);
  layer->encoding = g_intern_string (
      *get_text (object, "encoding") != '\0' ? get_text (object, "encoding") : "csv");
  layer->compression = g_intern_string (get_text (object, "compression"));
  if (!reader->tiled->infinite)
    add_chunk (
        reader, layer, object,
        (CmzChunk){
            .x = 0, .y = 0, .width = reader->tiled->width, .height = reader->tiled->height });
  for (guint i = 0; reader->tiled->infinite && i < chunks->len; i++)
    {
      JsonObject *chunk = chunks->pdata[i];

      add_chunk (reader, layer, chunk,
                 (CmzChunk){ .x = (int) get_number (chunk, "x"),
                             .y = (int) get_number (chunk, "y"),
                             .width = (int) get_number (chunk, "width"),
                             .height = (int) get_number (chunk, "height") });
    }
}

static gboolean
read_layers (const Reader *reader, JsonObject *parent, double offset_x, double offset_y,
             GError **error)
{
  g_autoptr (GPtrArray) layers = list_objects (parent, "layers");

  for (guint i = 0; i < layers->len; i++)
    {
      JsonObject *object = layers->pdata[i];
      g_autoptr (GPtrArray) marks = list_objects (object, "objects");
      const double x = offset_x + get_number (object, "offsetx");
      const double y = offset_y + get_number (object, "offsety");

      if (g_str_equal (get_text (object, "type"), "tilelayer"))
        {
          CmzTileLayer *layer =
              cmz_tiled_add_layer (reader->tiled, get_text (object, "name"), error);

          if (layer == NULL)
            return FALSE;
          layer->offset_x = x;
          layer->offset_y = y;
          read_tiles (reader, layer, object);
        }
      for (guint j = 0; j < marks->len; j++)
        {
          JsonObject *mark = marks->pdata[j];

          cmz_tiled_add_object (
              reader->tiled, get_text (object, "name"), get_text (mark, "name"),
              get_text (mark, *get_text (mark, "type") != '\0' ? "type" : "class"),
              (double[]){ x + get_number (mark, "x"), y + get_number (mark, "y"),
                          get_number (mark, "width"), get_number (mark, "height") },
              json_object_has_member (mark, "gid"));
        }
      if (!read_layers (reader, object, x, y, error))
        return FALSE;
    }
  return TRUE;
}

CmzTiled *
cmz_tiled_json_read (const char *text, GError **error)
{
  g_autoptr (CmzTiled) tiled = cmz_tiled_new ();
  g_autoptr (GPtrArray) data = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *rest = extract_data (text, data);
  g_autoptr (JsonObject) root = cmz_json_parse (rest, error);

  if (root == NULL)
    return NULL;
  tiled->width = (int) get_number (root, "width");
  tiled->height = (int) get_number (root, "height");
  tiled->tile_width = (int) get_number (root, "tilewidth");
  tiled->tile_height = (int) get_number (root, "tileheight");
  tiled->property = read_property (root);
  cmz_json_take_boolean (root, "infinite", &tiled->infinite, NULL);

  g_autofree char *orientation = g_utf8_make_valid (get_text (root, "orientation"), -1);
  return cmz_tiled_check (tiled, orientation, error)
                 && read_layers (&(Reader){ .tiled = tiled, .data = data }, root, 0, 0, error)
             ? g_steal_pointer (&tiled)
             : NULL;
}

static void
write_property (JsonObject *object, const char *value)
{
  if (value != NULL)
    {
      JsonObject *property = cmz_json_append_object (cmz_json_add_array (object, "properties"));

      json_object_set_string_member (property, "name", CMZ_TILED_PROPERTY);
      json_object_set_string_member (property, "type", "string");
      json_object_set_string_member (property, "value", value);
    }
}

/* Sets integer members from pairs of a name and a value, up to a NULL. */
static void G_GNUC_NULL_TERMINATED
set_numbers (JsonObject *object, ...)
{
  va_list arguments;

  va_start (arguments, object);
  for (const char *name; (name = va_arg (arguments, const char *)) != NULL;)
    json_object_set_int_member (object, name, va_arg (arguments, int));
  va_end (arguments);
}

static JsonObject *
add_layer (JsonArray *layers, const char *type, const char *name, gboolean hidden)
{
  JsonObject *object = cmz_json_append_object (layers);

  json_object_set_string_member (object, "type", type);
  json_object_set_string_member (object, "name", name);
  json_object_set_boolean_member (object, "visible", !hidden);
  set_numbers (object, "id", (int) json_array_get_length (layers), "x", 0, "y", 0, "opacity", 1,
               NULL);
  return object;
}

static void
write_tiles (const CmzTiled *tiled, const CmzTileLayer *layer, JsonObject *object)
{
  g_autofree char *data = cmz_tile_layer_encode (layer, tiled);

  set_numbers (object, "width", tiled->width, "height", tiled->height, NULL);
  write_property (object, layer->property);
  if (cmz_tiled_is_packed (tiled))
    {
      json_object_set_string_member (object, "encoding", "base64");
      json_object_set_string_member (object, "compression", "zlib");
      json_object_set_string_member (object, "data", data);
      return;
    }

  JsonArray *tiles = cmz_json_add_array (object, "data");
  for (char *c = data; *c != '\0'; c += strspn (c, ",\n"))
    json_array_add_int_element (tiles, g_ascii_strtoll (c, &c, 10));
}

static void
write_objects (const CmzTiled *tiled, const char *group, JsonArray *objects)
{
  for (guint i = 0; i < tiled->objects->len; i++)
    {
      const CmzTiledObject *mark = &g_array_index (tiled->objects, CmzTiledObject, i);

      if (!g_str_equal (mark->layer, group))
        continue;

      JsonObject *object = cmz_json_append_object (objects);
      json_object_set_string_member (object, "name", mark->name);
      json_object_set_string_member (object, "type", mark->type);
      json_object_set_boolean_member (object, "visible", TRUE);
      set_numbers (object, "id", (int) i + 1, "x", (int) mark->x - tiled->tile_width / 2, "y",
                   (int) mark->y - tiled->tile_height / 2, "width", tiled->tile_width, "height",
                   tiled->tile_height, "rotation", 0, NULL);
    }
}

void
cmz_tiled_json_write (const CmzTiled *tiled, FILE *stream)
{
  g_autoptr (JsonObject) root = json_object_new ();

  json_object_set_string_member (root, "type", "map");
  json_object_set_string_member (root, "version", "1.8");
  json_object_set_string_member (root, "orientation", "orthogonal");
  json_object_set_string_member (root, "renderorder", "right-down");
  json_object_set_boolean_member (root, "infinite", FALSE);
  set_numbers (root, "width", tiled->width, "height", tiled->height, "tilewidth", tiled->tile_width,
               "tileheight", tiled->tile_height, "nextlayerid", 2 * (int) tiled->layers->len + 1,
               "nextobjectid", (int) tiled->objects->len + 1, NULL);
  write_property (root, tiled->property);

  JsonObject *tileset = cmz_json_append_object (cmz_json_add_array (root, "tilesets"));
  json_object_set_string_member (tileset, "name", "comaze");
  json_object_set_string_member (tileset, "image", tiled->image);
  set_numbers (tileset, "firstgid", 1, "tilewidth", tiled->tile_width, "tileheight",
               tiled->tile_height, "columns", tiled->image_columns, "tilecount",
               tiled->image_columns * tiled->image_rows, "imagewidth",
               tiled->image_columns * tiled->tile_width, "imageheight",
               tiled->image_rows * tiled->tile_height, "margin", 0, "spacing", 0, NULL);

  JsonArray *layers = cmz_json_add_array (root, "layers");
  for (guint i = 0; i < tiled->layers->len; i++)
    {
      const CmzTileLayer *layer = tiled->layers->pdata[i];
      g_autofree char *group = g_strconcat (layer->name, CMZ_TILED_MARKS, NULL);

      write_tiles (tiled, layer, add_layer (layers, "tilelayer", layer->name, layer->hidden));
      if (layer->tiles == NULL)
        write_objects (tiled, group,
                       cmz_json_add_array (add_layer (layers, "objectgroup", group, layer->hidden),
                                           "objects"));
    }

  g_autofree char *text = cmz_json_to_string (root);
  fputs (text, stream);
}
