#include "src/app/aliases/set-panel.h"

#include "alias/pool.h"
#include "maze/base/i18n.h"
#include "src/app/widgets/form.h"
#include "src/app/widgets/runner.h"

struct _CmzSetPanel
{
  CmzPanel parent_instance;

  CmzForm *form;
  CmzRunner *runner;

  /* The count and the seed describe how the current set was made, so edits to them reach the
   * document only when a new set is generated. */
  CmzAliasSettings settings;
  CmzAliasSettings last_seen;
  guint min_steps;
  CmzSearchMode mode;
};

G_DEFINE_FINAL_TYPE (CmzSetPanel, cmz_set_panel, CMZ_TYPE_PANEL)

static void
cmz_set_panel_document_changed (CmzPanel *panel, const CmzChallenge *challenge)
{
  CmzSetPanel *self = CMZ_SET_PANEL (panel);
  CmzAliasSettings settings = challenge->settings;

  if (settings.count == self->last_seen.count && settings.seed == self->last_seen.seed)
    {
      settings.count = self->settings.count;
      settings.seed = self->settings.seed;
    }
  self->settings = settings;
  self->last_seen = challenge->settings;
  self->min_steps = challenge->min_steps;
  cmz_form_refresh (self->form);
}

/* If the settings give the very set that is already there, a new seed is chosen, because the user
 * pressed Generate to get a different one. */
static void
generate (CmzJob *job)
{
  g_autoptr (CmzChallenge) request = cmz_challenge_copy (job->input);

  request->settings = *(const CmzAliasSettings *) job->data;
  job->output = cmz_challenge_generate_aliases (request, &job->monitor, &job->error);
  if (job->output != NULL && cmz_challenge_equal (job->output, job->input))
    {
      cmz_challenge_free (job->output);
      request->settings.seed = cmz_seed_choose ();
      job->output = cmz_challenge_generate_aliases (request, &job->monitor, &job->error);
    }
}

static void
on_generated (gpointer owner, CmzJob *job)
{
  cmz_runner_finish (CMZ_SET_PANEL (owner)->runner, job, _ ("No Alias Set Was Made"));
}

static void
on_run (CmzSetPanel *self)
{
  static const CmzJobKind kind = { .work = generate,
                                   .done = on_generated,
                                   .size = sizeof (CmzAliasSettings) };

  if (self->settings.seed == NULL || *self->settings.seed == '\0')
    self->settings.seed = cmz_seed_choose ();
  cmz_runner_start_edit (self->runner, &kind, self, cmz_panel_get_challenge (self),
                         &self->settings);
}

static void
on_changed (CmzSetPanel *self, gconstpointer variable)
{
  g_autoptr (CmzChallenge) challenge = cmz_document_copy (cmz_panel_get_document (self));

  challenge->min_steps = self->min_steps;
  challenge->settings = self->settings;
  challenge->settings.count = self->last_seen.count;
  challenge->settings.seed = self->last_seen.seed;
  cmz_live_analysis_set_mode (cmz_panel_get_live_analysis (self), self->mode);
  cmz_document_commit (cmz_panel_get_document (self), challenge, variable);
  /* The dice button names no variable, and a new seed should show its set at once. */
  if (variable == NULL)
    on_run (self);
}

static void
cmz_set_panel_class_init (CmzSetPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  CMZ_PANEL_CLASS (klass)->document_changed = cmz_set_panel_document_changed;
  gtk_widget_class_set_template_from_resource (widget_class, CMZ_UI ("set-panel"));
  gtk_widget_class_bind_template_child (widget_class, CmzSetPanel, form);
  gtk_widget_class_bind_template_child (widget_class, CmzSetPanel, runner);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_run);
}

static void
cmz_set_panel_init (CmzSetPanel *self)
{
  CmzAliasSettings *settings = &self->settings;

  gtk_widget_init_template (GTK_WIDGET (self));
  /* Translators: a noun; the number of aliases. */
  cmz_form_add_whole (self->form, _ ("Count"), NULL, &settings->count, 0, CMZ_MAX_ALIASES);
  cmz_form_add_whole (self->form, _ ("Minimum steps"), _ ("All maps are alike this far"),
                      &self->min_steps, 0, CMZ_MAX_MIN_STEPS);
  cmz_form_add_choice (self->form, _ ("Kind"), &settings->kind, CMZ_TERMS (cmz_kind_terms));
  cmz_form_add_switch (self->form, _ ("Always solvable"), _ ("Repair unsolvable candidates"),
                       &settings->autosolve);
  cmz_form_add_switch (self->form, _ ("Like the real map"), _ ("Use its own generator"),
                       &settings->like_real);
  cmz_form_add_seed (self->form, _ ("Alias seed"), &settings->seed);
  /* Translators: a noun; the method by which paths are found. */
  cmz_form_add_choice (self->form, _ ("Search"), &self->mode, CMZ_TERMS (cmz_search_mode_terms));
}
