#include "charts/pace-chart.h"

#include <math.h>

#include "charts/legend.h"
#include "maze/base/i18n.h"

#define WIDTH 760
#define HEIGHT 460
#define MARGIN 18
#define LINE_WIDTH 2
#define LANE_GAP 3.6
/* Lanes are at most this share of a step apart, so that none seems to fall at the next step. */
#define MAX_LANE_SHARE 0.2
#define MARKER_GAP 7
#define HANDLE_RADIUS 8

CmzPlot
cmz_pace_chart_fit (cairo_t *cr, CmzRect bounds, CmzPath *const paths[CMZ_N_PATHS], guint min_steps)
{
  CmzPlot plot = {
    .x = { .title = _ ("Steps"), .max = min_steps, .whole = TRUE },
    .y = { .title = _ ("Aliases left"), .whole = TRUE },
    .inset = 16,
  };

  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    if (paths[kind] != NULL)
      {
        plot.x.max = fmax (plot.x.max, paths[kind]->moves->len);
        plot.y.max = fmax (plot.y.max, paths[kind]->pace[0]);
      }
  cmz_plot_fit (&plot, cr, bounds);
  return plot;
}

void
cmz_pace_chart_add_line (cairo_t *cr, const CmzPlot *plot, const CmzPath *path)
{
  const guint last = path->moves->len;

  cairo_move_to (cr, cmz_plot_to_x (plot, 0), cmz_plot_to_y (plot, path->pace[0]));
  for (guint step = 1; step <= last; step++)
    if (path->pace[step] != path->pace[step - 1])
      {
        cairo_line_to (cr, cmz_plot_to_x (plot, step), cmz_plot_to_y (plot, path->pace[step - 1]));
        cairo_line_to (cr, cmz_plot_to_x (plot, step), cmz_plot_to_y (plot, path->pace[step]));
      }
  cairo_line_to (cr, cmz_plot_to_x (plot, last), cmz_plot_to_y (plot, path->pace[last]));
}

/* A path that falls sooner gets the lane further down and to the left, so that lanes seldom cross.
 */
static double
get_lane (CmzPath *const paths[CMZ_N_PATHS], CmzPathKind kind)
{
  double lane = 0;

  for (CmzPathKind other = 0; other < CMZ_N_PATHS; other++)
    if (other != kind && paths[other] != NULL)
      lane += paths[other]->zero < paths[kind]->zero
                      || (paths[other]->zero == paths[kind]->zero && other < kind)
                  ? 0.5
                  : -0.5;
  return lane;
}

void
cmz_pace_chart_draw_lines (cairo_t *cr, const CmzPlot *plot, CmzPath *const paths[CMZ_N_PATHS],
                           const CmzPalette *palette)
{
  const double across =
      fmin (LANE_GAP, MAX_LANE_SHARE * (cmz_plot_to_x (plot, 1) - cmz_plot_to_x (plot, 0)));

  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    if (paths[kind] != NULL)
      {
        const double lane = get_lane (paths, kind);

        cairo_save (cr);
        cairo_translate (cr, across * lane, -LANE_GAP * lane);
        cmz_pace_chart_add_line (cr, plot, paths[kind]);
        cmz_series_stroke (cr, palette, kind, LINE_WIDTH);
        cairo_restore (cr);
      }

  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    if (paths[kind] != NULL)
      {
        const double lane = get_lane (paths, kind);
        const guint zero = paths[kind]->zero;
        guint n_before = 0;

        /* Markers that would cover each other are stacked upwards along the line's last drop. */
        for (CmzPathKind other = 0;
             zero > 0 && paths[kind]->pace[zero - 1] > paths[kind]->pace[zero] && other < kind;
             other++)
          n_before += paths[other] != NULL && paths[other]->zero == zero
                      && paths[other]->pace[zero] == paths[kind]->pace[zero];
        cmz_series_draw_marker (cr, palette, kind, cmz_plot_to_x (plot, zero) + across * lane,
                                cmz_plot_to_y (plot, paths[kind]->pace[zero]) - LANE_GAP * lane
                                    - n_before * MARKER_GAP,
                                4);
      }
}

void
cmz_pace_chart_draw_target (cairo_t *cr, const CmzPlot *plot, const GArray *target,
                            const CmzPalette *palette)
{
  const double radius = fmin (7, (cmz_plot_to_y (plot, 0) - cmz_plot_to_y (plot, 1)) / 2.5);

  cairo_move_to (cr, cmz_plot_to_x (plot, 0), cmz_plot_to_y (plot, target->len));
  for (guint i = 0; i < 2 * target->len; i++)
    {
      const guint fallen = (i + 1) / 2;
      const guint step = g_array_index (target, guint, i / 2);

      cairo_line_to (cr, cmz_plot_to_x (plot, step), cmz_plot_to_y (plot, target->len - fallen));
    }
  cmz_stroke_broadly (cr, palette);

  for (guint i = 0; radius >= 3 && i < target->len; i++)
    {
      cairo_arc (cr, cmz_plot_to_x (plot, g_array_index (target, guint, i)),
                 cmz_plot_to_y (plot, target->len - i - 0.5), radius, 0, 2 * G_PI);
      cmz_set_color (cr, palette->paper, 1);
      cairo_fill_preserve (cr);
      cmz_set_color (cr, palette->ink, 1);
      cairo_set_line_width (cr, 2);
      cairo_stroke (cr);
    }
}

void
cmz_pace_chart_draw_spread (cairo_t *cr, const CmzPlot *plot, const GArray *spread,
                            const CmzPalette *palette)
{
  const CmzPaceRange *ranges = (const CmzPaceRange *) spread->data;

  cairo_save (cr);
  cairo_push_group (cr);
  for (guint step = 0; step < spread->len; step++)
    {
      const guint next = MIN (step + 1, spread->len - 1);

      cairo_line_to (cr, cmz_plot_to_x (plot, step), cmz_plot_to_y (plot, ranges[step].most));
      cairo_line_to (cr, cmz_plot_to_x (plot, next), cmz_plot_to_y (plot, ranges[step].most));
    }
  for (guint step = spread->len; step-- > 0;)
    {
      const guint next = MIN (step + 1, spread->len - 1);

      cairo_line_to (cr, cmz_plot_to_x (plot, next), cmz_plot_to_y (plot, ranges[step].least));
      cairo_line_to (cr, cmz_plot_to_x (plot, step), cmz_plot_to_y (plot, ranges[step].least));
    }
  cairo_close_path (cr);
  cmz_set_color (cr, palette->accent, 1);
  cairo_fill_preserve (cr);
  /* The outline keeps the band visible where all the maps have the same pace. */
  cairo_set_line_width (cr, 4 * LINE_WIDTH);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_stroke (cr);
  cairo_pop_group_to_source (cr);
  cairo_paint_with_alpha (cr, 0.18);
  cairo_restore (cr);
}

void
cmz_pace_chart_draw_forks (cairo_t *cr, const CmzPlot *plot, const CmzForks *forks, guint chosen,
                           const CmzPalette *palette)
{
  const double y = plot->area.y + HANDLE_RADIUS;

  for (guint fork = 0; fork < forks->len; fork++)
    {
      const double x = round (cmz_plot_to_x (plot, forks->steps[fork]));
      g_autofree char *number = g_strdup_printf ("%u", fork + 1);

      cmz_set_color (cr, palette->ink, 0.35);
      cairo_rectangle (cr, x - 1, y, 2, plot->area.height - HANDLE_RADIUS);
      cairo_fill (cr);
      cairo_arc (cr, x, y, HANDLE_RADIUS, 0, 2 * G_PI);
      cmz_set_color (cr, fork == chosen ? palette->ink : palette->paper, 1);
      cairo_fill_preserve (cr);
      cmz_set_color (cr, palette->ink, 1);
      cairo_set_line_width (cr, 2);
      cairo_stroke (cr);
      cmz_draw_text (cr, x, y, number,
                     (CmzTextStyle){ .size = 10,
                                     .color = fork == chosen ? palette->paper : palette->ink,
                                     .bold = TRUE,
                                     .x_anchor = 0.5,
                                     .y_anchor = 0.5 });
      cairo_new_path (cr);
    }
}

static void
draw_picture (cairo_t *cr, CmzRect bounds, const CmzPalette *palette, gconstpointer data)
{
  const CmzAnalysis *analysis = data;
  CmzRect area = cmz_rect_shrink (bounds, MARGIN);
  g_auto (CmzLegend) legend = { 0 };

  cmz_legend_init_paths (&legend, analysis->paths, TRUE);

  area = cmz_legend_draw_below (&legend, cr, area, palette);

  const CmzPlot plot = cmz_pace_chart_fit (cr, area, analysis->paths, 0);
  cmz_plot_draw_axes (&plot, cr, palette);
  cmz_pace_chart_draw_lines (cr, &plot, analysis->paths, palette);
}

CmzPicture
cmz_pace_chart_get_picture (const CmzAnalysis *analysis)
{
  return (CmzPicture){ .width = WIDTH, .height = HEIGHT, .draw = draw_picture, .data = analysis };
}
