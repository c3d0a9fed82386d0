#include <math.h>

#include "charts/style.h"
#include "tests/support/support.h"

/* Luminance and contrast are those of WCAG 2. */
static double
get_luminance (CmzColor color)
{
  static const double weights[] = { 0.0722, 0.7152, 0.2126 };
  double sum = 0;

  for (guint i = 0; i < G_N_ELEMENTS (weights); i++)
    {
      const double value = (color >> 8 * i & 0xff) / 255.0;

      sum += weights[i] * (value <= 0.04045 ? value / 12.92 : pow ((value + 0.055) / 1.055, 2.4));
    }
  return sum;
}

static double
get_contrast (CmzColor a, CmzColor b)
{
  const double ratio = (get_luminance (a) + 0.05) / (get_luminance (b) + 0.05);

  return fmax (ratio, 1 / ratio);
}

/* @window is libadwaita's background in that style. */
static void
assert_walls_stand_out (const CmzPalette *palette, CmzColor window)
{
  g_assert_cmpfloat (get_contrast (palette->wall, palette->room), >=, 4.5);
  g_assert_cmpfloat (get_contrast (palette->wall, palette->paper), >=, 4.5);
  g_assert_cmpfloat (get_contrast (palette->wall, window), >=, 4.5);
}

static void
test_walls (void)
{
  g_assert_cmpfloat_with_epsilon (get_contrast (0x000000, 0xffffff), 21, 1e-6);
  assert_walls_stand_out (&cmz_palette_light, 0xfafafa);
  assert_walls_stand_out (&cmz_palette_dark, 0x242424);
}

static void
test_paths_in_the_dark (void)
{
  for (guint i = 0; i < CMZ_N_SERIES; i++)
    g_assert_cmpfloat (get_contrast (cmz_palette_dark.series[i], cmz_palette_dark.room), >=, 4.5);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/contrast/walls", test_walls);
  g_test_add_func ("/contrast/paths-in-the-dark", test_paths_in_the_dark);
  return g_test_run ();
}
