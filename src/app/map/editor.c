#include "src/app/map/editor-private.h"

#include "alias/challenge-file.h"
#include "maze/autosolver.h"
#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/regions.h"
#include "maze/statistics.h"
#include "src/app/widgets/helpers.h"

#define ZOOM_STEP 1.4

G_DEFINE_FINAL_TYPE (CmzEditor, cmz_editor, CMZ_TYPE_PANEL)

typedef struct
{
  CmzSurvey survey;
  double statistics[CMZ_N_STATISTICS];
} Report;

static void
survey_map (CmzJob *job)
{
  Report *report = job->data;
  const CmzMap *map = job->input->real;
  g_autoptr (CmzMoves) route = cmz_map_find_route (map);
  g_auto (CmzRegions) regions = { 0 };
  g_autoptr (CmzTheme) theme = NULL;

  if (cmz_challenge_get_theme (job->input, &theme, NULL) && theme != NULL)
    report->survey.dressed = cmz_dressed_view_new (map, theme);
  report->survey.map = cmz_map_ref (map);
  cmz_map_get_statistics (map, report->statistics);
  if (route != NULL)
    {
      report->survey.route = cmz_path_new (job->input, route);
      return;
    }

  cmz_regions_init (&regions, map, FALSE);
  cmz_regions_flood (&regions, cmz_map_index (map, map->start));
  report->survey.cut_off = g_malloc (map->n_cells);
  for (guint cell = 0; cell < map->n_cells; cell++)
    report->survey.cut_off[cell] = cmz_regions_is_waiting (&regions, cell);
}

static void
on_surveyed (gpointer owner, CmzJob *job)
{
  CmzEditor *self = owner;
  Report *report = job->data;

  for (CmzStatistic i = 0; i < CMZ_N_STATISTICS; i++)
    cmz_figures_set_value (self->statistics, i, report->statistics[i], TRUE);
  gtk_revealer_set_reveal_child (self->warning, report->survey.route == NULL);

  cmz_canvas_take_survey (self->canvas, &report->survey);
}

static void
solve (CmzJob *job)
{
  g_autoptr (CmzMap) map = cmz_map_copy (job->input->real);

  if (cmz_map_autosolve (map))
    job->output = cmz_challenge_new (map);
  else
    g_set_error_literal (&job->error, CMZ_ERROR, CMZ_ERROR_IMPOSSIBLE,
                         _ ("Locked walls shut the end off. Unlock or remove one of them."));
}

static void
on_solved (gpointer owner, CmzJob *job)
{
  CmzEditor *self = owner;

  if (!cmz_show_error (self, _ ("No Way Can Be Carved"), job->error)
      && job->input->real == self->map)
    cmz_document_commit_map (cmz_panel_get_document (self), self->number, job->output->real, NULL);
}

static void
on_autosolve (CmzEditor *self)
{
  static const CmzJobKind kind = { .work = solve, .done = on_solved };
  g_autoptr (CmzChallenge) alone = cmz_challenge_new (self->map);

  cmz_job_start (&self->solve_job, &kind, self, alone, NULL);
}

static void
cmz_editor_document_changed (CmzPanel *panel, const CmzChallenge *challenge)
{
  static const CmzJobKind kind = { .work = survey_map,
                                   .done = on_surveyed,
                                   .size = sizeof (Report),
                                   .clear = (GDestroyNotify) cmz_survey_clear };
  CmzEditor *self = CMZ_EDITOR (panel);

  /* After aliases are added or removed, this window's number may mean another alias, so it
   * closes. */
  if (self->number > 0 && challenge->aliases->len != self->n_aliases)
    {
      gtk_window_destroy (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))));
      return;
    }

  char *look = cmz_live_analysis_get_view (cmz_panel_get_live_analysis (self)).dressed
                   ? challenge->extra
                   : NULL;
  if (cmz_set_map (&self->map, cmz_challenge_get_map (challenge, self->number))
      || g_strcmp0 (look, self->look) != 0)
    {
      g_autoptr (CmzChallenge) alone = cmz_challenge_new (self->map);

      g_free (self->look);
      self->look = g_strdup (look);
      alone->extra = look != NULL ? g_ref_string_acquire (look) : NULL;
      cmz_job_start (&self->survey_job, &kind, self, alone, NULL);
    }
  cmz_canvas_set_map (self->canvas, self->map, self->number > 0 ? challenge->real : NULL);
}

static void
cmz_editor_view_changed (CmzPanel *panel)
{
  cmz_editor_document_changed (panel, cmz_panel_get_challenge (panel));
}

static void
on_zoom (GtkWidget *widget, const char *action, GVariant *steps)
{
  const int way = g_variant_get_int32 (steps);

  cmz_canvas_zoom (CMZ_EDITOR (widget)->canvas, way > 0 ? ZOOM_STEP : way < 0 ? 1 / ZOOM_STEP : 0);
}

static void
cmz_editor_dispose (GObject *object)
{
  CmzEditor *self = CMZ_EDITOR (object);

  cmz_job_drop (&self->survey_job);
  cmz_job_drop (&self->solve_job);
  cmz_set_map (&self->map, NULL);
  cmz_set_map (&self->before, NULL);
  g_clear_pointer (&self->look, g_free);
  G_OBJECT_CLASS (cmz_editor_parent_class)->dispose (object);
}

static void
cmz_editor_class_init (CmzEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = cmz_editor_dispose;
  CMZ_PANEL_CLASS (klass)->document_changed = cmz_editor_document_changed;
  CMZ_PANEL_CLASS (klass)->view_changed = cmz_editor_view_changed;
  gtk_widget_class_install_action (widget_class, "editor.zoom", "i", on_zoom);

  g_type_ensure (CMZ_TYPE_CANVAS);
  gtk_widget_class_set_template_from_resource (widget_class, CMZ_UI ("editor"));
  gtk_widget_class_bind_template_child (widget_class, CmzEditor, canvas);
  gtk_widget_class_bind_template_child (widget_class, CmzEditor, statistics);
  gtk_widget_class_bind_template_child (widget_class, CmzEditor, warning);
  gtk_widget_class_bind_template_child (widget_class, CmzEditor, room_tool);
  gtk_widget_class_bind_template_child (widget_class, CmzEditor, lock_tool);
  gtk_widget_class_bind_template_child (widget_class, CmzEditor, waypoint_tool);
  gtk_widget_class_bind_template_child (widget_class, CmzEditor, pan_tool);
  gtk_widget_class_bind_template_callback (widget_class, on_autosolve);
}

static void
cmz_editor_init (CmzEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  cmz_figures_set_terms (self->statistics, CMZ_TERMS (cmz_statistic_terms));
  cmz_editor_init_tools (self);
}

void
cmz_edit_alias (CmzPanel *panel, guint alias)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (CMZ_UI ("alias-window"));
  g_autofree char *title = g_strdup_printf (_ ("Alias %u"), alias);
  GtkWindow *window = GTK_WINDOW (gtk_builder_get_object (builder, "window"));
  CmzEditor *editor = CMZ_EDITOR (gtk_builder_get_object (builder, "editor"));
  GtkRoot *parent = gtk_widget_get_root (GTK_WIDGET (panel));

  editor->number = alias + 1;
  editor->n_aliases = cmz_panel_get_challenge (panel)->aliases->len;
  cmz_panel_provide (GTK_WIDGET (window), cmz_panel_get_live_analysis (panel));
  gtk_widget_insert_action_group (GTK_WIDGET (window), "win", G_ACTION_GROUP (parent));
  gtk_window_set_title (window, title);
  gtk_window_set_transient_for (window, GTK_WINDOW (parent));
  gtk_window_set_focus (window, GTK_WIDGET (editor->canvas));
  gtk_window_present (window);
}
