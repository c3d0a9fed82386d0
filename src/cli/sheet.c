/* The command `sheet`. */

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
run_sheet (const CliArgs *args, GError **error)
{
  const char *output = cli_get (args, "output");
  const char *key = cli_get (args, "key");
  guint paper = 0;
  guint per_page = 0;

  if (!cli_get_term (args, "paper", papers, &paper, error)
      || !cli_get_whole (args, "per-page", 1, CMZ_MAX_ALIASES + 1, &per_page, error)
      || !cli_require (args, "output", error) || !cmz_save_check (output, CMZ_HOLDS_PAGES, error)
      || (key != NULL && !cmz_save_check (key, CMZ_HOLDS_PAGES, error)))
    return FALSE;
  if (key != NULL && cmz_output_is_same (key, output))
    return cmz_fail (
        error, CMZ_ERROR_USAGE,
        _ ("--key would overwrite the helpers' sheets: give the key a file of its own"));

  g_autoptr (CmzChallenge) challenge = cli_load_playable (args, error);
  if (challenge == NULL || !cmz_save_sheets (output, challenge, &cmz_papers[paper], per_page, error)
      || (key != NULL && !cmz_save_key (key, challenge, &cmz_papers[paper], error)))
    return FALSE;
  if (challenge->aliases->len == 0)
    cli_note (_ ("There are no aliases yet: 'comaze-cli aliases' builds a set."));
  cli_warn_of_giveaways (challenge);
  return TRUE;
}

static const CliFlag sheet_flags[] = {
  { .name = "paper", .value = "SIZE", .help = N_ ("The paper"), .choices = &papers },
  { .name = "per-page",
    .value = "N",
    .help = N_ ("Maps on a page (as many as are comfortable to read)") },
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
