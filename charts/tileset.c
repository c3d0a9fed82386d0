#include "charts/tileset.h"

#include "charts/picture.h"

struct CmzTileset
{
  int columns;
  int rows;
};

CmzTileset *
cmz_tileset_new (const CmzChallenge *challenge, CmzTiled *tiled, GError **error)
{
  CmzTileset *tileset = g_new (CmzTileset, 1);

  *tileset = (CmzTileset){ 1, 1 };
  tiled->image_columns = tileset->columns;
  tiled->image_rows = tileset->rows;
  return tileset;
}

void
cmz_tileset_free (CmzTileset *tileset)
{
  g_free (tileset);
}

gboolean
cmz_tileset_write (const CmzTileset *tileset, FILE *stream, GError **error)
{
  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, tileset->columns * CMZ_TILE_SIZE, tileset->rows * CMZ_TILE_SIZE);
  cairo_t *cr = cairo_create (surface);

  cmz_set_color (cr, cmz_palette_light.wall, 1);
  cairo_rectangle (cr, 0, 0, CMZ_TILE_SIZE, CMZ_TILE_SIZE);
  cairo_fill (cr);
  return cmz_image_write (surface, cr, stream, error);
}
