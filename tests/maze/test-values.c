#include <math.h>

#include "maze/base/summary.h"
#include "maze/coordinates.h"
#include "tests/support/support.h"

static void
test_shares (void)
{
  static const char *const good[] = { "0.45", "0,45", "45%", ".45" };
  static const char *const bad[] = { "1.5", "-0.1", "101%", "", "nan", "0.4.5", "half", "0x0" };
  g_autoptr (GError) error = NULL;
  double value;

  for (guint i = 0; i < G_N_ELEMENTS (good); i++)
    {
      g_assert_true (cmz_parse_share (good[i], &value, NULL));
      g_assert_cmpfloat (value, ==, 0.45);
    }
  for (guint i = 0; i < G_N_ELEMENTS (bad); i++)
    {
      g_assert_false (cmz_parse_share (bad[i], &value, &error));
      assert_failure (&error, CMZ_ERROR_USAGE, bad[i]);
    }
  g_assert_cmpuint (cmz_share_of (0.29, 100), ==, 29);
}

static void
test_sizes (void)
{
  static const char *const bad[] = { "1x1", "0x5",   "4097x2",        "8x",
                                     "x",   "8x8x8", "99999999999x2", "-3x4" };
  int width;
  int height;

  g_assert_true (cmz_parse_size ("12x7", &width, &height, NULL));
  g_assert_true (width == 12 && height == 7);
  for (guint i = 0; i < G_N_ELEMENTS (bad); i++)
    g_assert_false (cmz_parse_size (bad[i], &width, &height, NULL));
}

static void
test_numbers_read_back (void)
{
  CmzRandom random = { .state = 1 };

  g_assert_cmpstr (cmz_format_number (0.1).text, ==, "0.1");
  g_assert_cmpstr (cmz_format_number (300).text, ==, "300");
  for (guint round = 0; round < 1000; round++)
    {
      const double value = cmz_random_fraction (&random) / cmz_random_fraction (&random);

      g_assert_cmpfloat (g_ascii_strtod (cmz_format_number (value).text, NULL), ==, value);
    }
}

static void
test_rounding (void)
{
  g_assert_cmpstr (cmz_format_rounded (2.0 / 3).text, ==, "0.667");
  g_assert_cmpstr (cmz_format_rounded (1234.4).text, ==, "1234");
  g_assert_cmpstr (cmz_format_rounded (1234.6).text, ==, "1235");
}

static void
test_summary (void)
{
  double values[] = { 30, NAN, 10, 100, 20 };
  const CmzSummary summary = cmz_summarize (values, G_N_ELEMENTS (values));

  g_assert_cmpfloat (summary.mean, ==, 40);
  g_assert_cmpfloat (summary.min, ==, 10);
  g_assert_cmpfloat (summary.lower_quartile, ==, 17.5);
  g_assert_cmpfloat (summary.median, ==, 25);
  g_assert_cmpfloat (summary.upper_quartile, ==, 47.5);
  g_assert_cmpfloat (summary.max, ==, 100);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/values/shares", test_shares);
  g_test_add_func ("/values/sizes", test_sizes);
  g_test_add_func ("/values/numbers-read-back", test_numbers_read_back);
  g_test_add_func ("/values/rounding", test_rounding);
  g_test_add_func ("/values/summary", test_summary);
  return g_test_run ();
}
