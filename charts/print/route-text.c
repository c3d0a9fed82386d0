#include "charts/print/route-text.h"

#include "alias/play/game.h"

#define MAX_RUNS 60

static char *
spell_route (const CmzMoves *moves, guint max_runs)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0, runs = 0; i < moves->len; runs++)
    {
      const guint first = i;

      if (runs == max_runs)
        return g_string_free (g_string_append (text, ", …"), FALSE);
      while (i < moves->len && moves->data[i] == moves->data[first])
        i++;
      g_string_append_printf (text, "%s%s", first > 0 ? ",  " : "",
                              cmz_direction_get_initial (moves->data[first]));
      if (i - first > 1)
        g_string_append_printf (text, "×%u", i - first);
    }
  return g_string_free (text, FALSE);
}

void
cmz_draw_route_text (cairo_t *cr, CmzRect area, const CmzMoves *moves, double size)
{
  const CmzTextStyle style = { .size = size, .wrap = area.width };

  for (guint max_runs = MAX_RUNS; max_runs > 0; max_runs = max_runs * 7 / 8)
    {
      g_autofree char *text = spell_route (moves, max_runs);

      if (cmz_measure_text (cr, text, style).height <= area.height)
        {
          cmz_draw_text (cr, area.x, area.y, text, style);
          return;
        }
    }
}
