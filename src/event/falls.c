#include "src/event/falls.h"

#include <math.h>

static const CmzMoment never = { .steps = NAN, .seconds = NAN };

static CmzMoment
find_telling_step (const CmzPlay *play, const CmzMap *map)
{
  for (guint i = 0; i < play->steps->len; i++)
    {
      const CmzStep *step = &g_array_index (play->steps, CmzStep, i);

      if (cmz_map_report (map, cmz_step_get_cell (step, map)) != step->report)
        return (CmzMoment){ .steps = i + 1, .seconds = step->seconds };
    }
  return never;
}

CmzFall *
cmz_play_list_falls (const CmzPlay *play, const CmzLineup *lineup)
{
  CmzFall *falls = g_new (CmzFall, lineup->n_maps);

  for (guint map = 0; map < lineup->n_maps; map++)
    falls[map] =
        (CmzFall){ .told = find_telling_step (play, lineup->maps[map].map), .crossed = never };
  for (guint i = 0; i < play->crosses->len; i++)
    {
      const CmzCross *cross = &g_array_index (play->crosses, CmzCross, i);

      if (!cross->is_late)
        falls[cross->map].crossed =
            cross->out ? (CmzMoment){ .steps = cross->steps, .seconds = cross->seconds } : never;
    }
  return falls;
}

guint *
cmz_play_trace_possible (const CmzPlay *play, const CmzLineup *lineup)
{
  guint *counts = g_new0 (guint, play->steps->len + 1);

  for (guint map = 0; map < lineup->n_maps; map++)
    {
      const double told = find_telling_step (play, lineup->maps[map].map).steps;

      counts[isnan (told) ? play->steps->len : (guint) told - 1]++;
    }
  /* So far each map is counted only at the last step that it agrees with. */
  for (guint step = play->steps->len; step > 0; step--)
    counts[step - 1] += counts[step];
  return counts;
}

guint *
cmz_play_trace_uncrossed (const CmzPlay *play, const CmzLineup *lineup)
{
  const CmzCross *crosses = (const CmzCross *) play->crosses->data;
  guint *counts = g_new (guint, play->steps->len + 1);
  guint n_left = lineup->n_maps;

  for (guint step = 0, i = 0; step <= play->steps->len; step++)
    {
      for (; i < play->crosses->len && crosses[i].steps == step && !crosses[i].is_late; i++)
        n_left = crosses[i].out ? n_left - 1 : n_left + 1;
      counts[step] = n_left;
    }
  return counts;
}
