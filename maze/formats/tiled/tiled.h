/* Maps of the Tiled editor, as far as a maze needs them. Both TMX and JSON files are read into
 * these structures, and written from them.
 *
 * The caller frees a returned CmzTiled with cmz_tiled_free(), a map with cmz_map_unref(), and
 * text or tile numbers with g_free(). A layer belongs to its CmzTiled. A function with an @error
 * returns NULL or FALSE when it fails. */

#pragma once

#include <stdio.h>

#include "maze/formats/read-context.h"

/* The custom property that holds what Tiled has no place for. */
#define CMZ_TILED_PROPERTY "comaze"
/* A tile layer's name with this suffix names the object layer of its start, end and waypoints. */
#define CMZ_TILED_MARKS " marks"

/* Tiles that are still encoded: only the layers that are needed are ever unpacked. */
typedef struct
{
  int x;
  int y;
  int width;
  int height;
  char *data;
} CmzChunk;

typedef struct
{
  char *name;
  char *property;
  double offset_x; /* in pixels, with those of its groups */
  double offset_y;

  /* These are set by the readers. */
  const char *encoding; /* interned, like the compression; "csv" also for a plain list */
  const char *compression;
  GArray *chunks;

  /* These are for the writers, and are borrowed. The layer shows the walls of `map`, or `tiles`
   * if that is not NULL, which is laid out like the map's cells. */
  const CmzMap *map;
  const guint8 *tiles;
  guint tiles_before; /* in the tileset */
  gboolean hidden;
} CmzTileLayer;

typedef struct
{
  char *layer; /* the name of its object layer */
  char *name;
  char *type;
  double x; /* of its middle, in pixels */
  double y;
} CmzTiledObject;

typedef struct
{
  int width;
  int height;
  int tile_width;
  int tile_height;
  gboolean infinite;
  char *property;
  GPtrArray *layers;
  GArray *objects;

  /* These are for the writers, and describe the only tileset, whose first tile is the wall. */
  char *image;
  int image_columns;
  int image_rows;
} CmzTiled;

CmzTiled *cmz_tiled_new (void);
void cmz_tiled_free (CmzTiled *tiled);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzTiled, cmz_tiled_free)

/* Adds an empty layer. Fails when the map has too many. */
CmzTileLayer *cmz_tiled_add_layer (CmzTiled *tiled, const char *name, GError **error);
/* Keeps an object only if it could be a mark. @box is x, y, width and height. */
void cmz_tiled_add_object (CmzTiled *tiled, const char *layer, const char *name, const char *type,
                           const double box[4], gboolean is_tile);
/* Adds a layer of walls, and the objects for its marks. */
CmzTileLayer *cmz_tiled_add_map (CmzTiled *tiled, const char *name, const CmzMap *map);
gboolean cmz_tiled_check (const CmzTiled *tiled, const char *orientation, GError **error);

/* Both take the result of cmz_decode_text(). */
CmzTiled *cmz_tmx_read (const char *text, GError **error);
CmzTiled *cmz_tiled_json_read (const char *text, GError **error);
void cmz_tmx_write (const CmzTiled *tiled, FILE *stream);
void cmz_tiled_json_write (const CmzTiled *tiled, FILE *stream);

/* The tile numbers of a chunk, without their flip flags. */
guint32 *cmz_chunk_decode (const CmzChunk *chunk, const CmzTileLayer *layer, GError **error);
/* Layers are encoded as CSV, except that those of a large map are packed with zlib and base64. */
gboolean cmz_tiled_is_packed (const CmzTiled *tiled);
char *cmz_tile_layer_encode (const CmzTileLayer *layer, const CmzTiled *tiled);

/* The layer that the options name, else the one named walls or collision, else the only one. */
const CmzTileLayer *cmz_tiled_find_walls (const CmzTiled *tiled, CmzReadContext *context,
                                          GError **error);
/* Converts @layer to a map. Unless @size is 0 x 0, only that much of the top left is taken. */
CmzMap *cmz_tiled_get_map (const CmzTiled *tiled, const CmzTileLayer *layer, CmzPoint size,
                           CmzReadContext *context, GError **error);
