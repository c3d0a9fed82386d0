#include "tests/support/drawn-mazes.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <math.h>

#include "maze/flood.h"

static void
set_wall (CmzMap *map, CmzPoint p, gboolean is_wall)
{
  cmz_map_put (map, cmz_map_index (map, p), is_wall);
}

/* The sidewinder method: each run of corridors along a row has one opening to the north. */
CmzMap *
test_corridor_maze (CmzRandom *random, int columns, int rows, gboolean has_gaps)
{
  CmzMap *map = cmz_map_new (2 * columns + 1, 2 * rows + 1);

  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      set_wall (map, p, p.x % 2 == 0 || p.y % 2 == 0);
  for (int y = 0; y < rows; y++)
    for (int x = 0, first = 0; x < columns; x++)
      {
        if (x + 1 < columns && (y == 0 || cmz_random_below (random, 5) < 3))
          set_wall (map, (CmzPoint){ 2 * x + 2, 2 * y + 1 }, FALSE);
        else if (y > 0)
          {
            const int up = first + (int) cmz_random_below (random, x - first + 1);

            set_wall (map, (CmzPoint){ 2 * up + 1, 2 * y }, FALSE);
            first = x + 1;
          }
      }

  const int inset = !has_gaps;
  const int start = 1 + 2 * (int) cmz_random_below (random, columns);
  const int end = 1 + 2 * (int) cmz_random_below (random, columns);
  cmz_map_set_ends (map, (CmzPoint){ start, inset }, (CmzPoint){ end, map->height - 1 - inset });
  return map;
}

static gboolean
one_in (CmzRandom *random, guint n)
{
  return cmz_random_below (random, n) == 0;
}

TestStyle
test_random_style (CmzRandom *random, gboolean has_blocks)
{
  static const guint32 colors[][2] = {
    { 0xff000000, 0xffffffff }, { 0xff000000, 0xffffffff }, { 0xff999999, 0xffffffff },
    { 0xffffffff, 0xff000000 }, { 0xff202080, 0xfffdf6e3 }, { 0xffe0e0e0, 0xff282c34 },
    { 0xff333333, 0xffcccccc }, { 0xff000000, 0x00000000 }, { 0xffffffff, 0x00000000 },
  };
  const guint32 *pair = colors[cmz_random_below (random, G_N_ELEMENTS (colors))];
  TestStyle style = { .wall_color = pair[0], .floor_color = pair[1], .stretch = 1 };

  style.corridor = 8 + 16 * cmz_random_fraction (random);
  style.wall = 1 + (style.corridor / 2 - 1) * pow (cmz_random_fraction (random), 2);
  if (one_in (random, 2))
    {
      style.corridor = round (style.corridor);
      style.wall = round (style.wall);
    }
  style.wall = has_blocks ? style.corridor : style.wall;
  style.stretch += one_in (random, 5) ? 0.3 * cmz_random_fraction (random) : 0;
  style.margin = one_in (random, 3) ? 0 : 40 * cmz_random_fraction (random);
  style.is_smooth = one_in (random, 2);
  style.has_frame = style.margin > 12 && one_in (random, 3);
  style.has_title = style.margin > 24 && one_in (random, 2);
  style.has_grid_lines = one_in (random, 5);
  style.has_route = one_in (random, 4);
  style.has_spots = one_in (random, 3);
  style.jpeg_quality =
      pair[1] != 0 && one_in (random, 3) ? 60 + (int) cmz_random_below (random, 36) : 0;
  style.has_ticks = style.margin > 16 && one_in (random, 6);
  return style;
}

char *
test_describe_style (const TestStyle *style)
{
  return g_strdup_printf (
      "wall %.2f, corridor %.2f, stretch %.2f, margin %.1f, %08x on %08x, "
      "smooth %d, frame %d, title %d, ticks %d, grid %d, route %d, spots %d, JPEG %d",
      style->wall, style->corridor, style->stretch, style->margin, style->wall_color,
      style->floor_color, style->is_smooth, style->has_frame, style->has_title, style->has_ticks,
      style->has_grid_lines, style->has_route, style->has_spots, style->jpeg_quality);
}

/* Where column or row @i begins. Half a cell further is its middle. */
static double
get_place (const TestStyle *style, int i, double further)
{
  return ceil (i / 2.0) * style->wall + floor (i / 2.0) * style->corridor
         + further * (i % 2 == 0 ? style->wall : style->corridor);
}

static void
set_color (cairo_t *cr, guint32 color, double alpha)
{
  cairo_set_source_rgba (cr, (color >> 16 & 0xff) / 255.0, (color >> 8 & 0xff) / 255.0,
                         (color & 0xff) / 255.0, alpha * (color >> 24) / 255);
}

static void
draw_grid_lines (cairo_t *cr, const CmzMap *map, const TestStyle *style)
{
  const gboolean has_blocks = style->wall == style->corridor;
  const int step = has_blocks ? 1 : 2;
  const double further = has_blocks ? 0 : 0.5;

  for (int x = step; x < map->width; x += step)
    cairo_rectangle (cr, get_place (style, x, further) - 0.5, 0, 1,
                     get_place (style, map->height, 0));
  for (int y = step; y < map->height; y += step)
    cairo_rectangle (cr, 0, get_place (style, y, further) - 0.5, get_place (style, map->width, 0),
                     1);
  set_color (cr, style->wall_color, 0.2);
  cairo_fill (cr);
}

static void
draw_route (cairo_t *cr, const CmzMap *map, const TestStyle *style)
{
  g_autoptr (CmzFlood) flood = cmz_flood_new (map);

  cmz_flood_run (flood, map);
  for (guint step = 0; flood->steps != CMZ_UNREACHED && step <= flood->steps; step++)
    {
      const CmzPoint p = cmz_map_point (map, flood->route[step]);

      cairo_line_to (cr, get_place (style, p.x, 0.5), get_place (style, p.y, 0.5));
    }
  set_color (cr, style->has_spots ? 0xffffa000 : 0xffff0000, 1);
  cairo_set_line_width (cr, style->corridor / 4);
  cairo_stroke (cr);
}

static void
draw_spot (cairo_t *cr, const TestStyle *style, CmzPoint p, guint32 color)
{
  cairo_arc (cr, get_place (style, p.x, 0.5), get_place (style, p.y, 0.5), 0.4 * style->corridor, 0,
             2 * G_PI);
  set_color (cr, color, 1);
  cairo_fill (cr);
}

static void
draw_maze (cairo_t *cr, const CmzMap *map, const TestStyle *style)
{
  if (style->has_grid_lines)
    draw_grid_lines (cr, map, style);
  set_color (cr, style->wall_color, 1);
  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      if (cmz_map_is_wall (map, cmz_map_index (map, p)))
        cairo_rectangle (cr, get_place (style, p.x, 0), get_place (style, p.y, 0),
                         p.x % 2 == 0 ? style->wall : style->corridor,
                         p.y % 2 == 0 ? style->wall : style->corridor);
  for (int y = 0; style->has_ticks && y < map->height; y += 6)
    cairo_rectangle (cr, -6, get_place (style, y, 0.5) - 0.5, 6, 1);
  cairo_fill (cr);
  if (style->has_route)
    draw_route (cr, map, style);
  if (style->has_spots)
    {
      draw_spot (cr, style, map->start, 0xff00b020);
      draw_spot (cr, style, map->end, 0xffe01010);
    }
}

static GBytes *
encode (cairo_surface_t *surface, int jpeg_quality)
{
  const int width = cairo_image_surface_get_width (surface);
  const int height = cairo_image_surface_get_height (surface);
  const guint32 *from = (const guint32 *) cairo_image_surface_get_data (surface);
  g_autoptr (GdkPixbuf) pixbuf = gdk_pixbuf_new (GDK_COLORSPACE_RGB, TRUE, 8, width, height);
  g_autofree char *quality = g_strdup_printf ("%d", jpeg_quality);
  guint8 *to = gdk_pixbuf_get_pixels (pixbuf);
  char *data = NULL;
  gsize size = 0;

  for (gsize i = 0; i < (gsize) width * height; i++)
    {
      const guint32 alpha = from[i] >> 24;

      for (int shift = 16; shift >= 0; shift -= 8)
        *to++ = (from[i] >> shift & 0xff) * 0xff / MAX (1, alpha);
      *to++ = alpha;
    }
  g_assert_true (jpeg_quality > 0 ? gdk_pixbuf_save_to_buffer (pixbuf, &data, &size, "jpeg", NULL,
                                                               "quality", quality, NULL)
                                  : gdk_pixbuf_save_to_buffer (pixbuf, &data, &size, "png", NULL,
                                                               "compression", "1", NULL));
  return g_bytes_new_take (data, size);
}

GBytes *
test_draw_maze (const CmzMap *map, const TestStyle *style)
{
  const int width = (int) round (get_place (style, map->width, 0) + 2 * style->margin);
  const int height =
      (int) round (get_place (style, map->height, 0) * style->stretch + 2 * style->margin);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  cairo_t *cr = cairo_create (surface);

  set_color (cr, style->floor_color, 1);
  cairo_paint (cr);
  set_color (cr, style->wall_color, 1);
  if (style->has_frame)
    {
      cairo_rectangle (cr, 3, 3, width - 6, height - 6);
      cairo_stroke (cr);
    }
  if (style->has_title)
    {
      cairo_move_to (cr, style->margin, 17);
      cairo_set_font_size (cr, 12);
      cairo_show_text (cr, "Maze 27");
      cairo_new_path (cr);
    }
  cairo_set_antialias (cr, style->is_smooth ? CAIRO_ANTIALIAS_DEFAULT : CAIRO_ANTIALIAS_NONE);
  cairo_translate (cr, style->margin, style->margin);
  cairo_scale (cr, 1, style->stretch);
  draw_maze (cr, map, style);
  cairo_destroy (cr);
  cairo_surface_flush (surface);

  GBytes *file = encode (surface, style->jpeg_quality);
  cairo_surface_destroy (surface);
  return file;
}
