/* The command `sweep`. */

#include "charts/band-chart.h"
#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/base/parallel.h"
#include "optimizer/experiments/experiment.h"
#include "src/cli/commands.h"
#include "src/cli/input.h"
#include "src/cli/print.h"
#include "src/cli/progress.h"
#include "src/common/output.h"
#include "src/common/save.h"

typedef struct
{
  GArray *samples; /* NULL when there is to be no chart */
  guint variation;
  guint yield;
  guint n_rows;
  guint n_problems;
} Collected;

static gboolean
read_variations (const CliArgs *args, CmzSweep *sweep, GError **error)
{
  for (const char *const *text = cli_get_all (args, "vary"); *text != NULL; text++)
    {
      g_auto (GStrv) parts = g_strsplit (*text, "=", 2);

      if (g_strv_length (parts) < 2)
        return cmz_fail (error, CMZ_ERROR_USAGE,
                         _ ("'%s' is not a name with values, like count=2,4,8"), *text);
      if (!cmz_sweep_vary (sweep, parts[0], parts[1], error))
        return FALSE;
    }
  return cmz_sweep_check (sweep, error);
}

static gboolean
read_shard (const CliArgs *args, CmzSweep *sweep, GError **error)
{
  g_auto (GStrv) parts =
      g_strsplit (cli_has (args, "shard") ? cli_get (args, "shard") : "0/1", "/", 2);

  if (g_strv_length (parts) == 2
      && cmz_parse_whole (parts[1], 1, CMZ_MAX_SWEEP_ROWS, &sweep->n_shards, NULL)
      && cmz_parse_whole (parts[0], 0, sweep->n_shards - 1, &sweep->shard, NULL))
    return sweep->n_shards == 1 || cli_has (args, "seed")
           || cmz_fail (
               error, CMZ_ERROR_USAGE,
               _ ("Shards add up to one sweep only with the same seed: give them all a --seed"));
  return cmz_fail (
      error, CMZ_ERROR_USAGE,
      _ ("--shard: '%s' is not a shard. They count from 0, so those of four are 0/4 to 3/4"),
      cli_get (args, "shard"));
}

static gboolean
read_chart (const CliArgs *args, const CmzSweep *sweep, Collected *collected, GError **error)
{
  const int variation = cli_has (args, "against")
                            ? cmz_sweep_find_variation (sweep, cli_get (args, "against"))
                            : (int) cmz_sweep_get_main_variation (sweep);

  if (variation < 0)
    return cmz_fail (error, CMZ_ERROR_USAGE, _ ("--against: '%s' is not varied. Name one that is"),
                     cli_get (args, "against"));
  collected->variation = variation;
  collected->yield = CMZ_DEFAULT_YIELD;
  if (!cli_has (args, "chart"))
    return !(cli_has (args, "measure") || cli_has (args, "against"))
           || cli_require (args, "chart", error);
  return cli_get_term (args, "measure", cmz_sweep_get_yields (), &collected->yield, error)
         && cmz_save_check (cli_get (args, "chart"), CMZ_HOLDS_PICTURE, error);
}

static void
keep (const CmzSample *sample, gpointer data)
{
  Collected *collected = data;

  collected->n_rows++;
  collected->n_problems += sample->problem != NULL;
  if (collected->samples != NULL)
    g_array_append_vals (collected->samples, sample, 1);
}

static gboolean
run (const CliArgs *args, GError **error)
{
  g_autoptr (CmzSweep) sweep = cmz_sweep_new ();
  g_autoptr (GArray) samples =
      cli_has (args, "chart") ? g_array_new (FALSE, FALSE, sizeof (CmzSample)) : NULL;
  Collected collected = { .samples = samples };
  CliProgress progress = { .label = _ ("Sweep") };

  if (!cli_get_whole (args, "runs", 1, CMZ_MAX_RUNS, &sweep->runs, error)
      || !cli_require (args, "vary", error)
      || !cli_blame (read_variations (args, sweep, error), "vary", error)
      || !read_shard (args, sweep, error)
      || !cli_get_whole (args, "threads", 1, CMZ_MAX_THREADS, &sweep->threads, error)
      || !read_chart (args, sweep, &collected, error) || !cli_require (args, "output", error)
      || !cmz_save_check (cli_get (args, "output"), CMZ_HOLDS_TABLE, error)
      || !cli_get_seed (args, &sweep->seed, error))
    return FALSE;

  const CmzMonitor monitor = { .cancellable = cli_catch_interrupts (),
                               .progress = cli_progress_follow,
                               .user_data = &progress };
  g_autoptr (CmzOutput) output = cmz_output_open (cli_get (args, "output"), error);
  if (output == NULL)
    return FALSE;
  cmz_sweep_run (sweep, output->stream, keep, &collected, &monitor);
  cli_progress_clear (&progress);
  if (collected.n_rows == 0 && g_cancellable_is_cancelled (monitor.cancellable))
    return cmz_fail (error, CMZ_ERROR_IMPOSSIBLE,
                     _ ("Interrupted before the first row was finished, so nothing was written"));
  if (!cmz_output_commit (output, error))
    return FALSE;
  if (g_cancellable_is_cancelled (monitor.cancellable))
    cli_note (
        cmz_ngettext ("Interrupted: kept %u row.", "Interrupted: kept %u rows.", collected.n_rows),
        collected.n_rows);
  if (collected.n_problems > 0)
    cli_note (cmz_ngettext ("%u row has no measures; its column 'problem' says why.",
                            "%u rows have no measures; their column 'problem' says why.",
                            collected.n_problems),
              collected.n_problems);
  if (samples == NULL)
    return TRUE;

  g_autoptr (CmzBandChart) chart =
      cmz_band_chart_new_for_sweep (sweep, samples, collected.variation, collected.yield);
  const CmzPicture picture = cmz_band_chart_get_picture (chart);
  return cmz_save_picture (cli_get (args, "chart"), &picture, error);
}

static const CliFlag flags[] = {
  { .name = "vary",
    .value = "NAME=V1,V2",
    .help = N_ ("Values of generator, size, count, min-steps, kind, pool, search, a generator's "
                "parameter, or a deck's level, maps, clues or forks; may be repeated") },
  { .name = "runs", .value = "N", .help = N_ ("Challenges for each combination (30)") },
  CLI_FLAG_SEED,
  { .name = "shard", .value = "I/N", .help = N_ ("Make only part I of N, counted from 0") },
  CLI_FLAG_THREADS,
  { .name = "chart", .value = "FILE", .help = N_ ("Also draw a chart: .svg, .png or .pdf") },
  { .name = "measure",
    .value = "NAME",
    .help = N_ ("The statistic or measure to chart (first-zero)") },
  { .name = "against",
    .value = "NAME",
    .help = N_ ("The setting to chart it against (the first that varies)") },
  { .name = "output", .value = "FILE.csv", .help = N_ ("Where to write a row for each challenge") },
  { NULL },
};

const CliCommand cli_command_sweep = {
  .name = "sweep",
  .operands = "",
  .summary = N_ ("Measure many fresh challenges while settings vary"),
  .example = "--vary count=2,4,8 --vary generator=connected,prim --chart sweep.svg -o sweep.csv",
  .flags = flags,
  .run = run,
};
