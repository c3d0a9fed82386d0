#include "maze/brush.h"
#include "maze/regions.h"
#include "maze/suggestions.h"
#include "tests/support/support.h"

static void
test_suggestions (void)
{
  CmzRandom random = { .state = 2 };
  guint found[CMZ_N_GOALS] = { 0 };

  for (guint round = 0; round < 100; round++)
    {
      g_autoptr (CmzMap) frame = test_random_map (&random, 14);
      CmzRecipe recipe;

      cmz_recipe_init (&recipe, &cmz_generator_connected, "1");
      g_autoptr (CmzChallenge) challenge = cmz_challenge_generate (&recipe, frame, NULL);
      g_autoptr (CmzMap) map =
          cmz_map_paint (challenge->real, CMZ_BRUSH_LOCK, (CmzPoint){ 0, 0 }, (CmzPoint){ 9, 9 });
      const CmzGoal goal = round % CMZ_N_GOALS;
      const CmzSuggestion suggestion = cmz_suggest (map, goal, NULL);
      g_autoptr (CmzMap) suggested = suggestion.map;

      if (suggested == NULL)
        continue;
      found[goal]++;
      g_assert_true (cmz_map_is_solvable (suggested));
      g_assert_cmpint (suggestion.after < suggestion.before, ==,
                       goal == CMZ_GOAL_SHORTER || goal == CMZ_GOAL_OPEN);
      for (guint cell = 0; cell < map->n_cells; cell++)
        g_assert_true (!cmz_map_is_locked (map, cell)
                       || suggested->cells[cell] == map->cells[cell]);
    }
  for (CmzGoal goal = 0; goal < CMZ_N_GOALS; goal++)
    g_assert_cmpuint (found[goal], >, 0);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/suggestions/reach-their-goals", test_suggestions);
  return g_test_run ();
}
