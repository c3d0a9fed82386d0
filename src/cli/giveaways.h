/* Telling the user what gives a challenge's real map away. */

#pragma once

#include "alias/challenge.h"
#include "src/cli/print.h"

/* Prints a note with each giveaway and what would help, or nothing if there is none. */
void cli_warn_of_giveaways (const CmzChallenge *challenge);
/* Adds their names to @object as the member `giveaways`, and a row for each to @table. */
void cli_add_giveaways (JsonObject *object, CliTable *table, const CmzChallenge *challenge);
