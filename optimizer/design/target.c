#include "optimizer/design/target.h"

#include <math.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"

const CmzTerm cmz_preset_terms[CMZ_N_PRESETS] = {
  { .name = "steady",
    /* Translators: a pace at which aliases are ruled out. */
    .label = N_ ("Steady"),
    .help = N_ ("Aliases fall evenly along the way") },
  { .name = "slow-start",
    .label = N_ ("Slow start"),
    .help = N_ ("Little happens at first, and then more and more") },
  { .name = "cliffhanger",
    /* Translators: a pace at which the suspense lasts until the end. */
    .label = N_ ("Cliffhanger"),
    .help = N_ ("Nearly all aliases last until just before the end") },
};

GArray *
cmz_target_new (CmzPreset preset, guint count, guint first, guint last)
{
  GArray *target = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < count; i++)
    {
      double share = count > 1 ? (double) i / (count - 1) : preset != CMZ_PRESET_STEADY;

      if (preset == CMZ_PRESET_SLOW_START)
        share = 0.25 + 0.75 * sqrt (share);
      else if (preset == CMZ_PRESET_CLIFFHANGER)
        share = i == 0 && count > 2 ? 0.3 : 0.8 + 0.2 * share;
      g_array_append_vals (
          target, &(guint){ first + (guint) floor (share * (last - first) + 0.5 + 1e-9) }, 1);
    }
  return target;
}

GArray *
cmz_target_parse (const char *text, GError **error)
{
  g_autoptr (GArray) target = g_array_new (FALSE, FALSE, sizeof (guint));
  g_auto (GStrv) words = g_strsplit (text, ",", -1);

  for (guint i = 0, step; words[i] != NULL; i++)
    {
      if (!cmz_parse_whole (words[i], 1, CMZ_MAX_TARGET_STEP, &step, error))
        return NULL;
      g_array_append_val (target, step);
    }
  if (target->len == 0 || target->len > CMZ_MAX_ALIASES)
    {
      g_set_error (error, CMZ_ERROR, CMZ_ERROR_USAGE,
                   _ ("Give a step for each of 1 to %d aliases, like 5,7,9"), CMZ_MAX_ALIASES);
      return NULL;
    }
  cmz_target_sort (target);
  return g_steal_pointer (&target);
}

GArray *
cmz_target_from_path (const CmzPath *path)
{
  GArray *target = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint alias = 0; alias < path->pace[0]; alias++)
    g_array_append_vals (target, &(guint){ MIN (path->falls[alias], path->moves->len + 1) }, 1);
  cmz_target_sort (target);
  return target;
}

void
cmz_target_move (GArray *target, guint index, guint step)
{
  guint *steps = (guint *) target->data;

  for (guint i = 0; i < target->len; i++)
    if (i == index || (i < index) == (steps[i] > step))
      steps[i] = step;
}

static int
compare (gconstpointer a, gconstpointer b)
{
  return (*(const guint *) a > *(const guint *) b) - (*(const guint *) a < *(const guint *) b);
}

void
cmz_target_sort (GArray *target)
{
  g_array_sort (target, compare);
}

guint
cmz_target_get_error (const GArray *target, const GArray *falls)
{
  guint error = 0;

  for (guint i = 0; i < target->len; i++)
    error += ABS ((int) cmz_target_get (target, i) - (int) cmz_target_get (falls, i));
  return error;
}
