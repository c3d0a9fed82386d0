#include "src/app/aliases/giveaway-bar.h"

#include "alias/centrality.h"
#include "maze/base/i18n.h"
#include "optimizer/design/design.h"
#include "src/app/widgets/runner.h"

struct _CmzGiveawayBar
{
  CmzPanel parent_instance;

  GtkWidget *box;
  CmzRunner *runner;

  CmzJob *job;
};

G_DEFINE_FINAL_TYPE (CmzGiveawayBar, cmz_giveaway_bar, CMZ_TYPE_PANEL)

/* Finds whether the real map is the most average. With only one alias, neither map can be. */
static void
rank (CmzJob *job)
{
  *(gboolean *) job->data =
      job->input->aliases->len > 1
      && cmz_challenge_get_centrality_rank (job->input, job->monitor.cancellable) == 1;
}

static void
on_ranked (gpointer owner, CmzJob *job)
{
  gtk_widget_set_visible (CMZ_GIVEAWAY_BAR (owner)->box, *(gboolean *) job->data);
}

static void
cmz_giveaway_bar_document_changed (CmzPanel *panel, const CmzChallenge *challenge)
{
  static const CmzJobKind kind = { .work = rank, .done = on_ranked, .size = sizeof (gboolean) };

  cmz_job_start (&CMZ_GIVEAWAY_BAR (panel)->job, &kind, panel, challenge, NULL);
}

static void
fix (CmzJob *job)
{
  job->output = cmz_design_fairer (job->input, cmz_seed_choose (), &job->monitor, &job->error);
}

static void
on_fixed (gpointer owner, CmzJob *job)
{
  cmz_runner_finish (CMZ_GIVEAWAY_BAR (owner)->runner, job, _ ("No Fairer Set Was Found"));
}

static void
on_fix (CmzGiveawayBar *self)
{
  static const CmzJobKind kind = { .work = fix, .done = on_fixed };

  cmz_runner_start_edit (self->runner, &kind, self, cmz_panel_get_challenge (self), NULL);
}

static void
on_unmap (CmzGiveawayBar *self)
{
  cmz_job_drop (&self->job);
}

static void
cmz_giveaway_bar_class_init (CmzGiveawayBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  CMZ_PANEL_CLASS (klass)->document_changed = cmz_giveaway_bar_document_changed;
  gtk_widget_class_set_template_from_resource (widget_class, CMZ_UI ("giveaway-bar"));
  gtk_widget_class_bind_template_child (widget_class, CmzGiveawayBar, box);
  gtk_widget_class_bind_template_child (widget_class, CmzGiveawayBar, runner);
  gtk_widget_class_bind_template_callback (widget_class, on_fix);
  gtk_widget_class_bind_template_callback (widget_class, on_unmap);
}

static void
cmz_giveaway_bar_init (CmzGiveawayBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
