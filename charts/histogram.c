#include "charts/histogram.h"

#include <math.h>

#include "charts/plot.h"
#include "maze/base/i18n.h"

#define MAX_BINS 30
#define LABEL_ROOM 18
/* The axis spans this share of the teams. The slowest go into the last bar, or they would
 * squeeze all the others. */
#define SHOWN_SHARE 0.99

void
cmz_draw_finish_times (cairo_t *cr, CmzRect bounds, const GArray *times, double countdown,
                       const CmzPalette *palette)
{
  const double *seconds = (const double *) times->data;
  guint last = (guint) (SHOWN_SHARE * (times->len - 1));
  guint counts[MAX_BINS + 1] = { 0 };

  while (last > 0 && isinf (seconds[last]))
    last--;

  const double span =
      fmax (1, isinf (seconds[last]) ? countdown
                                     : fmax (seconds[last], fmin (countdown, 2 * seconds[last])));
  const double width = cmz_plot_choose_step (span, MAX_BINS, TRUE);
  const guint n_bins = 1 + (guint) (span / width);
  CmzPlot plot = { .x = { .title = _ ("Seconds"), .min = 0, .max = n_bins * width, .whole = TRUE },
                   .y = { .title = _ ("Teams"), .whole = TRUE },
                   .inset = 2 };

  for (guint i = 0; i < times->len; i++)
    plot.y.max = fmax (plot.y.max, ++counts[(guint) fmin (n_bins - 1, seconds[i] / width)]);
  bounds.y += LABEL_ROOM;
  bounds.height -= LABEL_ROOM;
  cmz_plot_fit (&plot, cr, bounds);
  cmz_plot_draw_axes (&plot, cr, palette);

  cairo_set_line_width (cr, 1);
  for (guint bin = 0; bin < n_bins; bin++)
    {
      const double left = round (cmz_plot_to_x (&plot, bin * width)) + 0.5;
      const double top = cmz_plot_to_y (&plot, counts[bin]);
      const gboolean wins = (bin + 0.5) * width < countdown;

      if (counts[bin] == 0)
        continue;
      cairo_rectangle (cr, left, top, round (cmz_plot_to_x (&plot, (bin + 1) * width)) - left - 1.5,
                       cmz_plot_to_y (&plot, 0) - top);
      cmz_set_color (cr, wins ? palette->accent : palette->warning, wins);
      cairo_fill_preserve (cr);
      cmz_set_color (cr, wins ? palette->accent : palette->warning, 1);
      cairo_stroke (cr);
    }

  if (countdown <= plot.x.max)
    {
      const double x = round (cmz_plot_to_x (&plot, countdown));
      const gboolean is_right = countdown > plot.x.max * 0.6;

      cmz_set_color (cr, palette->ink, 1);
      cairo_rectangle (cr, x - 1, bounds.y - LABEL_ROOM, 1.5,
                       plot.area.y + plot.area.height - bounds.y + LABEL_ROOM);
      cairo_fill (cr);
      cmz_draw_text (cr, x + (is_right ? -5 : 5), bounds.y - LABEL_ROOM, _ ("Countdown"),
                     (CmzTextStyle){ .size = 12, .color = palette->ink, .x_anchor = is_right });
    }
}
