#include "optimizer/experiments/sweep.h"

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/coordinates.h"

enum
{
  GENERATOR,
  SIZE,
  COUNT,
  MIN_STEPS,
  KIND,
  POOL,
  SEARCH,
  N_OWN_SETTINGS
};

static const CmzTerm own_settings[N_OWN_SETTINGS] = {
  { .name = "generator", .label = N_ ("Generator"), .help = "connected,cellular,prim" },
  { .name = "size", .label = N_ ("Size"), .help = "6x6,8x8,12x12,16x16" },
  { .name = "count", .label = N_ ("Alias count"), .help = "2,4,6,8" },
  { .name = "min-steps", .label = N_ ("Minimum steps"), .help = "0,2,4,6" },
  { .name = "kind",
    /* Translators: the kind of alias set: similar, novel or both. */
    .label = N_ ("Kind"),
    .help = "similar,novel,both" },
  { .name = "pool",
    /* Translators: the number of candidate maps that aliases are picked from. */
    .label = N_ ("Pool"),
    .help = "10,100,1000" },
  { .name = "search",
    /* Translators: a noun; the way in which best paths are searched for. */
    .label = N_ ("Search"),
    .help = "backtracking,explorative" },
};

static const char *
suggest_values (const CmzParameter *parameter)
{
  g_autofree char *least = cmz_parameter_format (parameter, parameter->random_min);
  g_autofree char *most = cmz_parameter_format (parameter, parameter->random_max);
  g_autofree char *both = g_strjoin (",", least, g_str_equal (least, most) ? NULL : most, NULL);

  return parameter->type == CMZ_PARAMETER_SHARE ? "0.1,0.2,0.3,0.4,0.5" : g_intern_string (both);
}

CmzTerms
cmz_sweep_get_settings (void)
{
  static GArray *settings;

  if (g_once_init_enter (&settings))
    {
      GArray *terms = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (CmzTerm)),
                                           own_settings, N_OWN_SETTINGS);
      g_autoptr (GPtrArray) parameters = cmz_generators_list_parameters (G_MAXUINT);

      for (guint i = 0; i < parameters->len; i++)
        {
          const CmzParameter *parameter = parameters->pdata[i];
          const CmzTerm term = { .name = parameter->term.name,
                                 .label = parameter->term.label,
                                 .help = suggest_values (parameter) };

          g_array_append_val (terms, term);
        }
      g_once_init_leave (&settings, terms);
    }
  return (
      CmzTerms){ .rows = settings->data, .n_rows = settings->len, .row_size = sizeof (CmzTerm) };
}

CmzTerms
cmz_sweep_get_yields (void)
{
  static CmzTerm terms[CMZ_N_YIELDS];
  static gsize filled;

  if (g_once_init_enter (&filled))
    {
      memcpy (terms, cmz_statistic_terms, sizeof cmz_statistic_terms);
      memcpy (terms + CMZ_N_STATISTICS, cmz_measure_terms, sizeof cmz_measure_terms);
      g_once_init_leave (&filled, TRUE);
    }
  return CMZ_TERMS (terms);
}

static void
clear_variation (gpointer data)
{
  g_strfreev (((CmzVariation *) data)->values);
}

CmzSweep *
cmz_sweep_new (void)
{
  CmzSweep sweep = { .variations = g_array_new (FALSE, FALSE, sizeof (CmzVariation)),
                     .runs = CMZ_DEFAULT_SWEEP_RUNS,
                     .seed = "",
                     .n_shards = 1 };

  g_array_set_clear_func (sweep.variations, clear_variation);
  return g_atomic_rc_box_dup (sizeof sweep, &sweep);
}

CmzSweep *
cmz_sweep_ref (CmzSweep *sweep)
{
  return g_atomic_rc_box_acquire (sweep);
}

static void
clear_sweep (gpointer data)
{
  g_array_unref (((CmzSweep *) data)->variations);
}

void
cmz_sweep_unref (CmzSweep *sweep)
{
  g_atomic_rc_box_release_full (sweep, clear_sweep);
}

int
cmz_sweep_find_variation (const CmzSweep *sweep, const char *name)
{
  for (guint i = 0; i < sweep->variations->len; i++)
    if (cmz_parse_term (
            name, (CmzTerms){ .rows = cmz_sweep_get_variation (sweep, i)->setting, .n_rows = 1 },
            &(guint){ 0 }, NULL))
      return (int) i;
  return -1;
}

gboolean
cmz_sweep_vary (CmzSweep *sweep, const char *name, const char *values, GError **error)
{
  guint row;

  if (!cmz_parse_term (name, cmz_sweep_get_settings (), &row, error))
    return FALSE;
  if (cmz_sweep_find_variation (sweep, name) >= 0)
    return cmz_fail (error, CMZ_ERROR_USAGE,
                     _ ("'%s' is varied twice: give all its values in one list"), name);
  if (*values == '\0')
    /* Translators: the name of a setting, then a list of example values. */
    return cmz_fail (error, CMZ_ERROR_USAGE, _ ("'%s' has no values: give some, like %s"), name,
                     cmz_terms_get (cmz_sweep_get_settings (), row)->help);

  CmzVariation variation = { .setting = cmz_terms_get (cmz_sweep_get_settings (), row),
                             .values = g_strsplit (values, ",", -1) };
  for (; variation.values[variation.n_values] != NULL; variation.n_values++)
    g_strstrip (variation.values[variation.n_values]);
  g_array_append_val (sweep->variations, variation);
  return TRUE;
}

guint
cmz_sweep_get_main_variation (const CmzSweep *sweep)
{
  guint index = 0;

  while (index + 1 < sweep->variations->len
         && cmz_sweep_get_variation (sweep, index)->n_values == 1)
    index++;
  return index;
}

guint
cmz_sweep_count_rows (const CmzSweep *sweep)
{
  guint64 rows = sweep->runs;

  for (guint i = 0; i < sweep->variations->len; i++)
    rows = MIN (rows * cmz_sweep_get_variation (sweep, i)->n_values, G_MAXUINT);
  return rows;
}

/* How many consecutive rows have the same value of @variation. */
static guint
get_period (const CmzSweep *sweep, guint variation)
{
  guint period = sweep->runs;

  for (guint i = variation + 1; i < sweep->variations->len; i++)
    period *= cmz_sweep_get_variation (sweep, i)->n_values;
  return period;
}

guint
cmz_sweep_get_choice (const CmzSweep *sweep, guint row, guint variation)
{
  return row / get_period (sweep, variation) % cmz_sweep_get_variation (sweep, variation)->n_values;
}

static gboolean
apply (CmzSweepPlan *plan, const CmzTerm *setting, const char *text, GError **error)
{
  switch (setting - cmz_terms_get (cmz_sweep_get_settings (), 0))
    {
    case GENERATOR:
      return TRUE;
    case SIZE:
      return cmz_parse_size (text, &plan->width, &plan->height, error);
    case COUNT:
      return cmz_parse_whole (text, 0, CMZ_MAX_ALIASES, &plan->aliases.count, error);
    case MIN_STEPS:
      return cmz_parse_whole (text, 0, CMZ_MAX_MIN_STEPS, &plan->min_steps, error);
    case KIND:
      return cmz_parse_term (text, CMZ_TERMS (cmz_kind_terms), &plan->aliases.kind, error);
    case POOL:
      return cmz_parse_whole (text, 1, CMZ_MAX_POOL, &plan->aliases.pool, error);
    case SEARCH:
      return cmz_parse_term (text, CMZ_TERMS (cmz_search_mode_terms), &plan->mode, error);
    default:
      /* A parameter that this generator lacks is skipped, since it may be meant for another of
       * the sweep's generators. */
      return !cmz_parse_term (setting->name, cmz_generator_get_parameters (plan->recipe.generator),
                              &(guint){ 0 }, NULL)
             || cmz_recipe_set (&plan->recipe, setting->name, text, error);
    }
}

static const char *
get_value (const CmzSweep *sweep, guint row, guint variation)
{
  return cmz_sweep_get_variation (sweep, variation)
      ->values[cmz_sweep_get_choice (sweep, row, variation)];
}

gboolean
cmz_sweep_get_plan (const CmzSweep *sweep, guint row, CmzSweepPlan *plan, GError **error)
{
  const int generators = cmz_sweep_find_variation (sweep, "generator");
  const CmzGenerator *generator =
      generators >= 0 ? cmz_generator_find (get_value (sweep, row, generators), error)
                      : cmz_generators[0];
  /* A run has the same seed for every combination of settings, so that a difference between two
   * combinations is not due to luck. */
  g_autofree char *seed = g_strdup_printf ("%s-%u", sweep->seed, row % sweep->runs);

  *plan = (CmzSweepPlan){ .min_steps = CMZ_DEFAULT_MIN_STEPS, .aliases = CMZ_ALIAS_SETTINGS_INIT };
  if (generator == NULL)
    return FALSE;
  cmz_recipe_init (&plan->recipe, generator, seed);
  plan->width = plan->height = cmz_generator_get_usual_side (generator);
  plan->aliases.seed = plan->recipe.seed;
  for (guint i = 0; i < sweep->variations->len; i++)
    if (!apply (plan, cmz_sweep_get_variation (sweep, i)->setting, get_value (sweep, row, i),
                error))
      {
        g_prefix_error (error, "%s: ", cmz_sweep_get_variation (sweep, i)->setting->name);
        return FALSE;
      }
  return TRUE;
}

GPtrArray *
cmz_sweep_list_parameters (const CmzSweep *sweep)
{
  const int index = cmz_sweep_find_variation (sweep, "generator");
  guint generators = index < 0;
  guint row;

  for (guint i = 0; index >= 0 && i < cmz_sweep_get_variation (sweep, index)->n_values; i++)
    if (cmz_parse_term (cmz_sweep_get_variation (sweep, index)->values[i],
                        cmz_generator_get_terms (), &row, NULL))
      generators |= 1U << row;
  return cmz_generators_list_parameters (generators);
}

static gboolean
check_values (const CmzSweep *sweep, guint variation, GError **error)
{
  const int generators = cmz_sweep_find_variation (sweep, "generator");
  const guint n_generators = generators >= 0 && generators != (int) variation
                                 ? cmz_sweep_get_variation (sweep, generators)->n_values
                                 : 1;
  CmzSweepPlan plan;

  for (guint i = 0; i < cmz_sweep_get_variation (sweep, variation)->n_values * n_generators; i++)
    {
      const guint row = i / n_generators * get_period (sweep, variation)
                        + i % n_generators * get_period (sweep, MAX (0, generators));

      if (!cmz_sweep_get_plan (sweep, row, &plan, error))
        return FALSE;
      if (MAX (plan.width, plan.height) > CMZ_MAX_CHALLENGE_SIDE)
        return cmz_fail (error, CMZ_ERROR_LIMIT,
                         _ ("%d x %d is too large for a sweep: the limit is %d x %d"), plan.width,
                         plan.height, CMZ_MAX_CHALLENGE_SIDE, CMZ_MAX_CHALLENGE_SIDE);
    }
  return TRUE;
}

gboolean
cmz_sweep_check (const CmzSweep *sweep, GError **error)
{
  g_autoptr (GPtrArray) parameters = cmz_sweep_list_parameters (sweep);

  if (cmz_sweep_count_rows (sweep) > CMZ_MAX_SWEEP_ROWS)
    return cmz_fail (error, CMZ_ERROR_LIMIT, _ ("This sweep has too many rows: the limit is %d"),
                     CMZ_MAX_SWEEP_ROWS);
  for (guint i = 0; i < sweep->variations->len; i++)
    {
      const CmzTerm *setting = cmz_sweep_get_variation (sweep, i)->setting;
      gboolean is_used = setting < cmz_terms_get (cmz_sweep_get_settings (), N_OWN_SETTINGS);

      for (guint j = 0; j < parameters->len; j++)
        is_used |=
            g_str_equal (setting->name, ((const CmzParameter *) parameters->pdata[j])->term.name);
      if (!check_values (sweep, i, error))
        return FALSE;
      if (!is_used)
        return cmz_fail (
            error, CMZ_ERROR_USAGE,
            _ ("No generator of this sweep has the parameter '%s': choose one that has"),
            setting->name);
    }
  return TRUE;
}
