/* A command, and the arguments that it was called with.
 *
 * Flags arrive as text and are parsed by maze/base/values.h, not by GOption, so that they take what
 * the app's fields take and fail with the same messages.
 *
 * Strings that the getters return belong to the CliArgs. The names of flags are borrowed, and
 * must outlive it.
 */

#pragma once

#include "maze/base/values.h"
#include "maze/map.h"

typedef struct
{
  const char *name;
  const char *value;       /* what the help calls it; NULL for a switch */
  const char *help;        /* to be translated */
  const CmzTerms *choices; /* listed in the help, or NULL */
} CliFlag;

typedef struct CliArgs CliArgs;

typedef struct
{
  const char *name;
  const char
      *operands; /* as in the usage line, a word each; the last may be [OPTIONAL], or [MANY...] */
  const char *summary;  /* to be translated */
  const char *example;  /* the arguments of a typical call */
  const CliFlag *flags; /* ends with a flag whose name is NULL */
  gboolean (*run) (const CliArgs *args, GError **error);
  /* Optional: adds the flags that come from a table or that many commands share. */
  void (*add_flags) (CliArgs *args);
} CliCommand;

/* Parses @argv, which begins with the command's name. Returns NULL on wrong usage; free the
 * result with cli_args_free(). If help is asked for, it prints the help and exits. */
CliArgs *cli_args_parse (const CliCommand *command, char **argv, GError **error);
void cli_args_free (CliArgs *args);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CliArgs, cli_args_free)

void cli_args_add_flags (CliArgs *args, const CliFlag *flags);
/* Adds one flag, which is a switch if @value is NULL. @help is already translated, and is
 * copied. */
void cli_args_add_flag (CliArgs *args, const char *name, const char *value, const char *help);

/* Returns NULL for an optional operand that was left out. */
const char *cli_get_operand (const CliArgs *args, guint index);
gboolean cli_has (const CliArgs *args, const char *name);
/* What the help calls the value of a flag that the command has, such as "FILE.csv". */
const char *cli_get_value_name (const CliArgs *args, const char *name);
/* The last value that was given, or NULL. */
const char *cli_get (const CliArgs *args, const char *name);
/* Every value that was given, in a NULL-terminated array, or NULL if there is none. */
const char *const *cli_get_all (const CliArgs *args, const char *name);

/* Passes @ok on; if it is FALSE, puts the flag's name before the error. */
gboolean cli_blame (gboolean ok, const char *name, GError **error);
gboolean cli_require (const CliArgs *args, const char *name, GError **error);

/* These leave the value alone when the flag was not given. */
gboolean cli_get_whole (const CliArgs *args, const char *name, guint min, guint max, guint *value,
                        GError **error);
gboolean cli_get_number (const CliArgs *args, const char *name, double min, double max,
                         double *value, GError **error);
gboolean cli_get_share (const CliArgs *args, const char *name, double *value, GError **error);
gboolean cli_get_term (const CliArgs *args, const char *name, CmzTerms terms, guint *row,
                       GError **error);
/* The text that it sets is interned, so nobody frees it. */
gboolean cli_get_text (const CliArgs *args, const char *name, const char **value, GError **error);
gboolean cli_get_point (const CliArgs *args, const char *name, CmzPoint *point, GError **error);

/* Parses a comma-separated list of names, "all" or "none". Sets a bit of @rows for each row of
 * @terms that is named. */
gboolean cli_get_term_set (const CliArgs *args, const char *name, CmzTerms terms, guint *rows,
                           GError **error);

/* Sets @seed to the interned value of --seed. Without that flag it chooses a seed, and tells the
 * user which. */
gboolean cli_get_seed (const CliArgs *args, const char **seed, GError **error);
