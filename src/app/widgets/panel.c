#include "src/app/widgets/panel.h"

#define STUDY_KEY "cmz-study"

typedef struct
{
  CmzStudy *study;
} CmzPanelPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (CmzPanel, cmz_panel, ADW_TYPE_BIN)

void
cmz_panel_provide (GtkWidget *widget, CmzStudy *study)
{
  g_object_set_data_full (G_OBJECT (widget), STUDY_KEY, g_object_ref (study), g_object_unref);
}

CmzStudy *
cmz_panel_get_study (gpointer self)
{
  CmzPanelPrivate *priv = cmz_panel_get_instance_private (self);

  for (GtkWidget *widget = self; priv->study == NULL && widget != NULL;
       widget = gtk_widget_get_parent (widget))
    g_set_object (&priv->study, g_object_get_data (G_OBJECT (widget), STUDY_KEY));
  return priv->study;
}

CmzDocument *
cmz_panel_get_document (gpointer self)
{
  return cmz_study_get_document (cmz_panel_get_study (self));
}

const CmzChallenge *
cmz_panel_get_challenge (gpointer self)
{
  return cmz_document_get (cmz_panel_get_document (self));
}

static void
on_document_changed (CmzPanel *self)
{
  if (CMZ_PANEL_GET_CLASS (self)->document_changed != NULL)
    CMZ_PANEL_GET_CLASS (self)->document_changed (self, cmz_panel_get_challenge (self));
}

static void
on_findings_changed (CmzPanel *self)
{
  const CmzFindings *findings = cmz_study_get_findings (cmz_panel_get_study (self));

  if (CMZ_PANEL_GET_CLASS (self)->findings_changed != NULL && findings != NULL)
    CMZ_PANEL_GET_CLASS (self)->findings_changed (self, findings);
}

static void
on_view_changed (CmzPanel *self)
{
  if (CMZ_PANEL_GET_CLASS (self)->view_changed != NULL)
    CMZ_PANEL_GET_CLASS (self)->view_changed (self);
}

static void
show_all (CmzPanel *self)
{
  on_document_changed (self);
  on_findings_changed (self);
  on_view_changed (self);
}

void
cmz_panel_catch_up (gpointer self)
{
  if (gtk_widget_get_mapped (self))
    show_all (self);
}

static void
cmz_panel_map (GtkWidget *widget)
{
  CmzPanel *self = CMZ_PANEL (widget);

  g_signal_connect_swapped (cmz_panel_get_document (self), "changed",
                            G_CALLBACK (on_document_changed), self);
  g_signal_connect_swapped (cmz_panel_get_study (self), "changed", G_CALLBACK (on_findings_changed),
                            self);
  g_signal_connect_swapped (cmz_panel_get_study (self), "view-changed",
                            G_CALLBACK (on_view_changed), self);
  show_all (self);
  GTK_WIDGET_CLASS (cmz_panel_parent_class)->map (widget);
}

static void
cmz_panel_unmap (GtkWidget *widget)
{
  g_signal_handlers_disconnect_by_func (cmz_panel_get_document (widget), on_document_changed,
                                        widget);
  g_signal_handlers_disconnect_by_func (cmz_panel_get_study (widget), on_findings_changed, widget);
  g_signal_handlers_disconnect_by_func (cmz_panel_get_study (widget), on_view_changed, widget);
  GTK_WIDGET_CLASS (cmz_panel_parent_class)->unmap (widget);
}

static void
cmz_panel_finalize (GObject *object)
{
  CmzPanelPrivate *priv = cmz_panel_get_instance_private (CMZ_PANEL (object));

  g_clear_object (&priv->study);
  G_OBJECT_CLASS (cmz_panel_parent_class)->finalize (object);
}

static void
cmz_panel_class_init (CmzPanelClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cmz_panel_finalize;
  GTK_WIDGET_CLASS (klass)->map = cmz_panel_map;
  GTK_WIDGET_CLASS (klass)->unmap = cmz_panel_unmap;
}

static void
cmz_panel_init (CmzPanel *self)
{
}
