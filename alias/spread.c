#include "alias/spread.h"

#include "maze/route.h"

/* Keeps those of the @n @maps that give the same report as @real at @point, and counts them. */
static guint
keep_agreeing (const CmzMap **maps, guint n, const CmzMap *real, CmzPoint point)
{
  const CmzReport report = cmz_map_report (real, point);
  guint kept = 0;

  for (guint i = 0; i < n; i++)
    if (cmz_map_report (maps[i], cmz_map_overlay (real, maps[i], point)) == report)
      maps[kept++] = maps[i];
  return kept;
}

static void
add_walk (GArray *spread, const CmzChallenge *challenge, const CmzMap *real, const CmzMoves *route)
{
  guint n_in = challenge->aliases->len + 1;
  g_autofree const CmzMap **in = g_new (const CmzMap *, n_in);
  CmzPoint point = real->start;

  for (guint number = 0; number < n_in; number++)
    in[number] = cmz_challenge_get_map (challenge, number);
  while (spread->len <= route->len)
    {
      const CmzPaceRange last = spread->len > 0
                                    ? g_array_index (spread, CmzPaceRange, spread->len - 1)
                                    : (CmzPaceRange){ .least = G_MAXUINT, .most = 0 };

      g_array_append_val (spread, last);
    }
  for (guint step = 0; step < spread->len; step++)
    {
      CmzPaceRange *range = &g_array_index (spread, CmzPaceRange, step);

      if (step > 0 && step <= route->len)
        {
          point = cmz_point_step (point, route->data[step - 1]);
          n_in = keep_agreeing (in, n_in, real, point);
        }
      /* The real map is always among those that are still in. */
      range->least = MIN (range->least, n_in - 1);
      range->most = MAX (range->most, n_in - 1);
    }
}

GArray *
cmz_challenge_measure_spread (const CmzChallenge *challenge, GCancellable *cancellable)
{
  GArray *spread = g_array_new (FALSE, FALSE, sizeof (CmzPaceRange));

  for (guint number = 0;
       number <= challenge->aliases->len && !g_cancellable_is_cancelled (cancellable); number++)
    {
      const CmzMap *map = cmz_challenge_get_map (challenge, number);
      g_autoptr (CmzMoves) route = cmz_map_find_route (map);

      if (route != NULL)
        add_walk (spread, challenge, map, route);
    }
  return spread;
}
