#include "src/host/messages.h"
#include "tests/support/support.h"

static CmzSession *
new_session (double penalty)
{
  g_autoptr (CmzChallenge) challenge = test_challenge ("S#E/... S.E/...");

  challenge->rules.penalty = penalty;
  return cmz_session_new (challenge);
}

static void
count (guint *calls)
{
  ++*calls;
}

static void
test_paused_clock_stands (void)
{
  g_autoptr (CmzSession) session = new_session (30);

  cmz_session_set_running (session, TRUE);
  cmz_session_set_running (session, FALSE);

  const double left = cmz_session_get_seconds_left (session);
  g_usleep (G_TIME_SPAN_MILLISECOND);
  g_assert_cmpfloat (cmz_session_get_seconds_left (session), ==, left);
  cmz_session_set_running (session, TRUE);
  g_assert_cmpfloat (cmz_session_get_game (session)->seconds_left, ==, left);
}

static void
test_helpers_learn_of_walls_only (void)
{
  g_autoptr (CmzSession) session = new_session (30);
  guint changes = 0;

  cmz_session_set_running (session, TRUE);
  g_signal_connect_swapped (session, "changed", G_CALLBACK (count), &changes);
  g_assert_true (cmz_session_move (session, CMZ_SOUTH, NULL));
  g_assert_true (cmz_session_move (session, CMZ_NORTH, NULL));
  g_assert_cmpuint (changes, ==, 0);
  g_assert_true (cmz_session_move (session, CMZ_EAST, NULL));
  g_assert_cmpuint (changes, ==, 1);
  g_assert_cmpfloat (cmz_session_get_seconds_left (session), <=, 270);
}

static void
test_timeout_tells_the_real_map (void)
{
  g_autoptr (CmzSession) session = new_session (300);
  const CmzLineup *lineup = cmz_session_get_lineup (session);
  const guint real = cmz_map_report (lineup->maps[1].map, (CmzPoint){ 1, 0 }) == CMZ_REPORT_WALL;

  g_assert_true (cmz_session_move (session, CMZ_EAST, NULL));

  g_autoptr (JsonObject) state = cmz_describe_state (session, 0, 0);
  g_assert_cmpstr (json_object_get_string_member (state, "phase"), ==, "timeout");
  g_assert_cmpstr (json_object_get_string_member (state, "real"), ==, lineup->maps[real].label);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/session/paused-clock-stands", test_paused_clock_stands);
  g_test_add_func ("/session/helpers-learn-of-walls-only", test_helpers_learn_of_walls_only);
  g_test_add_func ("/session/timeout-tells-the-real-map", test_timeout_tells_the_real_map);
  return g_test_run ();
}
