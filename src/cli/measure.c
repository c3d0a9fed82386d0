/* The commands `stats` and `distance`. */

#include <math.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/distance.h"
#include "maze/statistics.h"
#include "src/cli/commands.h"
#include "src/cli/input.h"
#include "src/cli/print.h"

static const CliFlag flags[] = { CLI_FLAG_JSON, { NULL } };

static gboolean
run_stats (const CliArgs *args, GError **error)
{
  g_autoptr (CmzChallenge) challenge = cli_load (args, 0, error);
  g_autoptr (JsonObject) root = json_object_new ();
  g_autoptr (CliTable) table = cli_table_new ();
  double values[CMZ_N_STATISTICS];

  if (challenge == NULL)
    return FALSE;

  const CmzMap *map = challenge->real;
  cmz_map_get_statistics (map, values);

  const gboolean solvable = !isnan (values[CMZ_STATISTIC_STEPS]);
  json_object_set_int_member (root, "width", map->width);
  json_object_set_int_member (root, "height", map->height);
  json_object_set_boolean_member (root, "solvable", solvable);
  cli_table_add (table, "%s\t%d x %d", _ ("Size"), map->width, map->height);
  cli_table_add (table, "%s\t%s", _ ("Solvable"), solvable ? _ ("yes") : _ ("no"));
  for (CmzStatistic i = 0; i < CMZ_N_STATISTICS; i++)
    cli_add_number (root, table, cmz_statistic_terms[i].name, _ (cmz_statistic_terms[i].label),
                    values[i]);
  cli_print_result (args, root, table);
  return TRUE;
}

const CliCommand cli_command_stats = {
  .name = "stats",
  .operands = "MAP",
  .summary = N_ ("Show a map's statistics"),
  .example = "map.txt --json",
  .flags = flags,
  .run = run_stats,
  .add_flags = cli_add_read_flags,
};

static gboolean
run_distance (const CliArgs *args, GError **error)
{
  if (g_str_equal (cli_get_operand (args, 0), "-") && g_str_equal (cli_get_operand (args, 1), "-"))
    return cmz_fail (error, CMZ_ERROR_USAGE,
                     _ ("Only one of the maps can come from standard input"));

  g_autoptr (CmzChallenge) first = cli_load (args, 0, error);
  g_autoptr (CmzChallenge) second = first != NULL ? cli_load (args, 1, error) : NULL;
  g_autoptr (JsonObject) root = json_object_new ();
  g_autoptr (CliTable) table = cli_table_new ();

  if (second == NULL)
    return FALSE;

  const double distance = cmz_map_distance (first->real, second->real);
  cmz_json_set_number (root, "distance", distance);
  cli_table_add (table, "%s\t%.3f", _ ("Distance"), distance);
  cli_print_result (args, root, table);
  return TRUE;
}

const CliCommand cli_command_distance = {
  .name = "distance",
  .operands = "MAP MAP",
  .summary = N_ ("Measure how different two maps look"),
  .example = "map.txt other.txt",
  .flags = flags,
  .run = run_distance,
  .add_flags = cli_add_read_flags,
};
