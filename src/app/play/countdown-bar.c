#include "src/app/play/countdown-bar.h"

#include "src/app/model/countdown.h"

struct _CmzCountdownBar
{
  CmzPanel parent_instance;

  GtkWidget *box;
  GtkLabel *label;

  CmzJob *job;
};

G_DEFINE_FINAL_TYPE (CmzCountdownBar, cmz_countdown_bar, CMZ_TYPE_PANEL)

static void
examine (CmzJob *job)
{
  *(char **) job->data = cmz_countdown_find_fault (job->input, &job->monitor);
}

static void
clear_fault (gpointer fault)
{
  g_free (*(char **) fault);
}

static void
on_examined (gpointer owner, CmzJob *job)
{
  CmzCountdownBar *self = owner;
  const char *fault = *(char **) job->data;

  gtk_widget_set_visible (self->box, fault != NULL);
  if (fault != NULL)
    gtk_label_set_text (self->label, fault);
}

static void
hide (CmzCountdownBar *self)
{
  cmz_job_drop (&self->job);
  gtk_widget_set_visible (self->box, FALSE);
}

static void
cmz_countdown_bar_document_changed (CmzPanel *panel, const CmzChallenge *challenge)
{
  static const CmzJobKind kind = {
    .work = examine, .done = on_examined, .size = sizeof (char *), .clear = clear_fault
  };
  CmzCountdownBar *self = CMZ_COUNTDOWN_BAR (panel);

  if (challenge->aliases->len == 0
      || cmz_document_is_countdown_behind (cmz_panel_get_document (self)))
    hide (self);
  else
    cmz_job_start (&self->job, &kind, self, challenge, NULL);
}

static void
on_fix (CmzCountdownBar *self)
{
  cmz_document_commit_countdown_origin (cmz_panel_get_document (self), CMZ_COUNTDOWN_FOLLOWS);
}

static void
cmz_countdown_bar_class_init (CmzCountdownBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  CMZ_PANEL_CLASS (klass)->document_changed = cmz_countdown_bar_document_changed;
  CMZ_PANEL_CLASS (klass)->shows_countdown = TRUE;
  gtk_widget_class_set_template_from_resource (widget_class, CMZ_UI ("countdown-bar"));
  gtk_widget_class_bind_template_child (widget_class, CmzCountdownBar, box);
  gtk_widget_class_bind_template_child (widget_class, CmzCountdownBar, label);
  gtk_widget_class_bind_template_callback (widget_class, on_fix);
  gtk_widget_class_bind_template_callback (widget_class, hide);
}

static void
cmz_countdown_bar_init (CmzCountdownBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
