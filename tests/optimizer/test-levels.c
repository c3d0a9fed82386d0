#include "alias/play/par.h"
#include "optimizer/deck/levels.h"
#include "tests/support/support.h"

#define N_SEEDS 200

static CmzMadeDeck *
make_game (const CmzLevel *level, guint seed)
{
  g_autoptr (GError) error = NULL;
  CmzGameRequest request;

  cmz_game_request_init (&request, level, NULL, cmz_format_number (seed).text);
  request.deck.threads = 1;
  request.teams.teams = 10;

  CmzMadeDeck *made = cmz_make_game (&request, NULL, &error);
  g_assert_no_error (error);
  return made;
}

/* Par is taken under the same rules for all levels, so that a higher penalty alone cannot pass for
 * a harder game. */
static double
measure_par (CmzChallenge *challenge)
{
  double sum = 0;

  challenge->rules = (CmzRules) CMZ_RULES_INIT;
  g_autoptr (CmzPolicy) policy = cmz_policy_new (challenge, CMZ_PAR_BUDGET, NULL);
  for (guint number = 0; number <= challenge->aliases->len; number++)
    sum += cmz_policy_walk (policy, number, 0, NULL);
  return sum / (challenge->aliases->len + 1);
}

/* With "-m thorough" it tries all N_SEEDS, and with "--verbose" it prints the figures. */
static void
test_each_is_harder_and_needs_no_concession (void)
{
  const guint n_seeds = g_test_thorough () ? N_SEEDS : N_SEEDS / 20;
  double easier_par = 0;

  for (const CmzLevel *level = cmz_levels; level < cmz_levels + CMZ_N_LEVELS; level++)
    {
      double par = 0;

      for (guint seed = 0; seed < n_seeds; seed++)
        {
          g_autoptr (CmzMadeDeck) made = make_game (level, seed);

          g_assert_cmpuint (made->concessions->len, ==, 0);
          g_assert_cmpuint (made->challenge->aliases->len + 1, ==, level->n_maps);
          g_assert_cmpfloat (made->challenge->rules.penalty, ==, level->penalty);
          par += measure_par (made->challenge) / n_seeds;
        }
      g_test_message ("%s: mean par %.0f s", level->term.name, par);
      g_assert_cmpfloat (par, >, 1.15 * easier_par);
      easier_par = par;
    }
}

static void
record_progress (double fraction, gpointer data)
{
  double *last = data;

  g_assert_cmpfloat (fraction, <=, 1);
  *last = fraction;
}

static void
test_progress_and_cancelling (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  double last = 0;
  const CmzMonitor monitor = { .cancellable = cancellable,
                               .progress = record_progress,
                               .user_data = &last };
  CmzGameRequest request;

  cmz_game_request_init (&request, &cmz_levels[CMZ_LEVEL_EASY], NULL, "1");
  cmz_made_deck_free (cmz_make_game (&request, &monitor, NULL));
  g_assert_cmpfloat (last, >, 0.99);
  g_cancellable_cancel (cancellable);
  g_assert_null (cmz_make_game (&request, &monitor, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/levels/each-is-harder-and-needs-no-concession",
                   test_each_is_harder_and_needs_no_concession);
  g_test_add_func ("/levels/progress-and-cancelling", test_progress_and_cancelling);
  return g_test_run ();
}
