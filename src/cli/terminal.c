#include "src/cli/terminal.h"

#include <glib-unix.h>
#include <termios.h>

#include "maze/base/i18n.h"
#include "src/cli/print.h"

#define CLEAR_LINE "\r\033[K"
#define TICK_MS 200

/* An arrow key arrives as three bytes: Escape, then [ or O, then a letter. */
typedef enum
{
  ESCAPE_NONE,
  ESCAPE_BEGUN,
  ESCAPE_AWAITS_LETTER
} Escape;

typedef struct
{
  CmzSession *session;
  FILE *stream;
  gboolean is_live; /* the last line is a clock that is drawn over */
  gboolean is_hosted;
  gboolean is_over;
  gboolean has_keys; /* a person types, and not a script */
  CmzPhase phase;
  Escape escape; /* how much of an arrow key's sequence has come */
  char asked;    /* the key that waits for a yes, or 0 */
} Terminal;

static gboolean
show_clock (gpointer data)
{
  const Terminal *terminal = data;

  if (terminal->is_live)
    fprintf (terminal->stream, CLEAR_LINE "%s ",
             cmz_format_clock (cmz_session_get_seconds_left (terminal->session)).text);
  fflush (terminal->stream);
  return G_SOURCE_CONTINUE;
}

static void
say (Terminal *terminal, const char *text)
{
  fprintf (terminal->stream, "%s%s  %s\n", terminal->is_live ? CLEAR_LINE : "",
           cmz_format_clock (cmz_session_get_seconds_left (terminal->session)).text, text);
  show_clock (terminal);
}

static void
on_moved (Terminal *terminal)
{
  g_autofree char *text = cmz_game_describe (cmz_session_get_game (terminal->session));

  say (terminal, text);
}

static void
on_changed (Terminal *terminal)
{
  const CmzPhase phase = cmz_session_get_phase (terminal->session);

  if (phase != terminal->phase)
    say (terminal, _ (cmz_phase_terms[phase].label));
  terminal->phase = phase;
  terminal->is_over |= phase >= CMZ_PHASE_WON && !terminal->is_hosted;
}

static CmzDirection
find_direction (const Terminal *terminal, char key)
{
  const char letter[] = { g_ascii_toupper (key), '\0' };

  /* The arrows up, right, down and left end in A, C, B and D, and mean north, east, south and
   * west. */
  if (terminal->escape != ESCAPE_NONE)
    return terminal->escape == ESCAPE_AWAITS_LETTER ? strcspn ("ACBD", letter) : CMZ_N_DIRECTIONS;
  for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
    if (g_str_equal (letter, cmz_direction_get_initial (direction)))
      return direction;
  return strcspn ("NESW", letter);
}

static void
restart_or_quit (Terminal *terminal, char key)
{
  if (key == 'r')
    cmz_session_reset (terminal->session, NULL);
  else
    terminal->is_over = TRUE;
}

/* Asks before restarting or quitting a game in progress. The keys r and q lie beside e and w,
 * and a slip of the finger must not end the game. */
static void
ask_if_under_way (Terminal *terminal, char key)
{
  if (!terminal->has_keys
      || (terminal->phase != CMZ_PHASE_RUNNING && terminal->phase != CMZ_PHASE_PAUSED))
    {
      restart_or_quit (terminal, key);
      return;
    }
  terminal->asked = key;
  say (terminal, key == 'r' ? _ ("Restart this game? Press y to restart, or another key to go on.")
                            : _ ("Quit this game? Press y to quit, or another key to go on."));
}

/* The key that answers a question is never taken as a move, since n means both "no" and "north". */
static void
answer (Terminal *terminal, char key)
{
  if (g_ascii_tolower (key) == 'y')
    restart_or_quit (terminal, terminal->asked);
  else
    say (terminal, _ ("The game goes on."));
  terminal->asked = 0;
}

static void
press (Terminal *terminal, char key)
{
  const CmzDirection direction = find_direction (terminal, key);
  g_autoptr (GError) error = NULL;

  terminal->escape = key == '\033' ? ESCAPE_BEGUN
                     : terminal->escape == ESCAPE_BEGUN && (key == '[' || key == 'O')
                         ? ESCAPE_AWAITS_LETTER
                         : ESCAPE_NONE;
  if (terminal->asked != 0)
    answer (terminal, key);
  else if (direction < CMZ_N_DIRECTIONS && !cmz_session_move (terminal->session, direction, &error))
    say (terminal, error->message);
  else if (key == 'p' || (key == '\n' && terminal->phase == CMZ_PHASE_READY))
    cmz_session_set_running (terminal->session, terminal->phase != CMZ_PHASE_RUNNING);
  else if (key == 'r' || key == 'q')
    ask_if_under_way (terminal, key);
}

static gboolean
on_input (int fd, GIOCondition condition, gpointer data)
{
  Terminal *terminal = data;
  char key;

  if (read (fd, &key, 1) == 1)
    {
      press (terminal, key);
      return G_SOURCE_CONTINUE;
    }
  terminal->is_over |= !terminal->is_hosted;
  return G_SOURCE_REMOVE;
}

static gboolean
on_signal (gpointer terminal)
{
  ((Terminal *) terminal)->is_over = TRUE;
  return G_SOURCE_CONTINUE;
}

void
cli_play_in_terminal (CmzSession *session, const CmzHost *host, FILE *stream)
{
  struct termios usual;
  const gboolean has_keys = tcgetattr (STDIN_FILENO, &usual) == 0;
  Terminal terminal = { .session = session,
                        .stream = stream,
                        .is_live = isatty (fileno (stream)),
                        .is_hosted = host != NULL,
                        .has_keys = has_keys };

  g_unix_signal_add (SIGINT, on_signal, &terminal);
  g_unix_signal_add (SIGTERM, on_signal, &terminal);
  g_unix_fd_add (STDIN_FILENO, G_IO_IN | G_IO_HUP | G_IO_ERR, on_input, &terminal);
  g_timeout_add (TICK_MS, show_clock, &terminal);
  g_signal_connect_swapped (session, "moved", G_CALLBACK (on_moved), &terminal);
  g_signal_connect_swapped (session, "changed", G_CALLBACK (on_changed), &terminal);

  g_autofree char *link = host != NULL ? cmz_host_get_link (host) : NULL;
  if (link != NULL && terminal.is_live)
    cli_print_qr_code (link, stream);
  if (link != NULL)
    fprintf (stream, "%s\n", link);
  if (has_keys)
    {
      struct termios raw = usual;

      raw.c_lflag &= ~(ICANON | ECHO);
      tcsetattr (STDIN_FILENO, TCSANOW, &raw);
      fprintf (stream, "%s\n",
               _ ("Move with n, e, s and w, or the arrows. Enter starts the clock, p pauses, r "
                  "restarts and q quits."));
    }
  on_moved (&terminal);
  /* When a script gives the moves nobody will press Enter, so the clock starts at once. */
  cmz_session_set_running (session, !has_keys);
  while (!terminal.is_over)
    g_main_context_iteration (NULL, TRUE);

  while (g_source_remove_by_user_data (&terminal))
    continue;
  g_signal_handlers_disconnect_by_data (session, &terminal);
  cmz_session_set_running (session, FALSE);
  fputs (terminal.is_live ? CLEAR_LINE "\n" : "\n", stream);
  if (has_keys)
    tcsetattr (STDIN_FILENO, TCSAFLUSH, &usual);
}
