#include "charts/map-figure.h"
#include "charts/map-view.h"
#include "charts/pace-chart.h"
#include "tests/support/support.h"

static CmzColor
get_pixel (cairo_surface_t *image, double x, double y)
{
  const guint8 *row =
      cairo_image_surface_get_data (image) + (gsize) y * cairo_image_surface_get_stride (image);

  return ((const guint32 *) row)[(int) x] & 0xffffff;
}

static void
test_cells_read_back (void)
{
  CmzRandom random = { 1 };

  for (guint round = 0; round < 60; round++)
    {
      g_autoptr (CmzMap) map = test_random_map (&random, 30);
      const CmzView view = { 3, 5, 1 + round % 12 };
      cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 400, 400);
      cairo_t *cr = cairo_create (image);

      cmz_draw_grid (cr, map, view, &cmz_palette_light);
      for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
        for (p.x = 0; p.x < map->width; p.x++)
          {
            const CmzRect cell = cmz_view_get_cell (view, p);

            g_assert_cmphex (get_pixel (image, cell.x + view.cell / 2, cell.y + view.cell / 2), ==,
                             cmz_map_report (map, p) == CMZ_REPORT_WALL ? cmz_palette_light.wall
                                                                        : cmz_palette_light.room);
          }
      g_assert_true (cmz_surface_close (image, cr, NULL));
    }
}

static guint
count_pixels (const CmzPicture *picture, CmzColor color)
{
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) picture->width, (int) picture->height);
  cairo_t *cr = cairo_create (image);
  guint count = 0;

  picture->draw (cr, (CmzRect){ 0, 0, picture->width, picture->height }, &cmz_palette_light,
                 picture->data);
  /* The legend at the bottom shows every colour anyway. */
  for (int y = 0; y < picture->height - 80; y++)
    for (int x = 0; x < picture->width; x++)
      count += get_pixel (image, x, y) == color;
  g_assert_true (cmz_surface_close (image, cr, NULL));
  return count;
}

/* In a corridor all five paths are the same. */
static void
test_equal_paths_stay_apart (void)
{
  g_autoptr (CmzChallenge) challenge = test_challenge ("S......E/######## S.....E./########");
  g_autoptr (CmzAnalysis) analysis =
      cmz_analyze (challenge, CMZ_SEARCH_BACKTRACKING, CMZ_SEARCH_BUDGET, NULL, NULL);
  CmzMapFigure figure = { challenge->real };

  memcpy (figure.paths, analysis->paths, sizeof figure.paths);
  const CmzPicture pictures[] = { cmz_pace_chart_get_picture (analysis),
                                  cmz_map_figure_get_picture (&figure) };
  for (guint i = 0; i < G_N_ELEMENTS (pictures); i++)
    for (guint series = 0; series < CMZ_N_SERIES; series++)
      g_assert_cmpuint (count_pixels (&pictures[i], cmz_palette_light.series[series]), >, 100);
}

static void
test_ticks (void)
{
  g_assert_cmpfloat (cmz_plot_choose_step (1, 10, TRUE), ==, 1);
  g_assert_cmpfloat (cmz_plot_choose_step (14, 10, TRUE), ==, 2);
  g_assert_cmpfloat (cmz_plot_choose_step (1000, 8, TRUE), ==, 200);
  g_assert_cmpfloat_with_epsilon (cmz_plot_choose_step (0.4, 10, FALSE), 0.05, 1e-12);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/pictures/cells-read-back", test_cells_read_back);
  g_test_add_func ("/pictures/equal-paths-stay-apart", test_equal_paths_stay_apart);
  g_test_add_func ("/pictures/ticks", test_ticks);
  return g_test_run ();
}
