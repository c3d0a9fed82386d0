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
