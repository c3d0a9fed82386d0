#include "alias/giveaways.h"
#include "alias/play/par.h"
#include "optimizer/waypoints.h"
#include "tests/support/support.h"

static double
get_par (const CmzChallenge *challenge)
{
  g_autoptr (CmzPolicy) policy = cmz_policy_new (challenge, CMZ_PAR_BUDGET, NULL);
  double sum = 0;

  for (guint number = 0; number <= challenge->aliases->len; number++)
    sum += cmz_policy_walk (policy, number, 0, NULL);
  return sum;
}

static void
assert_letters (const CmzMap *map, const CmzMap *bare, guint count)
{
  g_autofree char *text = test_map_to_string (map);
  g_autofree char *expected = test_map_to_string (bare);

  for (guint i = 0; i < count; i++)
    {
      char *place = strchr (text, (int) ('a' + i));

      g_assert_nonnull (place);
      *place = '.';
    }
  g_assert_cmpstr (text, ==, expected);
}

static void
test_they_help_and_keep_the_zone (void)
{
  for (guint count = 1; count <= 9; count += 4)
    {
      g_autoptr (CmzChallenge) before = test_thesis_challenge (cmz_format_number (count).text);
      g_autoptr (CmzChallenge) after =
          cmz_place_waypoints (before, count, "1", &(CmzMonitor){ NULL }, NULL);
      g_autoptr (CmzChallenge) cleared =
          cmz_place_waypoints (after, 0, "1", &(CmzMonitor){ NULL }, NULL);

      assert_alias_set (after);
      g_assert_cmpfloat (get_par (after), <, get_par (before));
      g_assert_true (cmz_challenge_equal (cleared, before));
      g_assert_false (
          cmz_giveaways_has (cmz_challenge_find_giveaways (after), CMZ_GIVEAWAY_WAYPOINTS));
      for (guint number = 0; number <= after->aliases->len; number++)
        assert_letters (cmz_challenge_get_map (after, number),
                        cmz_challenge_get_map (before, number), count);
    }
}

static void
test_few_rooms (void)
{
  g_autoptr (CmzChallenge) before = test_challenge ("S...E/####. S...E/###..");
  g_autoptr (GError) error = NULL;

  before->min_steps = 3;
  g_autoptr (CmzChallenge) after =
      cmz_place_waypoints (before, 4, "1", &(CmzMonitor){ NULL }, NULL);
  assert_alias_set (after);
  g_assert_null (cmz_place_waypoints (before, 5, "1", &(CmzMonitor){ NULL }, &error));
  assert_failure (&error, CMZ_ERROR_IMPOSSIBLE, "4 or fewer");
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/waypoints/help-and-keep-the-zone", test_they_help_and_keep_the_zone);
  g_test_add_func ("/waypoints/few-rooms", test_few_rooms);
  return g_test_run ();
}
