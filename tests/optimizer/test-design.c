#include <math.h>

#include "alias/centrality.h"
#include "maze/distance.h"
#include "maze/generators/likeness.h"
#include "optimizer/design/design.h"
#include "tests/support/support.h"

static CmzDesign *
design (const CmzChallenge *challenge, const char *steps, CmzBrief brief, guint seed)
{
  g_autoptr (GArray) target = cmz_target_parse (steps, NULL);
  g_autoptr (GError) error = NULL;

  brief.target = target;
  brief.along = MAX (brief.along, CMZ_PATH_OPTIMAL);
  brief.max_distance = brief.max_distance > 0 ? brief.max_distance : INFINITY;
  brief.seed = g_intern_string (cmz_format_number (seed).text);

  CmzDesign *made = cmz_design (challenge, &brief, &(CmzMonitor){ NULL }, &error);
  g_assert_no_error (error);

  g_autoptr (CmzAnalysis) analysis =
      cmz_analyze (made->challenge, CMZ_SEARCH_BACKTRACKING_FAST, 1000, NULL, NULL);
  g_autoptr (GArray) falls = cmz_target_from_path (analysis->paths[brief.along]);
  assert_alias_set (made->challenge);
  g_assert_cmpuint (made->pace_error, ==, cmz_target_get_error (target, falls));
  g_assert_cmpuint (made->centrality_rank, ==,
                    cmz_challenge_get_centrality_rank (made->challenge, NULL));
  for (guint i = 0; i < analysis->n_aliases; i++)
    g_assert_true (analysis->distances[i] >= brief.min_distance
                   && analysis->distances[i] <= brief.max_distance);
  return made;
}

static void
test_meets_targets (void)
{
  const CmzBrief briefs[] = {
    { .along = CMZ_PATH_OPTIMAL }, { .along = CMZ_PATH_PRUDENT }, { .along = CMZ_PATH_AGGRESSIVE },
    { .max_distance = 3 },         { .min_distance = 6 },         { .vary_end = TRUE }
  };
  g_autoptr (CmzChallenge) challenge = test_thesis_challenge ("1");

  for (guint round = 0; round < 2 * G_N_ELEMENTS (briefs); round++)
    {
      g_autoptr (CmzDesign) made =
          design (challenge, briefs[round / 2].vary_end ? "5,7,14,14,15" : "5,7,9,11,12",
                  briefs[round / 2], round);

      g_assert_cmpuint (made->pace_error, ==, 0);
    }
}

static void
test_names_obstacles (void)
{
  static const CmzMiss expected[] = {
    { .target = 2, .fall = 5, .obstacle = CMZ_OBSTACLE_ZONE },
    { .target = 14, .fall = 13, .obstacle = CMZ_OBSTACLE_END },
    { .target = 40, .fall = 15, .obstacle = CMZ_OBSTACLE_PAST_END }
  };
  g_autoptr (CmzChallenge) challenge = test_thesis_challenge ("1");
  g_autoptr (CmzChallenge) corridor = test_challenge ("S...../#####./E.....");
  g_autoptr (CmzDesign) made = design (challenge, "2,8,14,40", (CmzBrief){ .min_steps = 4 }, 0);
  g_autoptr (CmzDesign) shut = design (corridor, "2", (CmzBrief){ .min_steps = 1 }, 0);
  g_autoptr (CmzDesign) nearest = design (corridor, "1", (CmzBrief){ 0 }, 0);

  g_assert_cmpmem (made->misses->data, made->misses->len * sizeof (CmzMiss), expected,
                   sizeof expected);
  g_assert_cmpuint (shut->pace_error + nearest->pace_error, ==, 0);
}

static void
test_keeps_pins (void)
{
  g_autoptr (CmzChallenge) challenge = test_thesis_challenge ("1");
  g_autoptr (CmzDesign) first = design (challenge, "9", (CmzBrief){ .min_steps = 4 }, 0);

  cmz_challenge_get_alias (first->challenge, 0)->pinned = TRUE;
  g_autoptr (CmzDesign) second =
      design (first->challenge, "5,10,12", (CmzBrief){ .min_steps = 4 }, 0);
  g_assert_true (cmz_challenge_get_map (second->challenge, 1)
                 == cmz_challenge_get_map (first->challenge, 1));
  g_assert_cmpuint (second->pace_error, ==, 1);
  g_assert_cmpint (g_array_index (second->misses, CmzMiss, 0).obstacle, ==, CMZ_OBSTACLE_PIN);
}

static void
test_rank_is_uniform (void)
{
  g_autoptr (CmzChallenge) challenge = test_thesis_challenge ("1");
  guint counts[6] = { 0 };
  double chi_square = 0;

  for (guint seed = 0; seed < 300; seed++)
    {
      g_autoptr (CmzDesign) made =
          design (challenge, "5,7,9,11,12", (CmzBrief){ .min_steps = 4 }, seed);

      counts[made->centrality_rank - 1]++;
    }
  for (guint i = 0; i < 6; i++)
    chi_square += (counts[i] - 50.0) * (counts[i] - 50.0) / 50;
  /* The 99th percentile for five degrees of freedom. */
  g_assert_cmpfloat (chi_square, <, 15.09);
}

/* The recipe is dropped, so the kind must be told from the look. */
static void
test_keeps_the_kind (void)
{
  g_autoptr (CmzMap) frame = cmz_map_new (25, 25);

  for (guint row = 0; row < 3; row++)
    {
      CmzRecipe recipe;

      cmz_recipe_init (&recipe, cmz_generators[row], "1");
      g_autoptr (CmzMap) real = cmz_recipe_apply (&recipe, frame, NULL);
      g_autoptr (CmzChallenge) challenge = cmz_challenge_new (real);
      g_autoptr (CmzDesign) made =
          design (challenge, "9,13,20,26,31", (CmzBrief){ .min_steps = 4 }, 0);

      for (guint number = 0; number <= 5; number++)
        {
          const CmzLikeness likeness = cmz_likeness_find (
              cmz_challenge_get_map (made->challenge, number), &challenge->recipe);

          g_assert_true (likeness.recipe.generator == recipe.generator);
          g_assert_cmpint (likeness.is_perfect, ==, recipe.generator == &cmz_generator_prim);
        }
    }
}

/* A chamber that a patch cuts off must be joined again, and not filled. */
static void
test_caves_stay_roomy (void)
{
  g_autoptr (CmzMap) frame = cmz_map_new (40, 40);
  CmzRecipe recipe;

  cmz_recipe_init (&recipe, &cmz_generator_hilbert, "2");
  g_autoptr (CmzMap) real = cmz_recipe_apply (&recipe, frame, NULL);
  g_autoptr (CmzChallenge) challenge = cmz_challenge_new (real);
  challenge->recipe = recipe;
  g_autoptr (CmzDesign) made =
      design (challenge, "5,8,11,14,17,20", (CmzBrief){ .min_steps = 4 }, 0);

  for (guint number = 1; number <= 6; number++)
    g_assert_cmpfloat_with_epsilon (
        cmz_likeness_find (cmz_challenge_get_map (made->challenge, number), &recipe).walls,
        cmz_likeness_find (real, &recipe).walls, 0.15);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/design/meets-targets", test_meets_targets);
  g_test_add_func ("/design/names-obstacles", test_names_obstacles);
  g_test_add_func ("/design/keeps-pins", test_keeps_pins);
  g_test_add_func ("/design/rank-is-uniform", test_rank_is_uniform);
  g_test_add_func ("/design/keeps-the-kind", test_keeps_the_kind);
  g_test_add_func ("/design/caves-stay-roomy", test_caves_stay_roomy);
  return g_test_run ();
}
