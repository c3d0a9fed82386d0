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
    "json", NULL, N_ ("Print one JSON object")                                                     \
  }
#define CLI_FLAG_SEED                                                                              \
  {                                                                                                \
    "seed", "TEXT", N_ ("Any text; the same seed gives the same result")                           \
  }
#define CLI_FLAG_SEARCH                                                                            \
  {                                                                                                \
    "search", "MODE", N_ ("How best paths are found"), &cli_search_modes                           \
  }
#define CLI_FLAG_THREADS                                                                           \
  {                                                                                                \
    "threads", "N", N_ ("Threads to use (one a core); the result is the same")                     \
  }
#define CLI_FLAG_SAVE                                                                              \
  {                                                                                                \
    "output", "FILE.comaze", N_ ("Where to save the challenge")                                    \
  }

#define CLI_FLAGS_RULES                                                                            \
  { "countdown", "SECONDS", N_ ("In place of the challenge's countdown") },                        \
      { "penalty", "SECONDS", N_ ("In place of its penalty for a wall") },                         \
  {                                                                                                \
    "step-time", "SECONDS", N_ ("In place of its time for a step")                                 \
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
/* Whether -o is given, can take a challenge, and leaves standard output to --json. */
gboolean cli_check_challenge_output (const CliArgs *args, GError **error);
void cli_note_solid_walls (const CmzChallenge *challenge);
