/* When the countdown follows the challenge, and when it must be left alone. */

#include <math.h>

#include "alias/challenge-file.h"
#include "alias/play/simulation.h"
#include "src/app/model/countdown.h"
#include "tests/support/support.h"

#define GAME "S...E/..... S.#.E/....."

/* The game above, as if it came from a file with that countdown. */
static CmzDocument *
open_game (double countdown)
{
  g_autoptr (CmzChallenge) challenge = test_challenge (GAME);
  CmzDocument *document = cmz_document_new ();

  challenge->rules.countdown = countdown;
  cmz_countdown_follow (document);
  cmz_document_reset (document, challenge, (CmzSource){ .path = "/game.comaze" }, FALSE);
  return document;
}

static double
settle (CmzDocument *document)
{
  cmz_job_wait_for_all ();
  while (g_main_context_iteration (NULL, FALSE))
    continue;
  return cmz_document_get (document)->rules.countdown;
}

static double
recommend (const CmzChallenge *challenge)
{
  double countdown = NAN;

  g_assert_true (cmz_recommend_countdown (challenge, NULL, NULL, &countdown, NULL));
  return countdown;
}

static void
slow_down (CmzDocument *document)
{
  CmzRules rules = cmz_document_get (document)->rules;

  rules.step_time *= 10;
  cmz_document_commit_rules (document, &rules, NULL);
}

static void
test_default_follows_an_edit (void)
{
  g_autoptr (CmzDocument) document = open_game (300);

  g_assert_cmpfloat (settle (document), ==, 300);
  g_assert_false (cmz_document_is_modified (document));

  slow_down (document);
  g_assert_false (cmz_document_is_settled (document));
  const double followed = settle (document);
  g_assert_cmpfloat (followed, !=, 300);
  g_assert_cmpfloat (followed, ==, recommend (cmz_document_get (document)));

  cmz_document_undo (document);
  g_assert_cmpfloat (settle (document), ==, 300);
  g_assert_false (cmz_document_can_undo (document));
  g_assert_false (cmz_document_is_modified (document));
  cmz_document_redo (document);
  g_assert_cmpfloat (cmz_document_get (document)->rules.countdown, ==, followed);
}

/* Each file is edited before its countdown has been judged. */
static void
test_file_is_judged (void)
{
  g_autoptr (CmzChallenge) game = test_challenge (GAME);
  const double recommended = recommend (game);
  g_autoptr (CmzDocument) automatic = open_game (recommended);
  g_autoptr (CmzDocument) by_hand = open_game (recommended + 1);

  slow_down (automatic);
  slow_down (by_hand);
  g_assert_cmpfloat (settle (automatic), >, recommended + 1);
  g_assert_cmpfloat (settle (by_hand), ==, recommended + 1);
}

static void
test_hand_is_obeyed (void)
{
  g_autoptr (CmzDocument) document = open_game (300);
  g_autoptr (CmzChallenge) other = test_challenge ("S...E/..... S..#E/.....");
  CmzRules rules = other->rules;

  rules.countdown = 19;
  cmz_document_commit_rules (document, &rules, NULL);
  cmz_document_commit (document, other, NULL);
  g_assert_cmpfloat (settle (document), ==, 19);

  /* The four steps to the end alone take 20 seconds. */
  g_autofree char *fault = cmz_countdown_find_fault (cmz_document_get (document), NULL);
  g_assert_nonnull (fault);

  cmz_document_commit_countdown_origin (document, CMZ_COUNTDOWN_FOLLOWS);
  g_assert_cmpfloat (settle (document), ==, recommend (other));
  g_assert_null (cmz_countdown_find_fault (cmz_document_get (document), NULL));
  cmz_document_undo (document);
  g_assert_cmpfloat (settle (document), ==, 19);

  cmz_document_commit_reloaded (document, other);
  g_assert_cmpfloat (settle (document), ==, 300);
}

static void
reopen (CmzDocument *document)
{
  g_autofree char *text = cmz_challenge_write (cmz_document_get (document));
  g_autoptr (CmzChallenge) read = cmz_challenge_read (text, NULL);

  cmz_document_reset (document, read, (CmzSource){ .path = "/game.comaze" }, FALSE);
}

static void
test_hand_is_remembered (void)
{
  g_autoptr (CmzDocument) document = open_game (299);
  g_autoptr (CmzChallenge) other = test_challenge ("S...E/..... S..#E/.....");
  CmzRules rules = other->rules;

  rules.countdown = 300;
  cmz_document_commit_rules (document, &rules, NULL);
  cmz_document_commit (document, other, NULL);
  reopen (document);
  slow_down (document);
  g_assert_cmpfloat (settle (document), ==, 300);

  cmz_document_commit_countdown_origin (document, CMZ_COUNTDOWN_FOLLOWS);
  g_assert_null (cmz_document_get (document)->extra);
  cmz_document_undo (document);

  /* A command saves the recommended countdown, and keeps the members that it does not know. */
  g_autoptr (CmzChallenge) simulated = cmz_document_copy (document);
  simulated->rules.countdown = recommend (simulated);
  cmz_document_commit_reloaded (document, simulated);
  slow_down (document);
  g_assert_cmpfloat (settle (document), >, simulated->rules.countdown);
}

static void
test_pin_leaves_it (void)
{
  g_autoptr (CmzDocument) document = open_game (300);
  g_autoptr (CmzChallenge) pinned = cmz_document_copy (document);

  cmz_challenge_get_alias (pinned, 0)->pinned = TRUE;
  cmz_document_commit (document, pinned, NULL);
  g_assert_cmpfloat (settle (document), ==, 300);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/countdown/default-follows-an-edit", test_default_follows_an_edit);
  g_test_add_func ("/countdown/file-is-judged", test_file_is_judged);
  g_test_add_func ("/countdown/hand-is-obeyed", test_hand_is_obeyed);
  g_test_add_func ("/countdown/hand-is-remembered", test_hand_is_remembered);
  g_test_add_func ("/countdown/pin-leaves-it", test_pin_leaves_it);
  return g_test_run ();
}
