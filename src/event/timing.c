#include "src/event/timing.h"

#include "alias/play/par.h"
#include "alias/play/simulation.h"
#include "maze/base/i18n.h"
#include "src/event/falls.h"

/* A line passes through any two points, so it takes a third to learn how far off it may be. */
#define MIN_STEPS 3
#define SHELL_SAFE G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_./"

typedef struct
{
  double looks;
  double seconds;
  guint n_helpers;
} Sample;

static void
add_samples (GArray *samples, const CmzPlay *play, const CmzRound *round)
{
  g_autofree guint *possible = cmz_play_trace_possible (play, round->lineup);
  CmzStep last = { .report = CMZ_REPORT_ROOM, .seconds = 0 };

  for (guint i = 0; i < play->steps->len; i++)
    {
      const CmzStep *step = &g_array_index (play->steps, CmzStep, i);
      const gboolean is_forced =
          last.report == CMZ_REPORT_BORDER
          || (last.report == CMZ_REPORT_WALL && !round->challenge->rules.traversable_walls);
      const guint n_to_read = is_forced ? 1 : possible[i];
      const Sample sample = { .looks = cmz_team_count_looks (
                                  &(CmzTeam){ .helpers = step->n_helpers }, n_to_read),
                              .seconds = step->seconds - last.seconds,
                              .n_helpers = step->n_helpers };

      /* With no helper connected, as when they read paper, nobody knows how many shared the maps.
       */
      if (n_to_read == 1 || step->n_helpers > 0)
        g_array_append_val (samples, sample);
      last = *step;
    }
}

static double
average_helpers (const Sample *samples, guint n)
{
  double sum = 0;
  guint n_helped = 0;

  for (guint i = 0; i < n; i++)
    {
      sum += samples[i].n_helpers;
      n_helped += samples[i].n_helpers > 0;
    }
  return n_helped > 0 ? round (sum / n_helped) : NAN;
}

/* Least squares. It keeps the mean time of a step, and so the total that a countdown must cover. */
static void
fit (CmzTiming *timing, const Sample *samples, guint n)
{
  double mean_looks = 0;
  double mean_seconds = 0;
  double spread = 0;
  double covariation = 0;

  for (guint i = 0; i < n; i++)
    {
      mean_looks += samples[i].looks;
      mean_seconds += samples[i].seconds;
    }
  mean_looks /= n;
  mean_seconds /= n;
  for (guint i = 0; i < n; i++)
    {
      spread += pow (samples[i].looks - mean_looks, 2);
      covariation += (samples[i].looks - mean_looks) * (samples[i].seconds - mean_seconds);
    }
  /* If every step had the same looks, their time cannot be told from that of the step. */
  if (spread == 0 && mean_looks > 0)
    return;

  double slope = spread > 0 ? covariation / spread : 0;
  double base = mean_seconds - slope * mean_looks;
  double slope_variance = 0;
  double base_variance = 0;

  /* Steps with many looks vary more, so each residual counts for itself (White's estimate). */
  for (guint i = 0; i < n; i++)
    {
      const double residual = samples[i].seconds - base - slope * samples[i].looks;
      const double weight = spread > 0 ? (samples[i].looks - mean_looks) / spread : 0;

      slope_variance += pow (weight * residual, 2) * n / (n - 2);
      base_variance += pow ((1.0 / n - mean_looks * weight) * residual, 2) * n / (n - 2);
    }

  /* A time that comes out negative is taken as none, and the other one explains the whole mean. */
  slope = slope <= 0 ? 0 : base < 0 ? mean_seconds / mean_looks : slope;
  base = fmax (0, mean_seconds - slope * mean_looks);
  timing->step_time = cmz_round_seconds (base);
  timing->step_time_error = cmz_round_seconds (sqrt (base_variance));
  if (spread > 0)
    {
      timing->look_time = cmz_round_seconds (slope);
      timing->look_time_error = cmz_round_seconds (sqrt (slope_variance));
    }
}

CmzTiming
cmz_event_fit_timing (const CmzEvent *event)
{
  g_autoptr (GArray) samples = g_array_new (FALSE, FALSE, sizeof (Sample));

  for (const CmzRound *round = event->rounds; round < event->rounds + event->n_rounds; round++)
    for (guint team = 0; team < event->n_teams; team++)
      add_samples (samples, &round->plays[team], round);

  CmzTiming timing = { .step_time = NAN,
                       .look_time = NAN,
                       .step_time_error = NAN,
                       .look_time_error = NAN,
                       .helpers = average_helpers ((Sample *) samples->data, samples->len),
                       .n_steps = samples->len };
  if (samples->len >= MIN_STEPS)
    fit (&timing, (Sample *) samples->data, samples->len);
  return timing;
}

char *
cmz_timing_to_command (const CmzTiming *timing, const CmzEvent *event)
{
  if (isnan (timing->step_time))
    return NULL;

  const char *title = event->rounds[0].title;
  g_autofree char *file = g_strconcat (title[0] == '-' ? "./" : "", title, ".comaze", NULL);
  g_autofree char *quoted = g_shell_quote (file);
  GString *command = g_string_new (NULL);

  g_string_printf (command, "comaze-cli simulate %s --step-time %s",
                   file[strspn (file, SHELL_SAFE)] == '\0' ? file : quoted,
                   cmz_format_number (fmin (timing->step_time, CMZ_MAX_SECONDS)).text);
  if (!isnan (timing->look_time))
    g_string_append_printf (command, " --look-time %s",
                            cmz_format_number (fmin (timing->look_time, CMZ_MAX_LOOK_TIME)).text);
  if (!isnan (timing->helpers))
    g_string_append_printf (command, " --helpers %u", (guint) timing->helpers);
  return g_string_free (command, FALSE);
}

char *
cmz_timing_describe (const CmzTiming *timing)
{
  const CmzNumber step = cmz_format_rounded (timing->step_time);
  const CmzNumber step_error = cmz_format_rounded (timing->step_time_error);

  if (isnan (timing->step_time))
    return g_strdup_printf (_ ("The steps are too few, or too alike, to tell the step and look "
                               "times. Steps timed: %u."),
                            timing->n_steps);
  if (isnan (timing->look_time))
    return g_strdup_printf (_ ("A step took %s s (± %s). The look time is unknown, since no step "
                               "had maps to compare and a helper connected. Steps timed: %u."),
                            step.text, step_error.text, timing->n_steps);
  return g_strdup_printf (
      _ ("A step took %s s (± %s), and a look at one map %s s (± %s). Steps timed: %u."), step.text,
      step_error.text, cmz_format_rounded (timing->look_time).text,
      cmz_format_rounded (timing->look_time_error).text, timing->n_steps);
}
