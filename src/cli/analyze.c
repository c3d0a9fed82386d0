/* The command `analyze`. */

#include "maze/base/i18n.h"
#include "src/cli/commands.h"
#include "src/cli/input.h"
#include "src/cli/print.h"

#define MAX_SHOWN_MOVES 40

static void
path_to_json (JsonObject *object, const CmzPath *path)
{
  g_autofree char *moves = cmz_moves_to_string (path->moves);

  json_object_set_string_member (object, "moves", moves);
  json_object_set_int_member (object, "steps", path->moves->len);
  json_object_set_int_member (object, "wall_hits", path->wall_hits);

  JsonArray *pace = cmz_json_add_array (object, "pace");
  for (guint step = 0; step <= path->moves->len; step++)
    json_array_add_int_element (pace, path->pace[step]);

  json_object_set_int_member (object, "zero", path->zero);
  json_object_set_boolean_member (object, "exact", path->exact);
}

static void
print_json (const CmzAnalysis *analysis)
{
  g_autoptr (JsonObject) root = json_object_new ();

  json_object_set_string_member (root, "search", cmz_search_mode_terms[analysis->mode].name);
  json_object_set_boolean_member (root, "exact", analysis->exact);

  JsonArray *untellable = cmz_json_add_array (root, "untellable");
  JsonArray *distances = cmz_json_add_array (root, "distances");
  for (guint alias = 0; alias < analysis->n_aliases; alias++)
    {
      if (cmz_set_has (analysis->untellable, alias))
        json_array_add_int_element (untellable, alias);
      json_array_add_double_element (distances, analysis->distances[alias]);
    }

  JsonObject *paths = cmz_json_add_object (root, "paths");
  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    {
      if (analysis->paths[kind] != NULL)
        path_to_json (cmz_json_add_object (paths, cmz_path_terms[kind].name),
                      analysis->paths[kind]);
      else
        json_object_set_null_member (paths, cmz_path_terms[kind].name);
    }

  cmz_json_set_number (root, "best_count", analysis->outcome.best_count);
  cmz_json_set_number (root, "walk_count", analysis->outcome.walk_count);

  JsonObject *measures = cmz_json_add_object (root, "measures");
  for (CmzMeasure measure = 0; measure < CMZ_N_MEASURES; measure++)
    cmz_json_set_number (measures, cmz_measure_terms[measure].name, analysis->measures[measure]);
  cli_print_json (root);
}

static const char *
mark (gboolean exact)
{
  /* Translators: follows a name or a number that an unfinished search gave. */
  return exact ? "" : _ (" (inexact)");
}

static void
print_paths (const CmzAnalysis *analysis)
{
  g_autoptr (CliTable) table = cli_table_new ();

  /* Translators: column headings. "Settled at" is the step at which no alias is left. */
  cli_table_add (table, "%s\t%s\t%s\t%s\t%s", _ ("Path"), _ ("Steps"), _ ("Settled at"),
                 _ ("Wall hits"), _ ("Moves"));
  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    {
      const CmzPath *path = analysis->paths[kind];
      const char *label = _ (cmz_path_terms[kind].label);
      const char *exactness = mark (analysis->outcome.paths[kind].exact);

      if (path == NULL)
        {
          cli_table_add (table, "%s%s\t-\t-\t-", label, exactness);
          continue;
        }

      g_autofree char *moves = cmz_moves_to_string (path->moves);
      cli_table_add (table, "%s%s\t%u\t%u\t%u\t%.*s%s", label, exactness, path->moves->len,
                     path->zero, path->wall_hits, MAX_SHOWN_MOVES, moves,
                     path->moves->len > MAX_SHOWN_MOVES ? "..." : "");
    }
  cli_table_print (table);
}

static void
print_measures (const CmzAnalysis *analysis)
{
  g_autoptr (CliTable) table = cli_table_new ();
  g_autoptr (GString) untellable = g_string_new (NULL);

  for (guint alias = 0; alias < analysis->n_aliases; alias++)
    if (cmz_set_has (analysis->untellable, alias))
      g_string_append_printf (untellable, "%s%u", untellable->len > 0 ? ", " : "", alias);

  cli_table_add (table, "%s", "");
  cli_table_add (table, "%s\t%u", _ ("Aliases"), analysis->n_aliases);
  if (untellable->len > 0)
    cli_table_add (table, "%s\t%s", _ ("Aliases never ruled out"), untellable->str);
  cli_table_add (table, "%s\t%s", _ ("Shortest best paths"),
                 cmz_format_rounded (analysis->outcome.best_count).text);
  cli_table_add (table, "%s\t%s", _ ("Walks of that length"),
                 cmz_format_rounded (analysis->outcome.walk_count).text);
  for (CmzMeasure measure = 0; measure < CMZ_N_MEASURES; measure++)
    cli_table_add (table, "%s\t%s%s", _ (cmz_measure_terms[measure].label),
                   cmz_format_rounded (analysis->measures[measure]).text,
                   mark (cmz_measure_is_exact (measure, analysis->mode, &analysis->outcome)));
  cli_table_print (table);
}

static gboolean
run (const CliArgs *args, GError **error)
{
  g_autoptr (CmzChallenge) challenge = cli_load_playable (args, error);
  g_autoptr (CmzAnalysis) analysis =
      challenge != NULL ? cli_analyze (args, challenge, error) : NULL;

  if (analysis == NULL)
    return FALSE;

  if (cli_has (args, "json"))
    print_json (analysis);
  else
    {
      print_paths (analysis);
      print_measures (analysis);
    }
  if (analysis->n_aliases == 0)
    cli_note (_ ("There are no aliases yet: 'comaze-cli aliases' builds a set."));
  return TRUE;
}

static const CliFlag flags[] = { CLI_FLAG_SEARCH, CLI_FLAG_JSON, { NULL } };

const CliCommand cli_command_analyze = {
  .name = "analyze",
  .operands = "CHALLENGE",
  .summary = N_ ("Find the five paths, their pace and the measures"),
  .example = "game.comaze --search explorative --json",
  .flags = flags,
  .run = run,
  .add_flags = cli_add_read_flags,
};
