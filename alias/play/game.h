/* The rules of play. The game has no clock of its own: whoever runs it says how much time passes.
 *
 * The caller frees a game with cmz_game_free(), and a string that is not const with g_free(). No
 * result is NULL, and only @error may be.
 */

#pragma once

#include "alias/challenge.h"
#include "maze/route.h"

/* Subtracting steps such as 0.1 s leaves a rounding error, so less time than this counts as
 * none. */
#define CMZ_NO_TIME 1e-7

typedef enum
{
  CMZ_GAME_UNFINISHED,
  CMZ_GAME_WON,
  CMZ_GAME_TIMEOUT,
  CMZ_N_GAME_OUTCOMES
} CmzGameOutcome;

/* Where a game on a real clock stands. */
typedef enum
{
  CMZ_PHASE_READY,
  CMZ_PHASE_RUNNING,
  CMZ_PHASE_PAUSED,
  CMZ_PHASE_WON,
  CMZ_PHASE_TIMEOUT,
  CMZ_N_PHASES
} CmzPhase;

extern const CmzTerm cmz_phase_terms[CMZ_N_PHASES];
extern const CmzTerm cmz_game_outcome_terms[CMZ_N_GAME_OUTCOMES];
extern const CmzTerm cmz_direction_terms[CMZ_N_DIRECTIONS];

/* The letter of @direction on a compass, in the user's language. */
const char *cmz_direction_get_initial (CmzDirection direction);

/* Read it freely; change it through the functions. */
typedef struct
{
  CmzChallenge *challenge;
  CmzMoves *moves;
  CmzPoint position;
  CmzReport report;
  guint wall_hits;
  double seconds_left;
  CmzGameOutcome outcome;
} CmzGame;

/* Copies @challenge. */
CmzGame *cmz_game_new (const CmzChallenge *challenge);
void cmz_game_free (CmzGame *game);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzGame, cmz_game_free)

void cmz_game_pass_time (CmzGame *game, double seconds);
/* The one way that is open from a wall or the border; CMZ_N_DIRECTIONS when all are. */
CmzDirection cmz_game_get_forced_move (const CmzGame *game);
/* Whether a step is allowed. */
gboolean cmz_game_check_move (const CmzGame *game, CmzDirection direction, GError **error);
/* Makes a step that takes @seconds. Fails if the step is not allowed, or the game is over. */
gboolean cmz_game_move (CmzGame *game, CmzDirection direction, double seconds, GError **error);

/* The untranslated word that scripts read for @report, such as "room:a". */
char *cmz_report_to_word (CmzReport report);
/* The other way round. Returns FALSE if @word is no report. */
gboolean cmz_report_from_word (const char *word, CmzReport *report);
/* What the player finds, and what follows from it, in a sentence or two. */
char *cmz_game_describe (const CmzGame *game);
/* Such as "4:05", rounded up so that it shows zero only when the time is over. */
CmzNumber cmz_format_clock (double seconds);
