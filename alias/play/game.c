#include "alias/play/game.h"

#include <math.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"

const CmzTerm cmz_game_outcome_terms[CMZ_N_GAME_OUTCOMES] = {
  { .name = "unfinished", .label = N_ ("Unfinished") },
  { .name = "won", .label = N_ ("Won") },
  { .name = "timeout", .label = N_ ("Time is up") },
};

const CmzTerm cmz_phase_terms[CMZ_N_PHASES] = {
  { .name = "ready", .label = N_ ("Ready") },        { .name = "running", .label = N_ ("Running") },
  { .name = "paused", .label = N_ ("Paused") },      { .name = "won", .label = N_ ("Won") },
  { .name = "timeout", .label = N_ ("Time is up") },
};

const CmzTerm cmz_direction_terms[CMZ_N_DIRECTIONS] = {
  { .name = "N", .label = N_ ("North") },
  { .name = "E", .label = N_ ("East") },
  { .name = "S", .label = N_ ("South") },
  { .name = "W", .label = N_ ("West") },
};

const char *
cmz_direction_get_initial (CmzDirection direction)
{
  /* Translators: the initials of north, east, south and west. */
  const char *const initials[CMZ_N_DIRECTIONS] = { C_ ("compass", "N"), C_ ("compass", "E"),
                                                   C_ ("compass", "S"), C_ ("compass", "W") };

  return initials[direction];
}

CmzGame *
cmz_game_new (const CmzChallenge *challenge)
{
  CmzGame *game = g_new (CmzGame, 1);

  *game = (CmzGame){ .challenge = cmz_challenge_copy (challenge),
                     .moves = g_byte_array_new (),
                     .position = challenge->real->start,
                     .seconds_left = challenge->rules.countdown };
  cmz_game_pass_time (game, 0);
  return game;
}

void
cmz_game_free (CmzGame *game)
{
  cmz_challenge_free (game->challenge);
  g_byte_array_unref (game->moves);
  g_free (game);
}

void
cmz_game_pass_time (CmzGame *game, double seconds)
{
  if (game->outcome == CMZ_GAME_UNFINISHED && (game->seconds_left -= seconds) < CMZ_NO_TIME)
    {
      game->seconds_left = 0;
      game->outcome = CMZ_GAME_TIMEOUT;
    }
}

CmzDirection
cmz_game_get_forced_move (const CmzGame *game)
{
  if (game->report == CMZ_REPORT_BORDER
      || (game->report == CMZ_REPORT_WALL && !game->challenge->rules.traversable_walls))
    return cmz_direction_opposite (game->moves->data[game->moves->len - 1]);
  return CMZ_N_DIRECTIONS;
}

gboolean
cmz_game_check_move (const CmzGame *game, CmzDirection direction, GError **error)
{
  const CmzDirection forced = cmz_game_get_forced_move (game);

  if (game->outcome != CMZ_GAME_UNFINISHED)
    return cmz_fail (error, CMZ_ERROR_IMPOSSIBLE,
                     _ ("The game is over, so there are no more moves"));
  if (forced != CMZ_N_DIRECTIONS && direction != forced)
    return cmz_fail (error, CMZ_ERROR_IMPOSSIBLE,
                     game->report == CMZ_REPORT_WALL
                         /* Translators: %s is a direction, such as "North". */
                         ? _ ("From a wall the only way is back: %s")
                         /* Translators: %s is a direction, such as "North". */
                         : _ ("From the border the only way is back: %s"),
                     _ (cmz_direction_terms[forced].label));
  return TRUE;
}

gboolean
cmz_game_move (CmzGame *game, CmzDirection direction, double seconds, GError **error)
{
  if (!cmz_game_check_move (game, direction, error))
    return FALSE;

  cmz_moves_add (game->moves, direction);
  game->position = cmz_point_step (game->position, direction);
  game->report = cmz_map_report (game->challenge->real, game->position);
  game->wall_hits += game->report == CMZ_REPORT_WALL;
  cmz_game_pass_time (
      game, seconds + (game->report == CMZ_REPORT_WALL ? game->challenge->rules.penalty : 0));
  if (game->report == CMZ_REPORT_END && game->outcome == CMZ_GAME_UNFINISHED)
    game->outcome = CMZ_GAME_WON;
  return TRUE;
}

static const char *const words[CMZ_REPORT_WAYPOINT] = { "room", "wall", "end", "border" };

char *
cmz_report_to_word (CmzReport report)
{
  return report < CMZ_REPORT_WAYPOINT ? g_strdup (words[report])
                                      : g_strdup_printf ("room:%c", cmz_report_get_letter (report));
}

gboolean
cmz_report_from_word (const char *word, CmzReport *report)
{
  for (*report = 0; *report < CMZ_REPORT_WAYPOINT; (*report)++)
    if (g_str_equal (word, words[*report]))
      return TRUE;
  if (!g_str_has_prefix (word, "room:"))
    return FALSE;

  const char *letter = word + strlen ("room:");
  *report = cmz_report_from_letter (*letter);
  return g_ascii_islower (*letter) && letter[1] == '\0';
}

char *
cmz_game_describe (const CmzGame *game)
{
  const CmzDirection forced = cmz_game_get_forced_move (game);

  if (game->moves->len == 0)
    return g_strdup (_ ("You are at the start."));

  const char *way = _ (cmz_direction_terms[game->moves->data[game->moves->len - 1]].label);
  const CmzNumber penalty = cmz_format_rounded (game->challenge->rules.penalty);
  if (game->report == CMZ_REPORT_BORDER)
    /* Translators: the direction of the last move, then the direction back. */
    return g_strdup_printf (_ ("%s: the border. Go back (%s)."), way,
                            _ (cmz_direction_terms[forced].label));
  if (game->report == CMZ_REPORT_WALL && forced != CMZ_N_DIRECTIONS)
    /* Translators: the direction of the last move, the penalty in seconds, and the direction
     * back. */
    return g_strdup_printf (_ ("%s: a wall! It costs %s s. Go back (%s)."), way, penalty.text,
                            _ (cmz_direction_terms[forced].label));
  if (game->report == CMZ_REPORT_WALL)
    /* Translators: the direction of the last move, then the penalty in seconds. */
    return g_strdup_printf (_ ("%s: a wall! It costs %s s."), way, penalty.text);
  if (game->report >= CMZ_REPORT_WAYPOINT)
    /* Translators: the direction of the last move, then the waypoint's letter. */
    return g_strdup_printf (_ ("%s: a room with the waypoint %c."), way,
                            cmz_report_get_letter (game->report));
  /* Translators: %s is the direction of the last move, such as "North". */
  return g_strdup_printf (game->report == CMZ_REPORT_END ? _ ("%s: the end!") : _ ("%s: a room."),
                          way);
}

CmzNumber
cmz_format_clock (double seconds)
{
  const int whole = (int) ceil (seconds - CMZ_NO_TIME);
  CmzNumber clock;

  g_snprintf (clock.text, sizeof clock.text, "%d:%02d", whole / 60, whole % 60);
  return clock;
}
