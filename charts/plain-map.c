#include "charts/plain-map.h"

#define MARGIN 2
#define MAX_CELL 48

void
cmz_draw_plain_map (cairo_t *cr, const CmzMap *map, const CmzMap *other, CmzView view,
                    const CmzPalette *palette)
{
  cmz_draw_grid (cr, map, view, palette);
  if (other != NULL)
    cmz_draw_differences (cr, map, other, view, palette);
  cmz_draw_marks (cr, map, view, palette);
}

cairo_surface_t *
cmz_render_thumbnail (const CmzMap *map, const CmzMap *other, int width, int height, int scale,
                      const CmzPalette *palette)
{
  const CmzRect area = cmz_rect_shrink ((CmzRect){ 0, 0, width, height }, MARGIN);
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width * scale, height * scale);

  cairo_surface_set_device_scale (image, scale, scale);

  cairo_t *cr = cairo_create (image);
  cmz_draw_plain_map (cr, map, other, cmz_view_fit (map, area, MAX_CELL), palette);
  cairo_destroy (cr);
  cairo_surface_flush (image);
  return image;
}
