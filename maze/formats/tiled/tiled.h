/* Maps of the Tiled editor, as far as a maze needs them. TMX and JSON are two spellings of this. */

#pragma once

#include <stdio.h>

#include "maze/formats/read-context.h"

/* The custom property that holds what Tiled has no place for. */
#define CMZ_TILED_PROPERTY "comaze"
/* After the name of a tile layer, that of the object layer with its start, end and waypoints. */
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

  /* When it is read. */
  const char *encoding; /* interned, like the compression; "csv" also for a plain list */
  const char *compression;
  GArray *chunks;

  /* When it is written, borrowed: the map's walls, unless there are tiles laid out like its cells.
   */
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

  /* When it is written: the one tileset, whose first tile is the wall. */
  char *image;
  int image_columns;
  int image_rows;
} CmzTiled;

CmzTiled *cmz_tiled_new (void);
void cmz_tiled_free (CmzTiled *tiled);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzTiled, cmz_tiled_free)

/* NULL when there are absurdly many. */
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
/* As CSV or, for a large map, zlib in base64. */
gboolean cmz_tiled_is_packed (const CmzTiled *tiled);
char *cmz_tile_layer_encode (const CmzTileLayer *layer, const CmzTiled *tiled);

/* The layer that the options name, else the one named walls or collision, else the only one. */
const CmzTileLayer *cmz_tiled_find_walls (const CmzTiled *tiled, CmzReadContext *context,
                                          GError **error);
/* With a @size that is not 0 x 0, only so much of the layer's top left. */
CmzMap *cmz_tiled_get_map (const CmzTiled *tiled, const CmzTileLayer *layer, CmzPoint size,
                           CmzReadContext *context, GError **error);
