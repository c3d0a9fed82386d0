/* The command `play`. */

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "src/cli/commands.h"
#include "src/cli/giveaways.h"
#include "src/cli/input.h"
#include "src/cli/print.h"
#include "src/cli/terminal.h"

static gboolean
play_script (CmzGame *game, const char *letters, GError **error)
{
  g_autofree char *moves = g_ascii_strup (letters, -1);

  if (moves[strspn (moves, "NESW")] != '\0')
    return cmz_fail (error, CMZ_ERROR_USAGE, _ ("Move %u is none of N, E, S and W"),
                     (guint) strspn (moves, "NESW"));
  for (guint i = 0; moves[i] != '\0' && game->outcome != CMZ_GAME_TIMEOUT; i++)
    if (!cmz_game_move (game, strcspn ("NESW", (char[]){ moves[i], '\0' }),
                        game->challenge->rules.step_time, error))
      {
        /* Translators: goes before an error. %u is the move's number, and %c its letter. */
        g_prefix_error (error, _ ("Move %u (%c): "), i, moves[i]);
        return FALSE;
      }
  return TRUE;
}

static void
print_result (const CliArgs *args, const CmzGame *game)
{
  g_autoptr (JsonObject) root = json_object_new ();
  g_autoptr (CliTable) table = cli_table_new ();
  g_autoptr (CmzLineup) lineup = cmz_lineup_new (game->challenge);
  g_autoptr (GString) words = g_string_new (NULL);
  g_autofree char *moves = cmz_moves_to_string (game->moves);
  const CmzTerm *outcome = &cmz_game_outcome_terms[game->outcome];
  CmzPoint point = game->challenge->real->start;

  json_object_set_string_member (root, "outcome", outcome->name);
  json_object_set_string_member (root, "moves", moves);
  JsonArray *reports = cmz_json_add_array (root, "reports");
  for (guint i = 0; i < game->moves->len; i++)
    {
      point = cmz_point_step (point, game->moves->data[i]);
      g_autofree char *word = cmz_report_to_word (cmz_map_report (game->challenge->real, point));

      json_array_add_string_element (reports, word);
      g_string_append_printf (words, "%s ", word);
    }
  cli_table_add (table, "%s\t%s", _ ("Outcome"), _ (outcome->label));
  cli_table_add (table, "%s\t%s", _ ("Moves"), moves);
  if (cli_has (args, "moves"))
    cli_table_add (table, "%s\t%s", _ ("Reports"), words->str);
  cli_add_number (root, table, "wall_hits", _ ("Wall hits"), game->wall_hits);
  cli_add_number (root, table, "seconds_left", _ ("Seconds left"), game->seconds_left);
  if (game->outcome != CMZ_GAME_UNFINISHED)
    cli_table_add (table, "%s\t%s", _ ("The real map"), lineup->maps[lineup->real].label);
  cli_print_result (args, root, table);
}

static gboolean
play_live (const CliArgs *args, const CmzChallenge *challenge, GError **error)
{
  g_autoptr (CmzSession) session = cmz_session_new (challenge);
  g_autofree char *title = g_filename_display_basename (cli_get_operand (args, 0));
  g_autoptr (CmzHost) host = NULL;
  guint port = 0;

  if (!cli_get_whole (args, "port", 0, G_MAXUINT16, &port, error))
    return FALSE;
  if (cli_has (args, "host")
      && (!cli_blame_input (cmz_challenge_check_size (challenge->real, error), args, error)
          || (host = cmz_host_new (
                  session, title,
                  cli_has (args, "listen") ? cli_get (args, "listen") : CMZ_LOOPBACK, port, error))
                 == NULL))
    return FALSE;
  if (host != NULL)
    cli_warn_of_giveaways (challenge);
  cli_play_in_terminal (session, host, cli_has (args, "json") ? stderr : stdout);
  print_result (args, cmz_session_get_game (session));
  return TRUE;
}

static gboolean
run (const CliArgs *args, GError **error)
{
  if (cli_has (args, "host") ? cli_has (args, "moves")
                             : cli_has (args, "listen") || cli_has (args, "port"))
    return cmz_fail (error, CMZ_ERROR_USAGE,
                     _ ("--listen and --port go with --host, and --moves without it"));
  if (!cli_has (args, "moves") && g_str_equal (cli_get_operand (args, 0), "-"))
    return cmz_fail (error, CMZ_ERROR_USAGE,
                     _ ("Standard input is needed for the moves: give the challenge as a file"));

  g_autoptr (CmzChallenge) challenge = cli_load_playable (args, error);
  if (challenge == NULL || !cli_get_rules (args, &challenge->rules, error))
    return FALSE;
  if (!cli_has (args, "moves"))
    return play_live (args, challenge, error);

  g_autoptr (CmzGame) game = cmz_game_new (challenge);
  if (!cli_blame (play_script (game, cli_get (args, "moves"), error), "moves", error))
    return FALSE;
  print_result (args, game);
  return TRUE;
}

static const CliFlag flags[] = {
  { .name = "moves",
    .value = "NNES",
    .help = N_ ("Play these moves, each taking the step time, instead of reading keys") },
  CLI_FLAGS_RULES,
  { .name = "traversable-walls", .help = N_ ("Let the player go on through walls") },
  { .name = "host", .help = N_ ("Serve the maps to the helpers' phones") },
  { .name = "listen",
    .value = "ADDRESS",
    .help = N_ ("Where to serve: 0.0.0.0 for the local network (127.0.0.1)") },
  { .name = "port", .value = "N", .help = N_ ("The port to serve on (any free one)") },
  CLI_FLAG_JSON,
  { NULL },
};

const CliCommand cli_command_play = {
  .name = "play",
  .operands = "CHALLENGE",
  .summary = N_ ("Play the game in the terminal, or host it"),
  .example = "game.comaze --host --listen 0.0.0.0",
  .flags = flags,
  .run = run,
  .add_flags = cli_add_read_flags,
};
