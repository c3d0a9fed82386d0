#include <math.h>

#include "alias/pool.h"
#include "maze/distance.h"
#include "tests/support/support.h"

static int
get_sign (const CmzMap *a, const CmzMap *b, CmzPoint p)
{
  const CmzPoint q = cmz_map_overlay (a, b, p);

  if (!cmz_map_contains (a, p) || !cmz_map_contains (b, q))
    return 0;
  return (cmz_map_report (a, p) == CMZ_REPORT_WALL) - (cmz_map_report (b, q) == CMZ_REPORT_WALL);
}

static void
test_distance_against_double_sum (void)
{
  CmzRandom random = { .state = 1 };

  for (guint round = 0; round < 200; round++)
    {
      g_autoptr (CmzMap) a = test_random_map (&random, round % 4 == 0 ? 200 : 10);
      g_autoptr (CmzMap) b = test_random_map (&random, round % 4 == 0 ? 200 : 10);
      double sum = 0;

      for (CmzPoint p = { 0, 0 }; p.y < a->height; p.y++)
        for (p.x = 0; p.x < a->width; p.x++)
          for (int dy = -1; dy <= 1; dy++)
            for (int dx = -1; dx <= 1; dx++)
              sum += exp (-(dx * dx + dy * dy) / 1.5) * get_sign (a, b, p)
                     * get_sign (a, b, (CmzPoint){ p.x + dx, p.y + dy });
      g_assert_cmpfloat_with_epsilon (cmz_map_distance (a, b), sqrt (fmax (0, sum)), 1e-6);
      g_assert_cmpfloat (cmz_map_distance (a, b), ==, cmz_map_distance (b, a));
    }
}

static void
test_promises (void)
{
  CmzRandom random = { .state = 2 };
  guint made = 0;

  for (guint round = 0; round < 150; round++)
    {
      g_autoptr (CmzChallenge) input = test_random_challenge (&random, 12, 0);
      g_autoptr (GError) error = NULL;

      input->min_steps = round % 5;
      input->settings = (CmzAliasSettings){ .count = 6,
                                            .kind = round % CMZ_N_KINDS,
                                            .pool = 30,
                                            .autosolve = round % 2 == 0,
                                            .seed = "seed" };
      g_autoptr (CmzChallenge) challenge = cmz_challenge_generate_aliases (input, NULL, &error);
      if (challenge == NULL)
        {
          g_assert_error (error, CMZ_ERROR, CMZ_ERROR_IMPOSSIBLE);
          continue;
        }
      g_assert_cmpuint (challenge->aliases->len, ==, 6);
      assert_alias_set (challenge);
      made++;
    }
  g_assert_cmpuint (made, >, 100);
}

static double
get_distance (const CmzChallenge *challenge, guint alias)
{
  return cmz_map_distance (challenge->real, cmz_challenge_get_alias (challenge, alias)->map);
}

static void
test_kinds (void)
{
  g_autoptr (CmzChallenge) similar = test_thesis_challenge ("1");

  similar->settings.kind = CMZ_KIND_NOVEL;
  g_autoptr (CmzChallenge) novel = cmz_challenge_generate_aliases (similar, NULL, NULL);
  similar->settings.kind = CMZ_KIND_BOTH;
  g_autoptr (CmzChallenge) both = cmz_challenge_generate_aliases (similar, NULL, NULL);

  g_assert_cmpfloat (get_distance (similar, 4), <, get_distance (novel, 4));
  for (guint i = 1; i < 5; i++)
    {
      g_assert_cmpfloat (get_distance (similar, i - 1), <=, get_distance (similar, i));
      g_assert_cmpfloat (get_distance (novel, i - 1), >=, get_distance (novel, i));
      g_assert_cmpfloat (get_distance (both, i), ==, get_distance (i % 2 ? novel : similar, i / 2));
    }
}

static void
test_pins_stay (void)
{
  g_autoptr (CmzChallenge) before = test_thesis_challenge ("1");

  cmz_challenge_get_alias (before, 3)->pinned = TRUE;
  g_autoptr (CmzChallenge) after = cmz_challenge_generate_aliases (before, NULL, NULL);
  g_assert_true (cmz_challenge_get_alias (after, 0)->map
                 == cmz_challenge_get_alias (before, 3)->map);
  g_assert_cmpuint (after->aliases->len, ==, 5);
  assert_alias_set (after);
}

/* Or the real map would be the one whose start and end lie on a coast. */
static void
test_islands_share_their_coasts (void)
{
  g_autoptr (CmzMap) frame = cmz_map_new (32, 32);
  guint n_walls = 0;
  CmzRecipe recipe;

  cmz_recipe_init (&recipe, &cmz_generator_islands, "3");
  g_autoptr (CmzMap) real = cmz_recipe_apply (&recipe, frame, NULL);
  g_autoptr (CmzChallenge) input = cmz_challenge_new (real);
  input->recipe = recipe;
  input->settings = (CmzAliasSettings){ .count = 6,
                                        .kind = CMZ_KIND_BOTH,
                                        .pool = 12,
                                        .autosolve = TRUE,
                                        .seed = "seed",
                                        .like_real = TRUE };
  g_autoptr (CmzChallenge) challenge = cmz_challenge_generate_aliases (input, NULL, NULL);

  assert_alias_set (challenge);
  for (CmzPoint p = { 0, 0 }; p.y < real->height; p.y++)
    for (p.x = 0; p.x < real->width; p.x++)
      if (cmz_map_report (real, p) == CMZ_REPORT_WALL
          && MIN (cmz_point_manhattan (p, real->start), cmz_point_manhattan (p, real->end)) <= 3)
        for (guint number = 1; number <= challenge->aliases->len; number++, n_walls++)
          g_assert_cmpint (cmz_map_report (cmz_challenge_get_map (challenge, number), p), ==,
                           CMZ_REPORT_WALL);
  g_assert_cmpuint (n_walls, >, 0);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/aliases/distance-against-double-sum", test_distance_against_double_sum);
  g_test_add_func ("/aliases/promises", test_promises);
  g_test_add_func ("/aliases/islands-share-their-coasts", test_islands_share_their_coasts);
  g_test_add_func ("/aliases/kinds", test_kinds);
  g_test_add_func ("/aliases/pins-stay", test_pins_stay);
  return g_test_run ();
}
