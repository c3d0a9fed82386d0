#include "tests/support/sets.h"

#include <math.h>

#include "alias/pool.h"
#include "optimizer/design/design.h"

const char *const test_set_names[TEST_N_SETS] = { "deck",   "text-deck", "dealt-deck",
                                                  "design", "like-real", "aliases" };

static CmzChallenge *
design_steady (const CmzChallenge *input, const char *seed)
{
  g_autoptr (CmzMoves) route = cmz_map_find_route (input->real);

  if (route->len < CMZ_DEFAULT_MIN_STEPS + 2)
    return NULL;

  g_autoptr (GArray) target = cmz_target_new (CMZ_PRESET_STEADY, input->settings.count,
                                              CMZ_DEFAULT_MIN_STEPS + 1, route->len - 1);
  const CmzBrief brief = { .target = target,
                           .along = CMZ_PATH_OPTIMAL,
                           .min_steps = CMZ_DEFAULT_MIN_STEPS,
                           .max_distance = INFINITY,
                           .seed = seed };
  g_autoptr (CmzDesign) design = cmz_design (input, &brief, NULL, NULL);

  return design != NULL ? cmz_challenge_copy (design->challenge) : NULL;
}

CmzChallenge *
test_make_set (const TestSet *set, guint seed, gboolean *conceded)
{
  const char *text = g_intern_string (cmz_format_number (seed).text);
  const int side =
      set->side > 0 ? set->side : cmz_deck_get_usual_side (set->generator, set->n_maps);
  const CmzDeckSettings settings = {
    .n_maps = set->n_maps, .clues = set->clues, .seed = text, .threads = 1
  };
  g_autoptr (CmzMap) frame = cmz_map_new (side, side);
  CmzRecipe recipe;

  cmz_recipe_init (&recipe, set->generator, text);

  g_autoptr (CmzChallenge) input = cmz_challenge_generate (&recipe, frame, NULL);
  if (input == NULL)
    return NULL;
  if (set->kind >= TEST_SET_DESIGN)
    {
      input->min_steps = CMZ_DEFAULT_MIN_STEPS;
      input->settings.count = set->n_maps - 1;
      input->settings.seed = text;
      input->settings.like_real = set->kind == TEST_SET_LIKE_REAL;
      return set->kind == TEST_SET_DESIGN ? design_steady (input, text)
                                          : cmz_challenge_generate_aliases (input, NULL, NULL);
    }
  if (set->kind == TEST_SET_TEXT_DECK)
    input->recipe = (CmzRecipe){ .generator = NULL };

  g_autoptr (CmzMadeDeck) made = set->kind == TEST_SET_DEALT_DECK
                                     ? cmz_deck_generate (&recipe, frame, &settings, NULL, NULL)
                                     : cmz_deck_make (input, &settings, NULL, NULL);
  if (made != NULL && conceded != NULL)
    *conceded = made->concessions->len > 0;
  return made != NULL ? cmz_challenge_copy (made->challenge) : NULL;
}
