#include <math.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/formats/tiled/tiled.h"

#define MAX_DEPTH 100
#define MAX_CHUNKS 200000

typedef struct
{
  const char *const *names;
  const char *const *values;
} Attributes;

typedef struct
{
  CmzTiled *tiled;
  guint depth;
  guint skipped; /* the depth of the tileset that is being skipped, or 0 */
  double offsets[MAX_DEPTH][2];
  CmzTileLayer *layer;
  CmzChunk whole;  /* the size of that layer */
  char *group;     /* the name of the object layer */
  char **property; /* that is being read */
  GString *text;   /* of the chunk or property that is being read, or NULL */
  guint n_chunks;
} Parser;

static const char *
get (Attributes attributes, const char *name)
{
  for (guint i = 0; attributes.names[i] != NULL; i++)
    if (g_str_equal (attributes.names[i], name))
      return attributes.values[i];
  return "";
}

static double
get_number (Attributes attributes, const char *name)
{
  const double value = g_ascii_strtod (get (attributes, name), NULL);

  return isnan (value) ? 0 : CLAMP (value, -G_MAXINT, G_MAXINT);
}

static CmzChunk
get_chunk (Attributes attributes)
{
  return (CmzChunk){ .x = (int) get_number (attributes, "x"),
                     .y = (int) get_number (attributes, "y"),
                     .width = (int) get_number (attributes, "width"),
                     .height = (int) get_number (attributes, "height") };
}

static void
begin_text (Parser *parser, const char *text)
{
  parser->text = parser->text != NULL ? g_string_assign (parser->text, text) : g_string_new (text);
}

static void
begin_map (CmzTiled *tiled, const char *element, Attributes attributes, GError **error)
{
  if (!g_str_equal (element, "map"))
    {
      g_set_error (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
                   _ ("This XML is a <%s>, and not a Tiled <map>"), element);
      return;
    }
  tiled->width = (int) get_number (attributes, "width");
  tiled->height = (int) get_number (attributes, "height");
  tiled->tile_width = (int) get_number (attributes, "tilewidth");
  tiled->tile_height = (int) get_number (attributes, "tileheight");
  tiled->infinite = get_number (attributes, "infinite") != 0;
  cmz_tiled_check (tiled, get (attributes, "orientation"), error);
}

static void
begin_in_layer (Parser *parser, const char *element, Attributes attributes, GError **error)
{
  if (g_str_equal (element, "data"))
    {
      parser->layer->encoding = g_intern_string (
          *get (attributes, "encoding") != '\0' ? get (attributes, "encoding") : "csv");
      parser->layer->compression = g_intern_string (get (attributes, "compression"));
      begin_text (parser, "");
    }
  else if (g_str_equal (element, "chunk"))
    {
      parser->whole = get_chunk (attributes);
      begin_text (parser, "");
      if (++parser->n_chunks > MAX_CHUNKS)
        g_set_error (error, CMZ_ERROR, CMZ_ERROR_LIMIT,
                     _ ("There are too many chunks: the limit is %d"), MAX_CHUNKS);
    }
  else if (g_str_equal (element, "tile") && parser->text != NULL)
    g_string_append_c (g_string_append (parser->text, *get (attributes, "gid") != '\0'
                                                          ? get (attributes, "gid")
                                                          : "0"),
                       ',');
}

static void
begin_in_map (Parser *parser, const char *element, Attributes attributes, GError **error)
{
  const double *offset = parser->offsets[parser->depth];

  if (g_str_equal (element, "tileset"))
    parser->skipped = parser->depth;
  else if (g_str_equal (element, "layer")
           && (parser->layer = cmz_tiled_add_layer (parser->tiled, get (attributes, "name"), error))
                  != NULL)
    {
      parser->layer->offset_x = offset[0];
      parser->layer->offset_y = offset[1];
      parser->whole = (CmzChunk){
        .x = 0, .y = 0, .width = parser->tiled->width, .height = parser->tiled->height
      };
    }
  else if (g_str_equal (element, "objectgroup"))
    {
      g_free (parser->group);
      parser->group = g_strdup (get (attributes, "name"));
    }
  else if (g_str_equal (element, "object") && parser->group != NULL)
    cmz_tiled_add_object (parser->tiled, parser->group, get (attributes, "name"),
                          get (attributes, *get (attributes, "type") != '\0' ? "type" : "class"),
                          (double[]){ offset[0] + get_number (attributes, "x"),
                                      offset[1] + get_number (attributes, "y"),
                                      get_number (attributes, "width"),
                                      get_number (attributes, "height") },
                          *get (attributes, "gid") != '\0');
}

static void
on_start (GMarkupParseContext *context, const char *element, const char **names,
          const char **values, gpointer data, GError **error)
{
  const Attributes attributes = { .names = names, .values = values };
  Parser *parser = data;

  if (++parser->depth == MAX_DEPTH)
    {
      g_set_error (error, CMZ_ERROR, CMZ_ERROR_LIMIT,
                   _ ("The file is nested too deeply: the limit is %d levels"), MAX_DEPTH);
      return;
    }
  if (parser->skipped > 0)
    return;

  parser->offsets[parser->depth][0] =
      parser->offsets[parser->depth - 1][0] + get_number (attributes, "offsetx");
  parser->offsets[parser->depth][1] =
      parser->offsets[parser->depth - 1][1] + get_number (attributes, "offsety");
  if (parser->depth == 1)
    begin_map (parser->tiled, element, attributes, error);
  else if (g_str_equal (element, "property")
           && g_str_equal (get (attributes, "name"), CMZ_TILED_PROPERTY)
           && (parser->layer != NULL || parser->depth == 3))
    {
      parser->property =
          parser->layer != NULL ? &parser->layer->property : &parser->tiled->property;
      begin_text (parser, get (attributes, "value"));
    }
  else if (parser->layer != NULL)
    begin_in_layer (parser, element, attributes, error);
  else
    begin_in_map (parser, element, attributes, error);
}

static void
on_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data,
         GError **error)
{
  const Parser *parser = data;

  if (parser->text != NULL)
    g_string_append_len (parser->text, text, (gssize) length);
}

static void
on_end (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Parser *parser = data;

  if (parser->skipped == parser->depth--)
    parser->skipped = 0;
  else if (g_str_equal (element, "layer"))
    parser->layer = NULL;
  else if (parser->text != NULL && parser->property != NULL)
    {
      g_free (*parser->property);
      *g_steal_pointer (&parser->property) = g_string_free (g_steal_pointer (&parser->text), FALSE);
    }
  else if (parser->text != NULL && parser->layer != NULL
           && g_str_equal (element, parser->tiled->infinite ? "chunk" : "data"))
    {
      parser->whole.data = g_string_free (g_steal_pointer (&parser->text), FALSE);
      g_array_append_val (parser->layer->chunks, parser->whole);
    }
}

CmzTiled *
cmz_tmx_read (const char *text, GError **error)
{
  static const GMarkupParser handlers = { .start_element = on_start,
                                          .end_element = on_end,
                                          .text = on_text };
  g_autoptr (CmzTiled) tiled = cmz_tiled_new ();
  g_autoptr (GError) cause = NULL;
  Parser parser = { .tiled = tiled };
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&handlers, G_MARKUP_TREAT_CDATA_AS_TEXT, &parser, NULL);

  if (g_markup_parse_context_parse (context, text, -1, &cause))
    g_markup_parse_context_end_parse (context, &cause);
  g_free (parser.group);
  if (parser.text != NULL)
    g_string_free (parser.text, TRUE);

  if (cause == NULL)
    return g_steal_pointer (&tiled);
  if (cause->domain == CMZ_ERROR)
    g_propagate_error (error, g_steal_pointer (&cause));
  else
    g_set_error (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
                 _ ("The XML is damaged or cut off: save it again from Tiled. %s"), cause->message);
  return NULL;
}

static void G_GNUC_PRINTF (2, 3) print (FILE *stream, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *escaped = g_markup_vprintf_escaped (format, arguments);
  va_end (arguments);

  /* XML has no way to write these two. */
  g_autoptr (GString) text = g_string_new (escaped);
  g_string_replace (text, "\uFFFE", "\uFFFD", 0);
  g_string_replace (text, "\uFFFF", "\uFFFD", 0);
  fputs (text->str, stream);
}

static void
write_property (FILE *stream, const char *indent, const char *property)
{
  if (property != NULL)
    print (stream,
           "%s<properties>\n%s <property name=\"" CMZ_TILED_PROPERTY
           "\">%s</property>\n%s</properties>\n",
           indent, indent, property, indent);
}

static void
write_objects (const CmzTiled *tiled, const CmzTileLayer *layer, guint id, FILE *stream)
{
  g_autofree char *group = g_strconcat (layer->name, CMZ_TILED_MARKS, NULL);

  print (stream, " <objectgroup id=\"%u\" name=\"%s\" visible=\"%d\">\n", id, group,
         !layer->hidden);
  for (guint i = 0; i < tiled->objects->len; i++)
    {
      const CmzTiledObject *object = &g_array_index (tiled->objects, CmzTiledObject, i);

      if (g_str_equal (object->layer, group))
        print (stream,
               "  <object id=\"%u\" name=\"%s\" type=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" "
               "height=\"%d\"/>\n",
               i + 1, object->name, object->type, (int) object->x - tiled->tile_width / 2,
               (int) object->y - tiled->tile_height / 2, tiled->tile_width, tiled->tile_height);
    }
  fputs (" </objectgroup>\n", stream);
}

void
cmz_tmx_write (const CmzTiled *tiled, FILE *stream)
{
  print (
      stream,
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<map version=\"1.8\" orientation=\"orthogonal\" "
      "renderorder=\"right-down\" width=\"%d\" height=\"%d\" tilewidth=\"%d\" tileheight=\"%d\" "
      "infinite=\"0\" nextlayerid=\"%u\" nextobjectid=\"%u\">\n",
      tiled->width, tiled->height, tiled->tile_width, tiled->tile_height,
      2 * tiled->layers->len + 1, tiled->objects->len + 1);
  write_property (stream, " ", tiled->property);
  print (stream,
         " <tileset firstgid=\"1\" name=\"comaze\" tilewidth=\"%d\" tileheight=\"%d\" "
         "tilecount=\"%d\" columns=\"%d\">\n  <image source=\"%s\" width=\"%d\" height=\"%d\"/>\n "
         "</tileset>\n",
         tiled->tile_width, tiled->tile_height, tiled->image_columns * tiled->image_rows,
         tiled->image_columns, tiled->image, tiled->image_columns * tiled->tile_width,
         tiled->image_rows * tiled->tile_height);

  for (guint i = 0; i < tiled->layers->len; i++)
    {
      const CmzTileLayer *layer = tiled->layers->pdata[i];
      g_autofree char *data = cmz_tile_layer_encode (layer, tiled);

      print (stream, " <layer id=\"%u\" name=\"%s\" width=\"%d\" height=\"%d\" visible=\"%d\">\n",
             2 * i + 1, layer->name, tiled->width, tiled->height, !layer->hidden);
      write_property (stream, "  ", layer->property);
      fprintf (stream, "  <data encoding=%s>\n%s\n  </data>\n </layer>\n",
               cmz_tiled_is_packed (tiled) ? "\"base64\" compression=\"zlib\"" : "\"csv\"", data);
      if (layer->tiles == NULL)
        write_objects (tiled, layer, 2 * i + 2, stream);
    }
  fputs ("</map>\n", stream);
}
