#include "charts/theme/dressed-view.h"

#include <math.h>

#include "charts/theme/art.h"

#define PICTURE_SIDE 800
#define MAX_PICTURE_CELL 40
/* Up to this many cells a side, a picture shows the art in full. */
#define MAX_DETAILED_SIDE 300
#define MIN_DETAILED_CELL 8

struct CmzDressedView
{
  CmzDressing *dressing;
  int size; /* of the tiles, in pixels */
  GHashTable *tiles;
};

CmzDressedView *
cmz_dressed_view_new (const CmzMap *map, const CmzTheme *theme)
{
  CmzDressedView *self = g_new0 (CmzDressedView, 1);

  self->dressing = cmz_dressing_new (map, theme);
  self->tiles = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  return self;
}

void
cmz_dressed_view_free (CmzDressedView *self)
{
  cmz_dressing_free (self->dressing);
  g_hash_table_unref (self->tiles);
  g_free (self);
}

static const guint32 *
get_pixels (CmzDressedView *self, guint layer, guint8 number)
{
  gpointer key = GUINT_TO_POINTER (layer << 8 | number);
  guint32 *pixels = g_hash_table_lookup (self->tiles, key);

  if (pixels != NULL)
    return pixels;
  pixels = g_new0 (guint32, (gsize) self->size * self->size);
  g_hash_table_insert (self->tiles, key, pixels);

  cairo_surface_t *surface = cairo_image_surface_create_for_data (
      (guint8 *) pixels, CAIRO_FORMAT_ARGB32, self->size, self->size, 4 * self->size);
  cairo_t *cr = cairo_create (surface);
  cmz_draw_tile (cr, &self->dressing->layers[layer], number, 0, 0, self->size);
  cmz_surface_close (surface, cr, NULL);
  return pixels;
}

/* Blends a premultiplied tile over @target, two colour channels at a time. With a call to cairo
 * for each tile, a large map would take longer than a frame. */
static void
lay_tile (guint32 *target, gsize stride, const guint32 *tile, int size)
{
  for (int y = 0; y < size; y++, target += stride, tile += size)
    for (int x = 0; x < size; x++)
      {
        const guint32 alpha = tile[x] >> 24;
        const guint32 rest = 256 - alpha - (alpha >> 7);

        target[x] = tile[x] + ((target[x] & 0xff00ff) * rest >> 8 & 0xff00ff)
                    + ((target[x] >> 8 & 0xff00ff) * rest & 0xff00ff00);
      }
}

/* Returns a new image of the tiles of every @step-th cell of @span. */
static cairo_surface_t *
compose (CmzDressedView *self, CmzSpan span, int step)
{
  const CmzDressing *dressing = self->dressing;
  const int columns = (span.last.x - span.first.x + step - 1) / step;
  const int rows = (span.last.y - span.first.y + step - 1) / step;
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, columns * self->size, rows * self->size);
  guint32 *pixels = (guint32 *) (gpointer) cairo_image_surface_get_data (image);
  const gsize stride = cairo_image_surface_get_stride (image) / sizeof *pixels;

  for (int y = 0; pixels != NULL && y < rows; y++)
    for (int x = 0; x < columns; x++)
      {
        const guint cell = cmz_map_index (
            dressing->map, (CmzPoint){ span.first.x + x * step, span.first.y + y * step });

        for (guint layer = 0; layer < dressing->n_layers; layer++)
          if (dressing->tiles[layer][cell] != 0)
            lay_tile (pixels + (y * stride + x) * self->size, stride,
                      get_pixels (self, layer, dressing->tiles[layer][cell]), self->size);
      }
  cairo_surface_mark_dirty (image);
  return image;
}

void
cmz_dressed_view_draw (CmzDressedView *self, cairo_t *cr, CmzView view, double density)
{
  const CmzSpan span = cmz_view_get_visible (view, self->dressing->map, cr);
  const CmzRect origin = cmz_view_get_cell (view, span.first);
  const int size = (int) ceil (view.cell * density);
  const int step = MAX (1, (int) (1 / (view.cell * density)));

  if (span.first.x >= span.last.x || span.first.y >= span.last.y)
    return;
  if (size != self->size)
    g_hash_table_remove_all (self->tiles);
  self->size = size;

  cairo_surface_t *image = compose (self, span, step);
  cairo_save (cr);
  cairo_translate (cr, origin.x, origin.y);
  cairo_scale (cr, view.cell * step / size, view.cell * step / size);
  cairo_set_source_surface (cr, image, 0, 0);
  cairo_paint (cr);
  cairo_restore (cr);
  cairo_surface_destroy (image);
}

static void
draw_picture (cairo_t *cr, CmzRect bounds, const CmzPalette *palette, gconstpointer data)
{
  CmzDressedView *self = (CmzDressedView *) data;
  const CmzMap *map = self->dressing->map;
  const CmzView view = { .x = bounds.x, .y = bounds.y, .cell = bounds.width / map->width };

  cmz_dressed_view_draw (self, cr, view, cmz_picture_get_density (bounds.width, bounds.height));
  cmz_draw_marks (cr, map, view, palette);
}

CmzPicture
cmz_dressed_view_get_picture (CmzDressedView *self)
{
  const CmzMap *map = self->dressing->map;
  const int side = MAX (map->width, map->height);
  const int least = MAX (1, MIN_DETAILED_CELL * MAX_DETAILED_SIDE / MAX (side, MAX_DETAILED_SIDE));
  const int cell = CLAMP (PICTURE_SIDE / side, least, MAX_PICTURE_CELL);

  return (CmzPicture){
    .width = cell * map->width, .height = cell * map->height, .draw = draw_picture, .data = self
  };
}
