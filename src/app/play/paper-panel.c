#include "src/app/play/paper-panel.h"

#include "maze/base/i18n.h"
#include "src/app/aliases/giveaway-bar.h"
#include "src/app/kit.h"
#include "src/app/play/countdown-bar.h"
#include "src/app/widgets/chooser.h"
#include "src/app/widgets/form.h"
#include "src/app/widgets/helpers.h"
#include "src/common/save.h"

struct _CmzPaperPanel
{
  CmzPanel parent_instance;

  CmzForm *form;

  CmzKitLayout layout;
};

G_DEFINE_FINAL_TYPE (CmzPaperPanel, cmz_paper_panel, CMZ_TYPE_PANEL)

static gboolean
write_sheets (const char *path, const CmzChallenge *challenge, gconstpointer data, GError **error)
{
  const CmzKitLayout *layout = data;

  return cmz_save_sheets (path, challenge, &cmz_papers[layout->paper], layout->per_page, error);
}

static gboolean
write_key (const char *path, const CmzChallenge *challenge, gconstpointer data, GError **error)
{
  return cmz_save_key (path, challenge, &cmz_papers[((const CmzKitLayout *) data)->paper], error);
}

static void
export_pages (CmzPaperPanel *self, const char *title, const char *name, CmzExporter exporter)
{
  exporter.data = g_memdup2 (&self->layout, sizeof self->layout);
  exporter.free_data = g_free;
  cmz_export (self,
              (CmzFileRequest){ .title = title,
                                .action = GTK_FILE_CHOOSER_ACTION_SAVE,
                                .content = CMZ_HOLDS_PAGES,
                                .name = name,
                                .beside = cmz_document_get_path (cmz_panel_get_document (self)) },
              cmz_panel_get_document (self), exporter);
}

static void
on_export_sheets (CmzPaperPanel *self)
{
  export_pages (self, _ ("Export the Helpers’ Sheets"), _ ("helpers.pdf"),
                (CmzExporter){ .write = write_sheets });
}

static void
on_export_key (CmzPaperPanel *self)
{
  export_pages (self, _ ("Export the Key"), _ ("key.pdf"), (CmzExporter){ .write = write_key });
}

static void
on_changed (CmzPaperPanel *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.set-layout", "(uu)", self->layout.paper,
                              self->layout.per_page);
}

static void
cmz_paper_panel_class_init (CmzPaperPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (CMZ_TYPE_GIVEAWAY_BAR);
  g_type_ensure (CMZ_TYPE_COUNTDOWN_BAR);
  gtk_widget_class_set_template_from_resource (widget_class, CMZ_UI ("paper-panel"));
  gtk_widget_class_bind_template_child (widget_class, CmzPaperPanel, form);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_export_sheets);
  gtk_widget_class_bind_template_callback (widget_class, on_export_key);
}

static void
cmz_paper_panel_init (CmzPaperPanel *self)
{
  self->layout = cmz_kit_get_usual_layout ();
  gtk_widget_init_template (GTK_WIDGET (self));
  cmz_form_add_choice (self->form, _ ("Paper"), &self->layout.paper, CMZ_TERMS (cmz_papers));
  cmz_form_add_whole (self->form, _ ("Maps a page"), _ ("0 for what is comfortable"),
                      &self->layout.per_page, 0, CMZ_MAX_ALIASES + 1);
}
