#include "src/cli/giveaways.h"

#include "alias/giveaways.h"
#include "maze/base/i18n.h"

void
cli_warn_of_giveaways (const CmzChallenge *challenge)
{
  const CmzGiveaways giveaways = cmz_challenge_find_giveaways (challenge);
  g_autofree char *sentences = cmz_giveaways_describe (giveaways, "\n  ");

  if (giveaways == 0)
    return;
  cli_note ("%s\n  %s", _ ("Warning: helpers could pick out the real map before the first step."),
            sentences);
  if (giveaways == 1U << CMZ_GIVEAWAY_WAYPOINTS)
    cli_note (_ ("'comaze-cli waypoints' gives all maps the same letters."));
  else
    cli_note (_ ("'comaze-cli deck' makes maps that hide it, and 'comaze-cli deal' draws the real "
                 "map by lot."));
}

void
cli_add_giveaways (JsonObject *object, CliTable *table, const CmzChallenge *challenge)
{
  const CmzGiveaways giveaways = cmz_challenge_find_giveaways (challenge);
  /* Translators: the ways in which helpers could pick out the real map from the maps alone. */
  const char *label = _ ("Giveaways");

  cmz_giveaways_add_to_json (giveaways, object);
  if (giveaways == 0)
    cli_table_add (table, "%s\t%s", label, _ ("None found"));
  for (CmzGiveaway i = 0; i < CMZ_N_GIVEAWAYS; i++)
    if (cmz_giveaways_has (giveaways, i))
      {
        cli_table_add (table, "%s\t%s", label, _ (cmz_giveaway_terms[i].help));
        label = "";
      }
}
