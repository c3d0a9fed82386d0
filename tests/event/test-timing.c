/* The fit of step and look times must recover those of teams whose times are known. */

#include "alias/play/par.h"
#include "src/event/apply.h"
#include "src/event/timing.h"
#include "tests/support/support.h"

#define N_GAMES 18
#define N_TRIALS 100

static void
act (CmzEvent *event, CmzAction action)
{
  action.round = event->round;
  g_assert_true (cmz_event_can_apply (event, &action));
  cmz_event_apply (event, &action);
}

/* The player is person 0. */
static void
seat_team (CmzEvent *event, guint n_helpers)
{
  for (guint person = 0; person <= n_helpers; person++)
    act (event, (CmzAction){ .kind = CMZ_ACTION_ENTER,
                             .person = person,
                             .value = person == 0 ? CMZ_ROLE_PLAYER : CMZ_ROLE_HELPER,
                             .text = "name",
                             .token = "token" });
}

static void
take_step (CmzEvent *event, CmzDirection direction, double seconds)
{
  act (event, (CmzAction){ .kind = CMZ_ACTION_MOVE,
                           .seconds = cmz_event_get_round (event)->seconds + seconds,
                           .number = cmz_event_get_play (event, 0)->steps->len,
                           .value = direction });
}

static CmzTiming
fit_walk (const CmzChallenge *challenge, guint n_helpers, const char *moves, const double *seconds)
{
  g_autoptr (CmzEvent) event = cmz_event_new (1);

  g_assert_true (cmz_event_add_round (event, "round", challenge, NULL, NULL));
  seat_team (event, n_helpers);
  act (event, (CmzAction){ .kind = CMZ_ACTION_START });
  for (guint i = 0; moves[i] != '\0'; i++)
    take_step (event, strcspn ("NESW", (char[]){ moves[i], '\0' }), seconds[i]);
  return cmz_event_fit_timing (event);
}

/* Eastwards, the second map falls at step 3. With one helper the looks are 2, 2, 2, 0, 0, 0. */
#define CORRIDORS "S.....E/....... S..#..E/......."

static void
test_limits (void)
{
  g_autoptr (CmzChallenge) challenge = test_challenge (CORRIDORS);
  CmzTiming timing = fit_walk (challenge, 1, "EEEEEE", (double[]){ 7, 8, 9, 1, 2, 3 });

  g_assert_cmpfloat (timing.step_time, ==, 2);
  g_assert_cmpfloat (timing.look_time, ==, 3);
  /* Each half has a variance of 1, so its mean is off by √(1/3). */
  g_assert_cmpfloat (timing.step_time_error, ==, 0.577);
  g_assert_cmpfloat (timing.look_time_error, ==, 0.408);

  /* A team that slows down once the map is known has no look time, and not a negative one. */
  timing = fit_walk (challenge, 1, "EEEEEE", (double[]){ 1, 1, 1, 5, 5, 5 });
  g_assert_cmpfloat (timing.step_time, ==, 3);
  g_assert_cmpfloat (timing.look_time, ==, 0);

  /* The looks are 3, 3, 2 here, and the line through them would start at -8. */
  g_autoptr (CmzChallenge) three = test_challenge (CORRIDORS " S.#...E/.......");
  timing = fit_walk (three, 1, "EEE", (double[]){ 7, 7, 2 });
  g_assert_cmpfloat (timing.step_time, ==, 0);
  g_assert_cmpfloat (timing.look_time, ==, 2);
}

static void
test_unknown (void)
{
  g_autoptr (CmzChallenge) challenge = test_challenge (CORRIDORS);
  const double seconds[] = { 7, 8, 9, 1, 2, 3 };
  CmzTiming timing = fit_walk (challenge, 1, "EEE", seconds);

  /* All three steps have two looks. */
  g_assert_true (isnan (timing.step_time) && isnan (timing.look_time));
  g_assert_cmpuint (timing.n_steps, ==, 3);

  /* Two steps are too few, although their looks differ. */
  timing = fit_walk (challenge, 1, "NS", seconds);
  g_assert_true (isnan (timing.step_time) && isnan (timing.look_time));

  /* Without a helper, only the steps after the map is known count. */
  timing = fit_walk (challenge, 0, "EEEEEE", seconds);
  g_assert_cmpfloat (timing.step_time, ==, 2);
  g_assert_true (isnan (timing.look_time) && isnan (timing.helpers));
  g_assert_cmpuint (timing.n_steps, ==, 3);
}

static void
test_traversable_walls (void)
{
  g_autoptr (CmzChallenge) challenge = test_challenge ("S#...E/...... S#.#.E/......");

  /* The step after the wall is chosen, so the looks are 2, 2, 2, 0, 0. */
  challenge->rules.traversable_walls = TRUE;
  const CmzTiming timing = fit_walk (challenge, 1, "EEEEE", (double[]){ 9, 9, 9, 1, 1 });
  g_assert_cmpfloat (timing.step_time, ==, 1);
  g_assert_cmpfloat (timing.look_time, ==, 4);
}

/* Plays the round in hand by the policy. With @random, each time is multiplied by an exponential
 * variable of mean 1, so that most steps are quick and a few very slow, as with people. */
static void
play_round (CmzEvent *event, CmzPolicy *policy, guint number, const CmzTeam *team,
            CmzRandom *random)
{
  const CmzChallenge *challenge = cmz_event_get_round (event)->challenge;
  const CmzMap *real = cmz_challenge_get_map (challenge, number);
  g_autofree gboolean *is_out = g_new0 (gboolean, challenge->aliases->len + 1);
  g_autoptr (CmzMoves) moves = g_byte_array_new ();
  guint n_in = challenge->aliases->len + 1;
  CmzPoint cell = real->start;

  cmz_policy_trace (policy, number, moves);
  act (event, (CmzAction){ .kind = CMZ_ACTION_START });
  for (guint i = 0; i < moves->len; i++)
    {
      const gboolean reads = n_in > 1 && !cmz_report_blocks (cmz_map_report (real, cell));
      const double seconds = challenge->rules.step_time
                             + reads * team->look_time * ceil ((double) n_in / team->helpers);

      take_step (event, moves->data[i],
                 random != NULL ? -seconds * log (1 - cmz_random_fraction (random)) : seconds);
      cell = cmz_point_step (cell, moves->data[i]);
      for (guint other = 0; other <= challenge->aliases->len; other++)
        {
          const CmzMap *map = cmz_challenge_get_map (challenge, other);
          const gboolean falls = !is_out[other]
                                 && cmz_map_report (map, cmz_map_overlay (real, map, cell))
                                        != cmz_map_report (real, cell);

          is_out[other] |= falls;
          n_in -= falls;
        }
    }
}

/* Plays a round on each of the first maps in turn. */
static CmzTiming
fit_simulated (const CmzChallenge *challenge, CmzPolicy *policy, const CmzTeam *team,
               CmzRandom *random)
{
  g_autoptr (CmzEvent) event = cmz_event_new (1);
  g_autoptr (CmzLineup) lineup = cmz_lineup_new (challenge);

  for (guint number = 0; number < N_GAMES; number++)
    {
      guint real = 0;

      while (lineup->maps[real].map != cmz_challenge_get_map (challenge, number))
        real++;
      g_assert_true (cmz_event_add_round (event, "round", challenge, &real, NULL));
    }
  seat_team (event, team->helpers);
  for (guint number = 0; number < N_GAMES; number++)
    {
      const CmzRound *round = cmz_event_get_round (event);

      play_round (event, policy, number, team, random);
      /* Without noise, these teams take just as long as those of `simulate`. */
      if (random == NULL)
        g_assert_cmpfloat_with_epsilon (
            round->seconds + round->plays->game->wall_hits * challenge->rules.penalty,
            cmz_policy_play (policy, number, team, NULL), 1e-6);
      act (event, (CmzAction){ .kind = CMZ_ACTION_NEXT, .seconds = round->seconds });
    }
  return cmz_event_fit_timing (event);
}

static void
test_recovery (void)
{
  g_autoptr (CmzChallenge) challenge = test_near_challenge (NULL, 7, 23, 1);
  const CmzTeam team = { .helpers = 3, .look_time = 1.5 };
  CmzRandom random = { .state = 17 };
  double step_sum = 0;
  double look_sum = 0;
  guint n_covered = 0;

  challenge->rules = (CmzRules){ .countdown = 100000, .penalty = 30, .step_time = 4 };
  g_autoptr (CmzPolicy) policy = cmz_policy_new (challenge, 0, NULL);
  const CmzTiming exact = fit_simulated (challenge, policy, &team, NULL);
  g_assert_cmpfloat (exact.step_time, ==, 4);
  g_assert_cmpfloat (exact.look_time, ==, 1.5);
  g_assert_cmpfloat (exact.helpers, ==, 3);

  for (guint trial = 0; trial < N_TRIALS; trial++)
    {
      const CmzTiming noisy = fit_simulated (challenge, policy, &team, &random);

      step_sum += noisy.step_time;
      look_sum += noisy.look_time;
      n_covered += (fabs (noisy.step_time - 4) < 2 * noisy.step_time_error)
                   + (fabs (noisy.look_time - 1.5) < 2 * noisy.look_time_error);
    }
  g_test_message ("%u steps: step time %.3f, look time %.3f, %u of %u within two errors",
                  exact.n_steps, step_sum / N_TRIALS, look_sum / N_TRIALS, n_covered, 2 * N_TRIALS);
  g_assert_cmpfloat_with_epsilon (step_sum / N_TRIALS, 4, 0.3);
  g_assert_cmpfloat_with_epsilon (look_sum / N_TRIALS, 1.5, 0.1);
  g_assert_cmpfloat (n_covered, >=, 0.9 * 2 * N_TRIALS);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/timing/limits", test_limits);
  g_test_add_func ("/timing/unknown", test_unknown);
  g_test_add_func ("/timing/traversable-walls", test_traversable_walls);
  g_test_add_func ("/timing/recovery", test_recovery);
  return g_test_run ();
}
