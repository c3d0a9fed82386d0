/* The command `sheet`. */

#include "alias/play/dealing.h"
#include "charts/print/key.h"
#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "src/cli/commands.h"
#include "src/cli/giveaways.h"
#include "src/cli/input.h"
#include "src/cli/print.h"
#include "src/common/output.h"
#include "src/common/save.h"

static const CmzTerms papers = CMZ_TERMS_INIT (cmz_papers);

static gboolean
get_settings (const CliArgs *args, CmzPaperSettings *settings, GError **error)
{
  return cli_get_term (args, "paper", papers, &settings->paper, error)
         && cli_get_whole (args, "per-page", 1, CMZ_MAX_ALIASES + 1, &settings->per_page, error)
         && cli_get_text (args, "title", &settings->title, error)
         && cli_get_whole (args, "helpers", 1, CMZ_MAX_ALIASES + 1, &settings->helpers, error)
         && cli_get_whole (args, "teams", 1, CMZ_MAX_PAPER_TEAMS, &settings->teams, error);
}

static void
print_notes (const CliArgs *args, const CmzChallenge *challenge, guint teams, gboolean by_lot)
{
  g_autoptr (CmzLineup) lineup = cmz_lineup_new (challenge);
  const char *sharing = cmz_describe_shared_reals (lineup, by_lot, teams);

  if (teams > 0 && !cli_has (args, "key"))
    cli_note (_ ("--teams changes only the key: add --key KEY.pdf to write it."));
  else if (sharing != NULL)
    cli_note ("%s", sharing);
  if (teams == 0 && cli_has (args, "seed"))
    cli_note (_ ("--seed only draws the teams' maps: add --teams N to use it."));
  if (challenge->aliases->len == 0)
    cli_note (_ ("There are no aliases yet: 'comaze-cli aliases' builds a set."));
  /* Nothing in the maps can give away a real map that is drawn by lot. */
  if (!by_lot)
    cli_warn_of_giveaways (challenge);
}

static gboolean
run_sheet (const CliArgs *args, GError **error)
{
  const char *output = cli_get (args, "output");
  const char *key = cli_get (args, "key");
  CmzPaperSettings settings = { 0 };

  if (!get_settings (args, &settings, error) || !cli_require (args, "output", error)
      || !cmz_save_check (output, CMZ_HOLDS_PAGES, error)
      || (key != NULL && !cmz_save_check (key, CMZ_HOLDS_PAGES, error)))
    return FALSE;
  if (key != NULL && cmz_output_is_same (key, output))
    return cmz_fail (
        error, CMZ_ERROR_USAGE,
        _ ("--key would overwrite the helpers' sheets: give the key a file of its own"));

  g_autoptr (CmzChallenge) challenge = cli_load_playable (args, error);
  if (challenge == NULL)
    return FALSE;

  const gboolean by_lot = key != NULL && cmz_answer_key_draws_lots (challenge, &settings);
  if ((by_lot && !cli_get_seed (args, &settings.seed, error))
      || !cmz_save_sheets (output, challenge, &settings, error)
      || (key != NULL && !cmz_save_key (key, challenge, &settings, error)))
    return FALSE;
  print_notes (args, challenge, settings.teams, by_lot);
  return TRUE;
}

static const CliFlag sheet_flags[] = {
  { .name = "paper", .value = "SIZE", .help = N_ ("The paper"), .choices = &papers },
  { .name = "per-page",
    .value = "N",
    .help = N_ ("Maps on a page (as many as are comfortable to read)") },
  { .name = "title", .value = "TEXT", .help = N_ ("The title on every page") },
  { .name = "helpers", .value = "N", .help = N_ ("Deal the maps into a packet for each helper") },
  { .name = "teams",
    .value = "N",
    .help = N_ ("List each team's real map on the key; a deck gives them by lot") },
  CLI_FLAG_SEED,
  { .name = "key", .value = "KEY.pdf", .help = N_ ("Also write the facilitator's key") },
  { .name = "output", .value = "FILE.pdf", .help = N_ ("Where to write the helpers' sheets") },
  { NULL },
};

const CliCommand cli_command_sheet = {
  .name = "sheet",
  .operands = "CHALLENGE",
  .summary = N_ ("Make the papers for an event"),
  .example = "game.comaze --key key.pdf -o helpers.pdf",
  .flags = sheet_flags,
  .run = run_sheet,
  .add_flags = cli_add_read_flags,
};
