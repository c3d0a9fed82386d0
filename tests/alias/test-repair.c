#include "alias/repair.h"
#include "tests/support/support.h"

static void
test_repair (void)
{
  CmzRandom random = { .state = 1 };
  guint repaired = 0;

  for (guint round = 0; round < 200; round++)
    {
      g_autoptr (CmzChallenge) before = test_random_challenge (&random, 10, 1);

      before->min_steps = round % 4;
      cmz_challenge_get_alias (before, 0)->pinned = TRUE;
      g_autoptr (CmzChallenge) after = cmz_challenge_repair (before, NULL, NULL);
      if (after != NULL)
        {
          assert_alias_set (after);
          g_assert_true (cmz_challenge_get_alias (after, 0)->pinned);
          repaired += !cmz_challenge_equal (before, after);
        }
    }
  g_assert_cmpuint (repaired, >, 50);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/repair/random-sets", test_repair);
  return g_test_run ();
}
