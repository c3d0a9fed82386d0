#include "charts/plot.h"

#include <math.h>

#include "maze/base/values.h"

#define TICK_TEXT_SIZE 12
#define TITLE_SIZE 13
#define TITLE_ROOM 24
#define TICK_LENGTH 4
#define LABEL_GAP 7
#define LABEL_HEIGHT 16
#define MIN_X_SPACING 22 /* between two labels */
#define MIN_Y_PITCH 28

/* The tolerance for rounding errors in multiples of a step such as 0.1. */
#define SLACK 1e-9

double
cmz_plot_choose_step (double span, double max_parts, gboolean whole)
{
  static const double factors[] = { 1, 2, 5 };
  const double least = fmax (span / fmax (1, max_parts), whole ? 1 : 0);
  const double power = pow (10, floor (log10 (least)));

  for (guint i = 0; i < G_N_ELEMENTS (factors); i++)
    if (factors[i] * power >= least * (1 - SLACK))
      return factors[i] * power;
  return 10 * power;
}

static int
first_tick (const CmzAxis *axis)
{
  return (int) ceil (axis->min / axis->step - SLACK);
}

static int
last_tick (const CmzAxis *axis)
{
  return (int) floor (axis->max / axis->step + SLACK);
}

static char *
format_tick (const CmzAxis *axis, int tick)
{
  const double value = tick * axis->step;

  if (axis->names != NULL)
    return g_strdup (axis->names[(guint) value]);
  return g_strdup_printf ("%.*f", (int) fmax (0, ceil (-log10 (axis->step) - SLACK)), value);
}

static double
measure_ticks (const CmzAxis *axis, cairo_t *cr)
{
  double width = 0;

  for (int tick = first_tick (axis); tick <= last_tick (axis); tick++)
    {
      g_autofree char *label = format_tick (axis, tick);

      width = fmax (width,
                    cmz_measure_text (cr, label, (CmzTextStyle){ .size = TICK_TEXT_SIZE }).width);
    }
  return width;
}

static void
choose_ticks (CmzAxis *axis, double max_parts)
{
  if (axis->max - axis->min <= SLACK * fabs (axis->max))
    axis->max = axis->min + (axis->whole || axis->min == 0 ? 1 : fabs (axis->min) / 10);
  axis->step = cmz_plot_choose_step (axis->max - axis->min, max_parts, axis->whole);
}

void
cmz_plot_fit (CmzPlot *plot, cairo_t *cr, CmzRect bounds)
{
  CmzRect *area = &plot->area;

  area->y = bounds.y;
  area->height = fmax (2 * plot->inset + 1, bounds.height - TITLE_ROOM - LABEL_HEIGHT - LABEL_GAP);
  choose_ticks (&plot->y, fmin (10, (area->height - 2 * plot->inset) / MIN_Y_PITCH));
  plot->y.min = plot->y.step * floor (plot->y.min / plot->y.step + SLACK);
  plot->y.max = plot->y.step * ceil (plot->y.max / plot->y.step - SLACK);
  area->x = round (bounds.x + TITLE_ROOM + measure_ticks (&plot->y, cr) + LABEL_GAP);

  /* The ticks are chosen twice: once to learn how wide their labels are, and again so that the
   * labels fit. */
  choose_ticks (&plot->x, 10);
  const double label_width = measure_ticks (&plot->x, cr);
  area->width = fmax (2 * plot->inset + 1,
                      bounds.x + bounds.width - area->x - fmax (0, label_width / 2 - plot->inset));
  choose_ticks (&plot->x, (area->width - 2 * plot->inset) / (label_width + MIN_X_SPACING));
}

double
cmz_plot_to_x (const CmzPlot *plot, double value)
{
  return plot->area.x + plot->inset
         + (value - plot->x.min) / (plot->x.max - plot->x.min)
               * (plot->area.width - 2 * plot->inset);
}

double
cmz_plot_to_y (const CmzPlot *plot, double value)
{
  return plot->area.y + plot->inset
         + (plot->y.max - value) / (plot->y.max - plot->y.min)
               * (plot->area.height - 2 * plot->inset);
}

double
cmz_plot_from_x (const CmzPlot *plot, double x)
{
  const double origin = cmz_plot_to_x (plot, 0);

  return (x - origin) / (cmz_plot_to_x (plot, 1) - origin);
}

double
cmz_plot_from_y (const CmzPlot *plot, double y)
{
  const double origin = cmz_plot_to_y (plot, 0);

  return (y - origin) / (cmz_plot_to_y (plot, 1) - origin);
}

/* A line one unit wide that covers whole pixels. */
static void
fill_line (cairo_t *cr, CmzColor color, double alpha, CmzRect line)
{
  cmz_set_color (cr, color, alpha);
  cairo_rectangle (cr, floor (line.x), floor (line.y), round (line.width), round (line.height));
  cairo_fill (cr);
}

void
cmz_plot_draw_axes (const CmzPlot *plot, cairo_t *cr, const CmzPalette *palette)
{
  const CmzRect area = plot->area;
  const double bottom = area.y + area.height;

  for (int tick = first_tick (&plot->y); tick <= last_tick (&plot->y); tick++)
    {
      g_autofree char *label = format_tick (&plot->y, tick);
      const double y = cmz_plot_to_y (plot, tick * plot->y.step);

      fill_line (cr, palette->rule, 0.7, (CmzRect){ area.x, y, area.width, 1 });
      fill_line (cr, palette->faint_ink, 1, (CmzRect){ area.x - TICK_LENGTH, y, TICK_LENGTH, 1 });
      cmz_draw_text (cr, area.x - LABEL_GAP, y, label,
                     (CmzTextStyle){ .size = TICK_TEXT_SIZE,
                                     .color = palette->faint_ink,
                                     .x_anchor = 1,
                                     .y_anchor = 0.5 });
    }

  for (int tick = first_tick (&plot->x); tick <= last_tick (&plot->x); tick++)
    {
      g_autofree char *label = format_tick (&plot->x, tick);
      const double x = cmz_plot_to_x (plot, tick * plot->x.step);

      fill_line (cr, palette->rule, 0.35, (CmzRect){ x, area.y, 1, area.height });
      fill_line (cr, palette->faint_ink, 1, (CmzRect){ x, bottom, 1, TICK_LENGTH + 1 });
      cmz_draw_text (
          cr, x, bottom + LABEL_GAP, label,
          (CmzTextStyle){ .size = TICK_TEXT_SIZE, .color = palette->faint_ink, .x_anchor = 0.5 });
    }

  fill_line (cr, palette->faint_ink, 1, (CmzRect){ area.x, area.y, 1, area.height });
  fill_line (cr, palette->faint_ink, 1, (CmzRect){ area.x, bottom, area.width, 1 });

  const CmzTextStyle title = {
    .size = TITLE_SIZE, .color = palette->ink, .x_anchor = 0.5, .y_anchor = 0.5
  };
  cmz_draw_text (cr, area.x + area.width / 2, bottom + LABEL_GAP + LABEL_HEIGHT + TITLE_ROOM / 2.0,
                 plot->x.title, title);
  cairo_save (cr);
  cairo_translate (cr, area.x - LABEL_GAP - measure_ticks (&plot->y, cr) - TITLE_ROOM * 0.6,
                   area.y + area.height / 2);
  cairo_rotate (cr, -G_PI_2);
  cmz_draw_text (cr, 0, 0, plot->y.title, title);
  cairo_restore (cr);
}
