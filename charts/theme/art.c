#include "charts/theme/art.h"

#include "charts/theme/sprites.h"
#include "charts/theme/terrain.h"

void
cmz_draw_tile (cairo_t *cr, const CmzLayer *layer, guint8 number, int x, int y, int size)
{
  cairo_save (cr);
  cairo_rectangle (cr, x, y, size, size);
  cairo_clip (cr);
  cairo_translate (cr, x, y);
  cairo_scale (cr, size, size);
  if (cmz_layer_is_terrain (layer))
    cmz_draw_terrain (cr, layer, cmz_tile_decode (layer, number));
  else
    cmz_draw_sprite (cr, layer, cmz_tile_decode (layer, number));
  cairo_restore (cr);
}
