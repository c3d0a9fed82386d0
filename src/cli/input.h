/* The MAP or CHALLENGE that a command works on. */

#pragma once

#include "alias/analysis.h"
#include "src/cli/args.h"

extern const CmzTerms cli_search_modes;
extern const CmzTerms cli_objectives;
extern const CmzTerms cli_algorithms;

/* Flags that many commands have. */
#define CLI_FLAG_JSON                                                                              \
  {                                                                                                \
    .name = "json", .help = N_ ("Print one JSON object")                                           \
  }
#define CLI_FLAG_SEED                                                                              \
  {                                                                                                \
    .name = "seed", .value = "TEXT", .help = N_ ("Any text; the same seed gives the same result")  \
  }
#define CLI_FLAG_SEARCH                                                                            \
  {                                                                                                \
    .name = "search", .value = "MODE", .help = N_ ("How best paths are found"),                    \
    .choices = &cli_search_modes                                                                   \
  }
#define CLI_FLAG_THREADS                                                                           \
  {                                                                                                \
    .name = "threads", .value = "N",                                                               \
    .help = N_ ("Threads to use (one a core); the result is the same")                             \
  }
#define CLI_FLAG_SAVE                                                                              \
  {                                                                                                \
    .name = "output", .value = "FILE.comaze", .help = N_ ("Where to save the challenge")           \
  }

#define CLI_FLAGS_RULES                                                                            \
  { .name = "countdown",                                                                           \
    .value = "SECONDS",                                                                            \
    .help = N_ ("In place of the challenge's countdown") },                                        \
      { .name = "penalty",                                                                         \
        .value = "SECONDS",                                                                        \
        .help = N_ ("In place of its penalty for a wall") },                                       \
  {                                                                                                \
    .name = "step-time", .value = "SECONDS", .help = N_ ("In place of its time for a step")        \
  }

/* Adds the flags that say how to read a map. */
void cli_add_read_flags (CliArgs *args);

CmzChallenge *cli_load (const CliArgs *args, guint operand, GError **error);
/* Loads the first operand, and checks that all its maps are solvable. */
CmzChallenge *cli_load_playable (const CliArgs *args, GError **error);

/* Passes @ok on; if it is FALSE, puts the name of the first operand before the error. */
gboolean cli_blame_input (gboolean ok, const CliArgs *args, GError **error);

/* Analyses under --search, with a note on whatever qualifies the result. */
CmzAnalysis *cli_analyze (const CliArgs *args, const CmzChallenge *challenge, GError **error);

gboolean cli_get_rules (const CliArgs *args, CmzRules *rules, GError **error);
/* Whether -o is given, and can take a challenge. */
gboolean cli_check_challenge_output (const CliArgs *args, GError **error);
void cli_note_solid_walls (const CmzChallenge *challenge);
