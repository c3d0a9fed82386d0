/* Making the challenges of a sweep, and writing their rows. */

#include <math.h>

#include "alias/analysis.h"
#include "alias/pool.h"
#include "maze/base/csv-writer.h"
#include "maze/base/parallel.h"
#include "optimizer/experiments/sweep.h"

typedef struct
{
  const CmzSweep *sweep;
  const CmzMonitor *monitor;
  CmzSampleFunc sampled;
  gpointer user_data;
  GPtrArray *parameters;
  CmzCsv csv;
  guint n_rows;
} Survey;

/* Fills in @sample. Returns NULL, or the CSV's word for why the challenge could not be measured. */
static const char *
measure (const CmzSweepPlan *plan, CmzSample *sample, GCancellable *cancellable)
{
  g_autoptr (CmzMap) frame = cmz_map_new (plan->width, plan->height);
  g_autoptr (CmzChallenge) bare = cmz_challenge_generate (&plan->recipe, frame, NULL);

  if (bare == NULL)
    return "too-small";
  cmz_map_get_statistics (bare->real, sample->yields);
  bare->min_steps = plan->min_steps;
  bare->settings = plan->aliases;

  g_autoptr (CmzChallenge) challenge =
      cmz_challenge_generate_aliases (bare, &(CmzMonitor){ .cancellable = cancellable }, NULL);
  g_autoptr (CmzAnalysis) analysis =
      challenge != NULL ? cmz_analyze (challenge, plan->mode, CMZ_SEARCH_BUDGET, cancellable, NULL)
                        : NULL;
  if (analysis == NULL)
    return "too-few-aliases";
  memcpy (sample->yields + CMZ_N_STATISTICS, analysis->measures, sizeof analysis->measures);
  sample->exact = analysis->exact;
  return NULL;
}

static gpointer
work (guint job, gpointer *workspace, gpointer data)
{
  const Survey *survey = data;
  CmzSample *sample = g_new0 (CmzSample, 1);
  CmzSweepPlan plan;

  sample->row = job * survey->sweep->n_shards + survey->sweep->shard;
  for (guint i = 0; i < CMZ_N_YIELDS; i++)
    sample->yields[i] = NAN;
  cmz_sweep_get_plan (survey->sweep, sample->row, &plan, NULL);
  sample->problem = measure (&plan, sample, cmz_monitor_get_cancellable (survey->monitor));
  return sample;
}

static void
write_header (Survey *survey)
{
  cmz_csv_add_verbatim (&survey->csv,
                        "row,run,seed,generator,size,count,min_steps,kind,pool,search");
  for (guint i = 0; i < survey->parameters->len; i++)
    {
      g_autofree char *name = g_strconcat (
          "parameter_", ((const CmzParameter *) survey->parameters->pdata[i])->term.name, NULL);

      cmz_csv_add_text (&survey->csv, g_strdelimit (name, "-", '_'));
    }
  for (guint i = 0; i < CMZ_N_YIELDS; i++)
    cmz_csv_add_text (&survey->csv, cmz_terms_get (cmz_sweep_get_yields (), i)->name);
  cmz_csv_write_header (&survey->csv, "exact,problem");
}

static void
write_parameters (Survey *survey, const CmzRecipe *recipe)
{
  for (guint i = 0, row; i < survey->parameters->len; i++)
    {
      const char *name = ((const CmzParameter *) survey->parameters->pdata[i])->term.name;
      const gboolean has_it =
          cmz_parse_term (name, cmz_generator_get_parameters (recipe->generator), &row, NULL);
      g_autofree char *text =
          has_it ? cmz_parameter_format (&recipe->generator->parameters[row], recipe->values[row])
                 : NULL;

      cmz_csv_add_verbatim (&survey->csv, has_it ? text : "");
    }
}

static void
write_row (Survey *survey, const CmzSample *sample)
{
  CmzCsv *csv = &survey->csv;
  CmzSweepPlan plan;

  cmz_sweep_get_plan (survey->sweep, sample->row, &plan, NULL);
  g_autofree char *settings = g_strdup_printf (
      "%s,%dx%d,%u,%u,%s,%u,%s", plan.recipe.generator->term.name, plan.width, plan.height,
      plan.aliases.count, plan.min_steps, cmz_kind_terms[plan.aliases.kind].name, plan.aliases.pool,
      cmz_search_mode_terms[plan.mode].name);

  cmz_csv_add_number (csv, sample->row);
  cmz_csv_add_number (csv, sample->row % survey->sweep->runs);
  cmz_csv_add_text (csv, plan.recipe.seed);
  cmz_csv_add_verbatim (csv, settings);
  write_parameters (survey, &plan.recipe);
  for (guint i = 0; i < CMZ_N_YIELDS; i++)
    cmz_csv_add_number (csv, sample->yields[i]);
  cmz_csv_add_text (csv, sample->problem != NULL ? "" : sample->exact ? "true" : "false");
  cmz_csv_add_text (csv, sample->problem != NULL ? sample->problem : "");
  cmz_csv_end_row (csv);
}

static gboolean
collect (guint job, gpointer result, gpointer data)
{
  g_autofree CmzSample *sample = result;
  Survey *survey = data;

  if (!cmz_monitor_update (survey->monitor, (job + 1.0) / survey->n_rows, NULL))
    return FALSE;
  write_row (survey, sample);
  survey->sampled (sample, survey->user_data);
  return !ferror (survey->csv.stream);
}

void
cmz_sweep_run (const CmzSweep *sweep, FILE *stream, CmzSampleFunc sampled, gpointer user_data,
               const CmzMonitor *monitor)
{
  g_autoptr (GPtrArray) parameters = cmz_sweep_list_parameters (sweep);
  Survey survey = { .sweep = sweep,
                    .monitor = monitor,
                    .sampled = sampled,
                    .user_data = user_data,
                    .parameters = parameters,
                    .csv = { .stream = stream },
                    .n_rows = (cmz_sweep_count_rows (sweep) + sweep->n_shards - 1 - sweep->shard)
                              / sweep->n_shards };

  write_header (&survey);
  cmz_parallel_run (&(CmzParallel){ .work = work, .collect = collect, .user_data = &survey },
                    survey.n_rows, sweep->threads);
}
