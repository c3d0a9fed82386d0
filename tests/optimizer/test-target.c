#include "optimizer/design/target.h"
#include "tests/support/support.h"

static void
assert_target (const GArray *target, const char *steps)
{
  g_autoptr (GString) seen = g_string_new (NULL);

  for (guint i = 0; i < target->len; i++)
    g_string_append_printf (seen, "%s%u", i > 0 ? "," : "", cmz_target_get (target, i));
  g_assert_cmpstr (seen->str, ==, steps);
}

static void
test_spread_takes_the_nearest_steps (void)
{
  g_autoptr (GArray) target = cmz_target_new (CMZ_PRESET_STEADY, 4, 5, 12);

  /* Exactly, they would be 5, 7.33, 9.67 and 12. */
  assert_target (target, "5,7,10,12");
}

static void
test_stays_in_order (void)
{
  g_autoptr (GArray) target = cmz_target_parse ("9,3,12,5", NULL);

  assert_target (target, "3,5,9,12");
  cmz_target_move (target, 1, 10);
  assert_target (target, "3,10,10,12");
  cmz_target_move (target, 2, 2);
  assert_target (target, "2,2,2,12");
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/target/spread-takes-the-nearest-steps", test_spread_takes_the_nearest_steps);
  g_test_add_func ("/target/stays-in-order", test_stays_in_order);
  return g_test_run ();
}
