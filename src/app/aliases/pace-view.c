#include "src/app/aliases/pace-view.h"

#include <math.h>

#include "charts/pace-chart.h"
#include "maze/base/i18n.h"
#include "optimizer/design/target.h"
#include "src/app/widgets/helpers.h"

#define MARGIN 4

struct _CmzPaceView
{
  CmzPanel parent_instance;

  GtkWidget *area;
  GtkLabel *note;

  CmzPlot plot; /* as it was last drawn */
  gboolean dragging;
};

G_DEFINE_FINAL_TYPE (CmzPaceView, cmz_pace_view, CMZ_TYPE_PANEL)

static const CmzAnalysis *
get_analysis (CmzPaceView *self)
{
  const CmzDocumentFacts *facts = cmz_live_analysis_get_facts (cmz_panel_get_live_analysis (self));

  return facts != NULL ? facts->analysis : NULL;
}

static void
draw_moment (const CmzPlot *plot, cairo_t *cr, const CmzPath *path, CmzLiveAnalysisView view,
             const CmzPalette *palette)
{
  const guint step = MIN (view.step, path->moves->len);
  const double x = cmz_plot_to_x (plot, step);

  cmz_set_color (cr, palette->faint_ink, 0.7);
  cairo_rectangle (cr, floor (x), plot->area.y, 1, plot->area.height);
  cairo_fill (cr);
  cmz_series_draw_marker (cr, palette, view.kind, x, cmz_plot_to_y (plot, path->pace[step]), 7);
}

/* Fits the axes to the target and the optimal path. They stay fixed during a drag, so that the
 * curve does not move away from the pointer. */
static void
fit_to_target (CmzPaceView *self, cairo_t *cr, CmzRect bounds, const GArray *target)
{
  const CmzAnalysis *analysis = get_analysis (self);
  const guint steps = MAX (cmz_target_get (target, target->len - 1),
                           analysis != NULL ? analysis->paths[CMZ_PATH_OPTIMAL]->moves->len : 0);

  if (self->dragging)
    return;
  self->plot.x.max = round (steps * 1.15) + 1;
  self->plot.y.max = MAX (target->len, analysis != NULL ? analysis->n_aliases : 0);
  cmz_plot_fit (&self->plot, cr, bounds);
}

static void
draw (gpointer owner, cairo_t *cr, CmzRect bounds)
{
  CmzPaceView *self = owner;
  CmzLiveAnalysis *live = cmz_panel_get_live_analysis (self);
  const CmzAnalysis *preview = cmz_live_analysis_get_preview (live);
  const CmzPath *moment = cmz_live_analysis_get_moment_path (live);
  const CmzPalette *palette = cmz_get_palette ();
  CmzPath *paths[CMZ_N_PATHS];
  CmzPath *previewed[CMZ_N_PATHS];
  const GArray *target = cmz_live_analysis_get_target (live);
  guint min_steps = 0;

  cmz_live_analysis_pick_paths (live, get_analysis (self), paths);
  cmz_live_analysis_pick_paths (live, preview, previewed);
  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    min_steps = MAX (min_steps, paths[kind] != NULL ? paths[kind]->moves->len : 0);
  if (!self->dragging)
    self->plot = cmz_pace_chart_fit (cr, cmz_rect_shrink (bounds, MARGIN),
                                     preview != NULL ? previewed : paths, min_steps);
  if (target != NULL)
    fit_to_target (self, cr, cmz_rect_shrink (bounds, MARGIN), target);
  cmz_plot_draw_axes (&self->plot, cr, palette);

  cairo_push_group (cr);
  cmz_pace_chart_draw_lines (cr, &self->plot, paths, palette);
  cairo_pop_group_to_source (cr);
  cairo_paint_with_alpha (cr, preview != NULL ? 0.2 : 1);
  cmz_pace_chart_draw_lines (cr, &self->plot, previewed, palette);
  if (target != NULL)
    cmz_pace_chart_draw_target (cr, &self->plot, target, palette);
  if (moment != NULL)
    draw_moment (&self->plot, cr, moment, cmz_live_analysis_get_view (live), palette);
}

static const char *
get_note (CmzPaceView *self)
{
  CmzLiveAnalysis *live = cmz_panel_get_live_analysis (self);
  const CmzAnalysis *analysis = get_analysis (self);

  if (cmz_live_analysis_get_facts (live) == NULL)
    return "";
  if (analysis == NULL)
    return _ ("The real map is unsolvable: mend it on the Map page");
  if (cmz_live_analysis_get_preview (live) != NULL)
    return _ ("Preview, with that alias added");
  if (cmz_live_analysis_get_target (live) != NULL)
    return _ ("Drag the grey curve to set the pace");
  if (!analysis->exact)
    return cmz_live_analysis_is_busy (live) ? _ ("Inexact so far; still searching…")
                                            : _ ("Inexact: paths marked ≈ are the best found");
  if (cmz_panel_get_challenge (self)->rules.traversable_walls)
    return _ ("Walls are traversable, but this assumes solid ones");
  return _ ("Point at the chart to follow a path");
}

static void
cmz_pace_view_view_changed (CmzPanel *panel)
{
  CmzPaceView *self = CMZ_PACE_VIEW (panel);
  const CmzLiveAnalysisView view = cmz_live_analysis_get_view (cmz_panel_get_live_analysis (self));
  const CmzPath *path = cmz_live_analysis_get_moment_path (cmz_panel_get_live_analysis (self));

  if (path != NULL)
    /* Translators: %s is the name of a path. */
    cmz_label_printf (self->note, _ ("%s, step %u. Aliases left: %u"),
                      _ (cmz_path_terms[view.kind].label), view.step,
                      path->pace[MIN (view.step, path->moves->len)]);
  else
    gtk_label_set_text (self->note, get_note (self));
  gtk_widget_queue_draw (self->area);
}

static void
on_motion (CmzPaceView *self, double x, double y)
{
  CmzLiveAnalysis *live = cmz_panel_get_live_analysis (self);
  CmzLiveAnalysisView view = cmz_live_analysis_get_view (live);
  const CmzPathKind last = view.kind;
  CmzPath *paths[CMZ_N_PATHS];
  double nearest = G_MAXDOUBLE;

  if (self->plot.area.width == 0 || cmz_live_analysis_get_target (live) != NULL)
    return;
  cmz_live_analysis_pick_paths (live, get_analysis (self), paths);
  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    {
      if (paths[kind] == NULL)
        continue;

      const guint step =
          (guint) CLAMP (round (cmz_plot_from_x (&self->plot, x)), 0, paths[kind]->moves->len);
      /* Where lines coincide, the one that is being followed keeps the marker. */
      const double distance = hypot (cmz_plot_to_x (&self->plot, step) - x,
                                     cmz_plot_to_y (&self->plot, paths[kind]->pace[step]) - y)
                              - (kind == last);

      if (distance < nearest)
        {
          nearest = distance;
          view.has_moment = TRUE;
          view.kind = kind;
          view.step = step;
        }
    }
  cmz_live_analysis_set_view (live, view);
}

static void
on_leave (CmzPaceView *self)
{
  CmzLiveAnalysisView view = cmz_live_analysis_get_view (cmz_panel_get_live_analysis (self));

  view.has_moment = FALSE;
  cmz_live_analysis_set_view (cmz_panel_get_live_analysis (self), view);
}

/* The pointer's height picks the alias whose step is moved, so one stroke can draw a whole
 * curve. */
static void
on_drag_update (CmzPaceView *self, double dx, double dy, GtkGestureDrag *gesture)
{
  GArray *target = cmz_live_analysis_get_target (cmz_panel_get_live_analysis (self));
  double x;
  double y;

  self->dragging = target != NULL;
  if (target == NULL)
    return;
  gtk_gesture_drag_get_start_point (gesture, &x, &y);
  cmz_target_move (
      target,
      (guint) CLAMP (target->len - cmz_plot_from_y (&self->plot, y + dy), 0, target->len - 1),
      (guint) CLAMP (round (cmz_plot_from_x (&self->plot, x + dx)), 1, self->plot.x.max));
  cmz_live_analysis_set_target (cmz_panel_get_live_analysis (self), target);
}

static void
on_drag_end (CmzPaceView *self)
{
  if (self->dragging)
    cmz_live_analysis_finish_target (cmz_panel_get_live_analysis (self));
  self->dragging = FALSE;
}

/* Left and right walk the path; up and down change to another. */
static gboolean
on_key (CmzPaceView *self, guint key)
{
  CmzLiveAnalysis *live = cmz_panel_get_live_analysis (self);
  CmzLiveAnalysisView view = cmz_live_analysis_get_view (live);
  const CmzDirection direction = cmz_get_arrow (key);
  const gboolean is_vertical = direction == CMZ_NORTH || direction == CMZ_SOUTH;
  const guint turn = direction == CMZ_NORTH ? CMZ_N_PATHS - 1 : 1;
  CmzPath *paths[CMZ_N_PATHS];

  if (direction == CMZ_N_DIRECTIONS)
    return GDK_EVENT_PROPAGATE;
  cmz_live_analysis_pick_paths (live, get_analysis (self), paths);
  for (guint i = 0; i < CMZ_N_PATHS && (paths[view.kind] == NULL || (i == 0 && is_vertical)); i++)
    view.kind = (view.kind + turn) % CMZ_N_PATHS;
  if (paths[view.kind] != NULL)
    {
      view.step =
          MIN (view.step + (direction == CMZ_EAST) - (direction == CMZ_WEST && view.step > 0),
               paths[view.kind]->moves->len);
      view.has_moment = TRUE;
      cmz_live_analysis_set_view (live, view);
    }
  return GDK_EVENT_STOP;
}

static void
cmz_pace_view_class_init (CmzPaceViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  CMZ_PANEL_CLASS (klass)->view_changed = cmz_pace_view_view_changed;
  gtk_widget_class_set_template_from_resource (widget_class, CMZ_UI ("pace-view"));
  gtk_widget_class_bind_template_child (widget_class, CmzPaceView, area);
  gtk_widget_class_bind_template_child (widget_class, CmzPaceView, note);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_end);
}

static void
cmz_pace_view_init (CmzPaceView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  cmz_area_set_draw (self->area, draw, self);
}
