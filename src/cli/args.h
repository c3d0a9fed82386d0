/* A command, and the arguments that it was called with.
 *
 * Flags arrive as text and are parsed by maze/base/values.h, not by GOption, so that they take what
 * the app's fields take and fail with the same messages.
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
  const char *operands; /* as in the usage line, a word each */
  const char *summary;  /* to be translated */
  const char *example;  /* the arguments of a typical call */
  const CliFlag *flags; /* ends in one without a name */
  gboolean (*run) (const CliArgs *args, GError **error);
  /* Optional: adds the flags that come from a table or that many commands share. */
  void (*add_flags) (CliArgs *args);
} CliCommand;

/* @argv begins with the command's name. Asked for help, it prints that and exits. */
CliArgs *cli_args_parse (const CliCommand *command, char **argv, GError **error);
void cli_args_free (CliArgs *args);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CliArgs, cli_args_free)

void cli_args_add_flags (CliArgs *args, const CliFlag *flags);
/* Copies @help, which is already translated. */
void cli_args_add_flag (CliArgs *args, const char *name, const char *value, const char *help);

const char *cli_get_operand (const CliArgs *args, guint index);
gboolean cli_has (const CliArgs *args, const char *name);
/* The last value that was given, or NULL. */
const char *cli_get (const CliArgs *args, const char *name);
/* All of them, or NULL. */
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
/* The text is interned. */
gboolean cli_get_text (const CliArgs *args, const char *name, const char **value, GError **error);
gboolean cli_get_point (const CliArgs *args, const char *name, CmzPoint *point, GError **error);

/* A comma-separated list of names, "all" or "none", as a bit for each row. */
gboolean cli_get_term_set (const CliArgs *args, const char *name, CmzTerms terms, guint *rows,
                           GError **error);

/* The interned --seed. Without the flag it chooses one, and says which. */
gboolean cli_get_seed (const CliArgs *args, const char **seed, GError **error);
