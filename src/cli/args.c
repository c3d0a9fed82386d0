#include "src/cli/args.h"

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/base/random.h"
#include "maze/coordinates.h"
#include "src/cli/note.h"

typedef struct
{
  gboolean is_set; /* for a switch */
  GStrv values;
  char *help;
  const CmzTerms *choices;
  const char *value_name;
} Flag;

struct CliArgs
{
  GOptionContext *context;
  GHashTable *flags; /* from name to Flag */
  GStrv operands;
};

static void
free_flag (gpointer data)
{
  Flag *flag = data;

  g_strfreev (flag->values);
  g_free (flag->help);
  g_free (flag);
}

void
cli_args_add_flag (CliArgs *args, const char *name, const char *value, const char *help)
{
  Flag *flag = g_new0 (Flag, 1);

  *flag = (Flag){ .help = g_strdup (help), .value_name = value };
  g_hash_table_insert (args->flags, (gpointer) name, flag);

  /* Values are declared as file names so that GOption passes their bytes on. It would convert
   * strings from the locale's encoding, which could change a seed. */
  const GOptionEntry entries[] = {
    { .long_name = name,
      .short_name = g_str_equal (name, "output") ? 'o' : 0,
      .flags = 0,
      .arg = value != NULL ? G_OPTION_ARG_FILENAME_ARRAY : G_OPTION_ARG_NONE,
      .arg_data = value != NULL ? (gpointer) &flag->values : &flag->is_set,
      .description = flag->help,
      .arg_description = value },
    { NULL },
  };
  g_option_context_add_main_entries (args->context, entries, NULL);
}

void
cli_args_add_flags (CliArgs *args, const CliFlag *flags)
{
  for (const CliFlag *flag = flags; flag->name != NULL; flag++)
    {
      g_autofree char *names = flag->choices != NULL ? cmz_terms_join (*flag->choices) : NULL;
      g_autofree char *help = g_strjoin (": ", _ (flag->help), names, NULL);

      cli_args_add_flag (args, flag->name, flag->value, help);
      ((Flag *) g_hash_table_lookup (args->flags, flag->name))->choices = flag->choices;
    }
}

static gboolean
check_operands (const CliCommand *command, const CliArgs *args, GError **error)
{
  g_auto (GStrv) names = g_strsplit (command->operands, " ", -1);
  const guint wanted = g_strv_length (names);
  const guint given = args->operands != NULL ? g_strv_length (args->operands) : 0;

  if (given < wanted && names[given][0] != '[')
    /* Translators: %s is an argument's name in the usage line, such as MAP. */
    return cmz_fail (error, CMZ_ERROR_USAGE, _ ("%s is missing"), names[given]);
  if (given > wanted && strstr (command->operands, "...") == NULL)
    return cmz_fail (error, CMZ_ERROR_USAGE, _ ("'%s' is one argument too many"),
                     args->operands[wanted]);
  return TRUE;
}

CliArgs *
cli_args_parse (const CliCommand *command, char **argv, GError **error)
{
  g_autoptr (CliArgs) args = g_new0 (CliArgs, 1);
  g_autofree char *program = g_strconcat ("comaze-cli ", command->name, NULL);
  g_autofree char *example =
      g_strdup_printf ("%s\n  %s %s\n", _ ("Example:"), program, command->example);
  g_auto (GStrv) words = g_strdupv (argv);
  g_autoptr (GError) syntax = NULL;
  const GOptionEntry rest[] = { { .long_name = G_OPTION_REMAINING,
                                  .short_name = 0,
                                  .flags = 0,
                                  .arg = G_OPTION_ARG_FILENAME_ARRAY,
                                  .arg_data = &args->operands },
                                { NULL } };

  g_set_prgname (program);
  args->context = g_option_context_new (command->operands);
  args->flags = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, free_flag);
  g_option_context_set_summary (args->context, _ (command->summary));
  g_option_context_set_description (args->context, example);
  g_option_context_add_main_entries (args->context, rest, NULL);
  cli_args_add_flags (args, command->flags);
  if (command->add_flags != NULL)
    command->add_flags (args);

  if (!g_option_context_parse_strv (args->context, &words, &syntax))
    {
      g_set_error_literal (error, CMZ_ERROR, CMZ_ERROR_USAGE, syntax->message);
      return NULL;
    }
  return check_operands (command, args, error) ? g_steal_pointer (&args) : NULL;
}

void
cli_args_free (CliArgs *args)
{
  g_option_context_free (args->context);
  g_hash_table_unref (args->flags);
  g_strfreev (args->operands);
  g_free (args);
}

const char *
cli_get_operand (const CliArgs *args, guint index)
{
  return args->operands != NULL && index < g_strv_length (args->operands) ? args->operands[index]
                                                                          : NULL;
}

gboolean
cli_has (const CliArgs *args, const char *name)
{
  const Flag *flag = g_hash_table_lookup (args->flags, name);

  return flag != NULL && (flag->is_set || flag->values != NULL);
}

const char *
cli_get_value_name (const CliArgs *args, const char *name)
{
  return ((const Flag *) g_hash_table_lookup (args->flags, name))->value_name;
}

const char *const *
cli_get_all (const CliArgs *args, const char *name)
{
  const Flag *flag = g_hash_table_lookup (args->flags, name);

  return flag != NULL ? (const char *const *) flag->values : NULL;
}

const char *
cli_get (const CliArgs *args, const char *name)
{
  const char *const *values = cli_get_all (args, name);

  return values != NULL ? values[g_strv_length ((GStrv) values) - 1] : NULL;
}

gboolean
cli_blame (gboolean ok, const char *name, GError **error)
{
  if (!ok)
    g_prefix_error (error, "--%s: ", name);
  return ok;
}

gboolean
cli_require (const CliArgs *args, const char *name, GError **error)
{
  const Flag *flag = g_hash_table_lookup (args->flags, name);

  if (cli_has (args, name))
    return TRUE;
  if (flag->choices == NULL)
    /* Translators: the placeholders spell a flag and its value, such as "--count N". */
    return cmz_fail (error, CMZ_ERROR_USAGE, _ ("%s%s %s is missing"),
                     g_str_equal (name, "output") ? "-o, --" : "--", name, flag->value_name);

  g_autofree char *names = cmz_terms_join (*flag->choices);
  return cmz_fail (error, CMZ_ERROR_USAGE, _ ("--%s is missing: give one of %s"), name, names);
}

gboolean
cli_get_whole (const CliArgs *args, const char *name, guint min, guint max, guint *value,
               GError **error)
{
  return !cli_has (args, name)
         || cli_blame (cmz_parse_whole (cli_get (args, name), min, max, value, error), name, error);
}

gboolean
cli_get_number (const CliArgs *args, const char *name, double min, double max, double *value,
                GError **error)
{
  return !cli_has (args, name)
         || cli_blame (cmz_parse_number (cli_get (args, name), min, max, value, error), name,
                       error);
}

gboolean
cli_get_share (const CliArgs *args, const char *name, double *value, GError **error)
{
  return !cli_has (args, name)
         || cli_blame (cmz_parse_share (cli_get (args, name), value, error), name, error);
}

gboolean
cli_get_term (const CliArgs *args, const char *name, CmzTerms terms, guint *row, GError **error)
{
  return !cli_has (args, name)
         || cli_blame (cmz_parse_term (cli_get (args, name), terms, row, error), name, error);
}

gboolean
cli_get_point (const CliArgs *args, const char *name, CmzPoint *point, GError **error)
{
  return !cli_has (args, name)
         || cli_blame (cmz_parse_point (cli_get (args, name), point, error), name, error);
}

gboolean
cli_get_term_set (const CliArgs *args, const char *name, CmzTerms terms, guint *rows,
                  GError **error)
{
  const char *const *lists = cli_get_all (args, name);

  if (lists == NULL)
    return TRUE;

  g_autofree char *joined = g_strjoinv (",", (GStrv) lists);
  g_auto (GStrv) words = g_strsplit (joined, ",", -1);

  *rows = 0;
  for (guint i = 0, row; words[i] != NULL; i++)
    {
      if (g_str_equal (words[i], "all"))
        *rows = (1U << terms.n_rows) - 1;
      else if (g_str_equal (words[i], "none"))
        continue;
      else if (cmz_parse_term (words[i], terms, &row, error))
        *rows |= 1U << row;
      else
        return cli_blame (FALSE, name, error);
    }
  return TRUE;
}

gboolean
cli_get_text (const CliArgs *args, const char *name, const char **value, GError **error)
{
  const char *text = cli_get (args, name);

  if (text != NULL && !g_utf8_validate (text, -1, NULL))
    return cmz_fail (error, CMZ_ERROR_USAGE,
                     _ ("--%s is not UTF-8 text: use plain letters and digits"), name);
  *value = text != NULL ? g_intern_string (text) : *value;
  return TRUE;
}

gboolean
cli_get_seed (const CliArgs *args, const char **seed, GError **error)
{
  if (cli_has (args, "seed"))
    return cli_get_text (args, "seed", seed, error);
  *seed = cmz_seed_choose ();
  cli_note (_ ("Seed: %s"), *seed);
  return TRUE;
}
