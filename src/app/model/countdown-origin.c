#include "src/app/model/countdown-origin.h"

#include "alias/challenge-file.h"

/* This member of "rules" repeats the seconds, so that it lapses when a command, which keeps it as
 * an unknown member, saves another countdown. */
#define MEMBER_BY_HAND "countdown_by_hand"

static gboolean
is_noted_by_hand (const CmzChallenge *challenge)
{
  g_autoptr (JsonObject) rules = cmz_challenge_get_member (challenge, "rules");
  double seconds = -1;

  return rules != NULL
         && cmz_json_take_number (rules, MEMBER_BY_HAND, 0, CMZ_MAX_SECONDS, &seconds, NULL)
         && seconds == challenge->rules.countdown;
}

CmzCountdownOrigin
cmz_countdown_read_origin (const CmzChallenge *challenge)
{
  const CmzRules usual = CMZ_RULES_INIT;

  if (is_noted_by_hand (challenge))
    return CMZ_COUNTDOWN_BY_HAND;
  return challenge->rules.countdown == usual.countdown ? CMZ_COUNTDOWN_FOLLOWS
                                                       : CMZ_COUNTDOWN_UNKNOWN;
}

void
cmz_countdown_write_origin (CmzChallenge *challenge, CmzCountdownOrigin origin)
{
  const gboolean is_by_hand = origin == CMZ_COUNTDOWN_BY_HAND;

  if (is_by_hand == is_noted_by_hand (challenge))
    return;

  g_autoptr (JsonObject) rules = cmz_challenge_get_member (challenge, "rules");
  if (rules == NULL)
    rules = json_object_new ();
  if (is_by_hand)
    cmz_json_set_number (rules, MEMBER_BY_HAND, challenge->rules.countdown);
  else
    json_object_remove_member (rules, MEMBER_BY_HAND);
  cmz_challenge_set_member (challenge, "rules", json_object_get_size (rules) > 0 ? rules : NULL);
}

void
cmz_countdown_copy (CmzChallenge *challenge, const CmzChallenge *from)
{
  challenge->rules.countdown = from->rules.countdown;
  if (challenge->extra != from->extra)
    cmz_countdown_write_origin (challenge, cmz_countdown_read_origin (from));
}

gboolean
cmz_countdown_suits_both (const CmzChallenge *a, const CmzChallenge *b)
{
  gboolean is_same = a->aliases->len == b->aliases->len && a->rules.penalty == b->rules.penalty
                     && a->rules.step_time == b->rules.step_time;

  for (guint number = 0; is_same && number <= a->aliases->len; number++)
    is_same = cmz_map_equal (cmz_challenge_get_map (a, number), cmz_challenge_get_map (b, number));
  return is_same;
}
