#include "charts/theme/shapes.h"

void
cmz_draw_spot (cairo_t *cr, double x, double y, double width, double height, CmzColor color,
               double alpha)
{
  cairo_save (cr);
  cairo_translate (cr, x, y);
  cairo_scale (cr, width / 2, height / 2);
  cairo_arc (cr, 0, 0, 1, 0, 2 * G_PI);
  cairo_restore (cr);
  cmz_set_color (cr, color, alpha);
  cairo_fill (cr);
}

void
cmz_stroke_round (cairo_t *cr, double width, CmzColor color, double alpha)
{
  cairo_set_line_width (cr, width);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cmz_set_color (cr, color, alpha);
  cairo_stroke (cr);
}
